declare module '*?sandbox' {
  /** The file and its imports, as one classic script. */
  const text: string;
  export default text;
  /** As a Content Security Policy names that script. */
  export const hash: string;
}

declare module 'virtual:message-shapes' {
  const table: import('./shape.ts').ShapeTable;
  export default table;
}
