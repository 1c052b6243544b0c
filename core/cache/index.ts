export * from './annotations.ts';
export * from './contracts.ts';
export * from './enable.ts';
export * from './interceptor.ts';
export * from './keys.ts';
export * from './managers.ts';
export * from './map-cache.ts';
export * from './sources.ts';
