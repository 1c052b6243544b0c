// Edits of TypeScript. Each gives nothing when the text is not as it expects.
import type { SourceRange, TextEdit } from '../../../lang/source.ts';
import type { Text } from './texts.ts';

const IMPORT = /^import\s*\{(\s*)([^}]*)\}\s*from\s*['"]beanscope['"]/m;

/** Puts an annotation of Spring's before the one at `neighbour`, and imports it. */
export function annotationAdded(text: Text, neighbour: SourceRange, name: string): TextEdit[] | undefined {
  const [start] = text.offsetsOf(neighbour);
  if (!text.file.endsWith('.ts') || text.text[start] !== '@') return undefined;
  const indent = text.indentAt(start);
  const added = text.edit(start, `@${name}${indent === undefined ? ' ' : text.lineBreak + indent}`);
  const known = IMPORT.exec(text.text);
  if (!known) return [text.edit(0, `import { ${name} } from 'beanscope';${text.lineBreak}`), added];
  const [whole, gap, names] = known;
  if (names.split(',').some((each) => each.trim() === name)) return [added];
  return [text.edit(known.index + whole.indexOf('{') + 1, `${gap}${name},`), added];
}

/** Gives an attribute that is true to an annotation that has none. */
export function optionSet(text: Text, annotation: SourceRange, name: string): TextEdit[] | undefined {
  const [start, end] = text.offsetsOf(annotation);
  const bare = /^(@\w+)(\(\s*\))?$/.exec(text.text.slice(start, end))?.[1];
  return bare && text.file.endsWith('.ts') ? [text.edit(start + bare.length, `({ ${name}: true })`, end)] : undefined;
}
