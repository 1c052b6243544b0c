/** Gives the insertion that imports one more name from 'beanscope' into `text`. */
export function importEdit(text: string): (name: string) => { offset: number; insert: string } {
  const existing = /(import\s*\{)([^}]*)\}\s*from\s*['"]beanscope['"]/.exec(text);
  if (!existing) return (name) => ({ offset: 0, insert: `import { ${name} } from 'beanscope';\n` });
  const names = existing[2].trimEnd();
  const offset = existing.index + existing[1].length + names.length;
  return (name) => ({ offset, insert: names === '' || names.endsWith(',') ? ` ${name}` : `, ${name}` });
}
