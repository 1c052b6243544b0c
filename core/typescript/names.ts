// What a name means, across files.
import type { Binding, Import, Outline, Scope } from './outline.ts';

export const LIBRARY = 'beanscope';

export type Meaning =
  | Exclude<Binding, Import>
  | { kind: 'module'; outline: Outline }
  /** An export of `beanscope`, or with an empty path the module itself. */
  | { kind: 'library'; path: string[] }
  /** An import that leads nowhere. That is reported once, at the import. */
  | { kind: 'missing' };

const NO_TYPES = new Set(['variable', 'function', 'namespace', 'module']);
const NO_VALUES = new Set(['interface', 'alias', 'type-parameter']);

export const isType = ({ kind }: Meaning): boolean => !NO_TYPES.has(kind);
export const isValue = ({ kind }: Meaning): boolean => !NO_VALUES.has(kind);

export class Names {
  constructor(readonly outlines: ReadonlyMap<string, Outline>) {}

  /** The file that a relative import names. */
  moduleAt(specifier: string, importer: Outline): Outline | undefined {
    if (!specifier.startsWith('.')) return undefined;
    const parts = importer.path.split('/').slice(0, -1);
    for (const part of specifier.split('/')) {
      if (part === '..' && parts.pop() === undefined) return undefined;
      if (part !== '..' && part !== '.' && part !== '') parts.push(part);
    }
    const path = parts.join('/');
    return (
      this.outlines.get(`${path.replace(/\.[jt]s$/, '')}.ts`) ?? this.outlines.get([...parts, 'index.ts'].join('/'))
    );
  }

  /** A name may be a type, a value and a namespace at once, so `fits` says which is wanted. */
  find(path: string[], scope: Scope, fits: (meaning: Meaning) => boolean): Meaning | undefined {
    for (let around: Scope | undefined = scope; around; around = around.parent) {
      if (!around.names.has(path[0])) continue;
      let meanings = this.#inScope(around, path[0]);
      for (let at = 1; at < path.length; at++) meanings = meanings.flatMap((each) => this.#member(each, path[at]));
      // Where a class and an interface share a name, the class is the one that counts.
      const found = meanings.find((each) => each.kind === 'class' && fits(each)) ?? meanings.find(fits);
      if (found) return found;
    }
    return undefined;
  }

  /** Every name that a file exports, with the file whose own `export` names it. */
  exportsOf(outline: Outline, seen: Set<Outline> = new Set()): Map<string, Outline> {
    const exported = new Map<string, Outline>();
    if (seen.has(outline)) return exported;
    seen.add(outline);
    for (const { value } of outline.exportsAllOf) {
      const other = this.moduleAt(value, outline);
      for (const [name, holder] of other ? this.exportsOf(other, seen) : [])
        if (name !== 'default') exported.set(name, holder);
    }
    for (const name of outline.exports.keys()) exported.set(name, outline);
    return exported;
  }

  exported(outline: Outline, name: string, seen: Set<string> = new Set()): Meaning[] {
    const key = `${outline.path}#${name}`;
    if (seen.has(key)) return [];
    seen.add(key);
    const entry = outline.exports.get(name);
    if (typeof entry === 'string') return this.#inScope(outline.scope, entry, seen);
    if (entry) return this.#follow(entry, seen);
    const meanings = outline.exportsAllOf.flatMap(({ value }) => {
      const other = this.moduleAt(value, outline);
      return other ? this.exported(other, name, seen) : [];
    });
    const passesLibraryOn = outline.exportsAllOf.some(({ value }) => value === LIBRARY);
    return meanings.length === 0 && passesLibraryOn ? [{ kind: 'library', path: [name] }] : meanings;
  }

  #inScope(scope: Scope, name: string, seen?: Set<string>): Meaning[] {
    const bindings = scope.names.get(name) ?? [];
    if (bindings.every((each) => each.kind !== 'import')) return bindings;
    if (bindings.length === 1) return this.#follow(bindings[0] as Import, seen);
    return bindings.flatMap((each) => (each.kind === 'import' ? this.#follow(each, seen) : [each]));
  }

  #follow({ from, name, scope }: Import, seen?: Set<string>): Meaning[] {
    if (from.value === LIBRARY) return [{ kind: 'library', path: name === '*' ? [] : [name] }];
    const outline = this.moduleAt(from.value, scope.outline);
    if (outline && name === '*') return [{ kind: 'module', outline }];
    const meanings = outline ? this.exported(outline, name, seen) : [];
    return meanings.length > 0 ? meanings : [{ kind: 'missing' }];
  }

  #member(meaning: Meaning, name: string): Meaning[] {
    switch (meaning.kind) {
      case 'module':
        return this.exported(meaning.outline, name);
      case 'namespace':
        return this.#inScope(meaning.members, name);
      case 'library':
        return [{ kind: 'library', path: [...meaning.path, name] }];
      case 'missing':
        return [meaning];
      default:
        return [];
    }
  }
}
