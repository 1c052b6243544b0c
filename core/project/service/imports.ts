// How a file can name a class, and what it has to import for that.
import { importLines } from '../../java/import-lines.ts';
import { LOMBOK_TYPES } from '../../java/lombok/index.ts';
import { builtInNamed } from '../../java/missing-imports.ts';
import { qualified } from '../../java/imports.ts';
import type { JavaUnit } from '../../java/unit.ts';
import { ClassLoader, type ClassKind, type TextEdit } from '../../lang/index.ts';
import { packageOf, unqualified } from '../../lang/names.ts';
import type { SourceText } from '../../lang/source-text.ts';
import type { Analysis } from './analysis.ts';

export interface Importable {
  /** As an import writes it. */
  name: string;
  kind: ClassKind;
  isOurs: boolean;
  summary?: string;
}

/** The compiler's own annotations, for which the container needs no class. */
const COMPILERS = ['Override', 'Deprecated', 'SuppressWarnings', 'FunctionalInterface', 'SafeVarargs'];

export const dotted = (name: string): string => name.replaceAll('$', '.');

/** Every class that a file could import. */
export function importables({ names, others }: Analysis, path: string): Importable[] {
  const { packageName } = [...names.declarations.values()].find(({ unit }) => unit.path === path)?.unit ?? {};
  const ours = [...names.declarations.values()]
    .filter(({ name, unit, type: { modifiers }, outer }) => {
      const isSeen =
        modifiers.includes('public') || outer?.type.kind === 'interface' || unit.packageName === packageName;
      return !/\$\d/.test(name) && (unit.path === path || (isSeen && !modifiers.includes('private')));
    })
    .map(({ name, type: { kind } }) => ({ name, kind: kind === 'record' ? 'class' : kind }) as const);
  const builtIn = ClassLoader.builtIn
    .classes()
    .map(({ descriptor }) => descriptor)
    .filter(({ name, local }) => name.includes('.') && !name.startsWith('beanscope.') && !local);
  const annotations = Object.entries({ ...LOMBOK_TYPES, 'java.lang': COMPILERS }).flatMap(([home, each]) =>
    each.map((name) => ({ name: `${home}.${name}`, kind: name === 'AccessLevel' ? 'enum' : 'annotation' }) as const),
  );
  const all = new Map<string, Importable>();
  const lists: Omit<Importable, 'isOurs'>[][] = [
    [...ours, ...others.filter(({ local }) => !local)],
    builtIn,
    annotations,
  ];
  for (const [at, list] of lists.entries())
    for (const { name, kind, summary } of list)
      if (!all.has(name)) all.set(name, { name: dotted(name), kind, summary, isOurs: at === 0 });
  return [...all.values()];
}

/** Of several classes with one simple name, the one that tutorials mean. */
export function isUsual({ name, kind, isOurs }: Importable): boolean {
  return isOurs || dotted(builtInNamed(unqualified(name), kind === 'annotation') ?? name) === name;
}

/** For a file that is past mending. */
function importsIn(text: string): { name: string; isWildcard: boolean }[] {
  const lines = text.matchAll(/^\s*import\s+([\w$.]*[\w$])(\.\*)?\s*;/gm);
  return Array.from(lines, ([, name, asterisk]) => ({ name, isWildcard: asterisk !== undefined }));
}

export class Imports {
  /** The class that each simple name is taken by. */
  readonly #taken = new Map<string, string>();
  readonly #whole: Set<string>;
  readonly #lines: ReturnType<typeof importLines>;

  constructor(
    private readonly source: SourceText,
    { imports: parsed, packageName, types, failure }: JavaUnit,
  ) {
    const imports = failure ? importsIn(source.text) : parsed;
    const wildcards = imports.filter(({ isWildcard }) => isWildcard).map(({ name }) => name);
    this.#whole = new Set(['', 'java.lang', packageName, ...wildcards]);
    this.#lines = importLines(source.text);
    for (const { name, isWildcard } of imports) if (!isWildcard) this.#taken.set(unqualified(name), name);
    const declared = types.map((type) => ({ type, name: qualified(packageName, type.name) }));
    for (const { type, name } of declared) {
      this.#taken.set(type.name, name);
      declared.push(...type.types.map((nested) => ({ type: nested, name: `${name}.${nested.name}` })));
    }
  }

  /** It is written in full if its simple name means another class. */
  naming(name: string): { written: string; edits: TextEdit[] } {
    const simple = unqualified(name);
    const holder = this.#taken.get(simple);
    if (holder)
      return { written: holder.replace(/^javax\./, 'jakarta.') === name || holder === name ? simple : name, edits: [] };
    return { written: simple, edits: this.#whole.has(packageOf(name)) ? [] : [this.edit(name)] };
  }

  edit(name: string): TextEdit {
    const { offset, insert } = this.#lines(name);
    return { range: this.source.range(offset, offset), text: insert };
  }
}
