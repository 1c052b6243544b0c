export * from './definition.ts';
export * from './events-of.ts';
export * from './instances.ts';
export * from './lifecycle.ts';
export * from './methods.ts';
export * from './overview.ts';
export * from './why.ts';
export * from './wiring.ts';
