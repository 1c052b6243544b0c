declare module '*?sandbox' {
  /** The file and its imports, as one classic script. */
  const text: string;
  export default text;
  /** As a Content Security Policy names that script. */
  export const hash: string;
  /** What the script reaches only by `import()`. It asks for each by its name here. */
  export const chunks: Record<string, () => Promise<{ default: string }>>;
  /** For each of those, itself and the others that must be there before it can run. */
  export const needs: Record<string, string[]>;
}

declare module 'virtual:message-shapes' {
  const table: import('./shape.ts').ShapeTable;
  export default table;
}
