// Classes, members and loaders refer to each other. Importing them through this file fixes the order in which they load.
export * from './annotations.ts';
export * from './type.ts';
export * from './members.ts';
export * from './member-search.ts';
export * from './class.ts';
export * from './class-loader.ts';
export * from './class-of-value.ts';
export * from './hollow.ts';
export * from './overloads.ts';
export * from './dispatch.ts';
export * from './inheritance.ts';
export * from './lambdas.ts';
export * from './crossing.ts';
export * from './values/arrays.ts';
export * from './values/enums.ts';
export * from './declarations/bodies.ts';
