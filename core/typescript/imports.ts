// Imports that lead nowhere, and imports that are missing.
import type * as t from '@babel/types';
import { didYouMean, nearestName, type Fix } from '../lang/index.ts';
import { filenameOf } from '../lang/paths.ts';
import { libraryHas, libraryNames } from './library.ts';
import { LIBRARY, type Names } from './names.ts';
import type { Outline } from './outline.ts';
import type { Report } from './report.ts';
import { rangeOf } from './syntax.ts';

export function checkImports(outline: Outline, names: Names, report: Report): void {
  for (const from of outline.modules) {
    if (from.value !== LIBRARY && !names.moduleAt(from.value, outline)) reportModule(from, outline, names, report);
  }
  for (const { name, from, node, typeOnly } of outline.imports) {
    const module = names.moduleAt(from.value, outline);
    if (name === '*' || (from.value !== LIBRARY && !module)) continue;
    // A file that did not parse has been reported, and what it exports is unknown.
    if (module ? !module.program || names.exported(module, name).length > 0 : libraryHas(name)) continue;
    const nearest = nearestName(name, module ? names.exportsOf(module).keys() : libraryNames());
    const unexported = module?.scope.names.has(name)
      ? { title: `Write export before ${name} in ${module.path}.` }
      : undefined;
    // Code runs without a type, which then counts as a class that is not in the workspace.
    report.add(typeOnly ? 'warning' : 'error', node, outline.scope, {
      code: 'unknown-import',
      message: `'${from.value}' has no ${name === 'default' ? 'default export' : `export named ${name}`}.`,
      subject: name,
      fix: unexported ?? (nearest ? replacement(nearest, node, outline) : undefined),
    });
  }
}

function reportModule(from: t.StringLiteral, outline: Outline, names: Names, report: Report): void {
  const isRelative = from.value.startsWith('.');
  const others = [...names.outlines.values()].filter((each) => each !== outline);
  const specifiers = others.map((each) => specifierOf(each, outline));
  const lastPart = (path: string): string => filenameOf(path).replace(/\.[jt]s$/, '');
  const wanted = lastPart(from.value);
  const similar = nearestName(wanted, [LIBRARY, ...specifiers].map(lastPart));
  const nearest = [wanted, similar].flatMap((part) =>
    [LIBRARY, ...specifiers].filter((each) => lastPart(each) === part),
  )[0];
  report.error(from, outline.scope, {
    code: 'unknown-import',
    message: isRelative
      ? `There is no file '${from.value}' to import.`
      : `'${from.value}' cannot be imported: a workspace has only '${LIBRARY}' and its own files.`,
    subject: from.value,
    fix: nearest ? replacement(`'${nearest}'`, from, outline) : undefined,
  });
}

export function replacement(text: string, node: t.Node, { path }: Outline): Fix {
  return { ...didYouMean(text), edits: [{ range: rangeOf(path, node), text }] };
}

/** Adds the import of a name that another file or the library has. */
export function importFix(name: string, importer: Outline, names: Names): Fix | undefined {
  const holder = [...names.outlines.values()].find((each) => each !== importer && each.exports.has(name));
  if (!holder && !libraryHas(name)) return undefined;
  const from = holder ? specifierOf(holder, importer) : LIBRARY;
  const range = { file: importer.path, line: 1, column: 1, endLine: 1, endColumn: 1 };
  return { title: `Import ${name} from '${from}'.`, edits: [{ range, text: `import { ${name} } from '${from}';\n` }] };
}

function specifierOf(module: Outline, importer: Outline): string {
  const [from, to] = [importer.path.split('/').slice(0, -1), module.path.replace(/\.ts$/, '').split('/')];
  while (from.length > 0 && to.length > 1 && from[0] === to[0]) [from, to].forEach((parts) => parts.shift());
  return (from.length > 0 ? '../'.repeat(from.length) : './') + to.join('/');
}
