export * from './reflection.ts';
export type * from './descriptors.ts';
export * from './exceptions.ts';
export * from './interfaces.ts';
export * from './markers.ts';
export * from './native-types.ts';
export * from './nearest-name.ts';
export type * from './numbers.ts';
export * from './order.ts';
export * from './source.ts';
// Last, since it fills in the members of classes that the files above define.
import './jdk/index.ts';
