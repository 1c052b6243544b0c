declare module 'virtual:built-in-classes' {
  /** Read at build time from every class, interface and enum in core/ whose doc comment has a `@java` tag. */
  const descriptors: import('./descriptors.ts').ClassDescriptor[];
  export default descriptors;
}
