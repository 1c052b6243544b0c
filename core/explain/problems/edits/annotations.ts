// Edits of annotations, in TypeScript and in Java. Each gives nothing when the text is not as it expects.
import { importLines } from '../../../java/import-lines.ts';
import type { SourceRange, TextEdit } from '../../../lang/source.ts';
import type { Text } from './texts.ts';

const IMPORT = /^import\s*\{(\s*)([^}]*)\}\s*from\s*['"]beanscope['"]/m;

const OFF = String.raw`proxyBeanMethods\s*[=:]\s*false`;
/** The attribute when it is alone, with its brackets, or else with one comma. */
const LITE = new RegExp(String.raw`\([\s{]*${OFF}[\s,}]*\)|,\s*${OFF}|${OFF}\s*,\s*`);

/** The annotations that a fix may add, with their packages under `org.springframework`. */
const PACKAGES: Record<string, string> = {
  Primary: 'context',
  Configuration: 'context',
  EnableAspectJAutoProxy: 'context',
  EnableTransactionManagement: 'transaction',
  EnableAsync: 'scheduling',
  EnableScheduling: 'scheduling',
  EnableCaching: 'cache',
  EnableResilientMethods: 'resilience',
};

/** Puts an annotation of Spring's before the one at `neighbour`, and imports it. */
export function annotationAdded(text: Text, neighbour: SourceRange, name: string): TextEdit[] | undefined {
  const [start] = text.offsetsOf(neighbour);
  const imports = importAdded(text, name);
  if (!imports || text.text[start] !== '@') return undefined;
  const indent = text.indentAt(start);
  return [...imports, text.edit(start, `@${name}${indent === undefined ? ' ' : text.lineBreak + indent}`)];
}

/** Turns the `@Component` at `annotation` into `@Configuration`, or else takes `proxyBeanMethods = false` out of it. */
export function madeFullConfiguration(text: Text, annotation: SourceRange): TextEdit[] | undefined {
  const [start, end] = text.offsetsOf(annotation);
  const written = text.text.slice(start, end);
  const full = written.replace(/^@Component\b/, '@Configuration').replace(LITE, '');
  const imports = written.startsWith('@Component') ? importAdded(text, 'Configuration')! : [];
  return full === written ? undefined : [...imports, text.edit(start, full, end)];
}

function importAdded(text: Text, name: string): TextEdit[] | undefined {
  return text.file.endsWith('.java') ? javaImport(text, name) : typeScriptImport(text, name);
}

function typeScriptImport(text: Text, name: string): TextEdit[] {
  const known = IMPORT.exec(text.text);
  if (!known) return [text.edit(0, `import { ${name} } from 'beanscope';${text.lineBreak}`)];
  const [whole, gap, names] = known;
  if (names.split(',').some((each) => each.trim() === name)) return [];
  return [text.edit(known.index + whole.indexOf('{') + 1, `${gap}${name},`)];
}

function javaImport(text: Text, name: string): TextEdit[] | undefined {
  if (!PACKAGES[name] && name !== 'Component') return undefined;
  const from = `org.springframework.${PACKAGES[name] ? `${PACKAGES[name]}.annotation` : 'stereotype'}`;
  if (new RegExp(`^import\\s+${from}\\.(\\*|${name})\\s*;`, 'm').test(text.text)) return [];
  const { offset, insert } = importLines(text.text)(`${from}.${name}`);
  return [text.edit(offset, insert)];
}

/** Gives an attribute that is true to an annotation that has none. */
export function optionSet(text: Text, annotation: SourceRange, name: string): TextEdit[] | undefined {
  const [start, end] = text.offsetsOf(annotation);
  const bare = /^(@\w+)(\(\s*\))?$/.exec(text.text.slice(start, end))?.[1];
  const attributes = text.file.endsWith('.java') ? `(${name} = true)` : `({ ${name}: true })`;
  return bare ? [text.edit(start + bare.length, attributes, end)] : undefined;
}
