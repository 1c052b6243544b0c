export type * from './events.ts';
export * from './tracer.ts';
export * from './limits.ts';
