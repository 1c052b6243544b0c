// What has been worked out of each file is kept for the next run, until an edit may have changed it.
import { ClassLoader, type ClassDescriptor } from '../lang/index.ts';
import { literalPattern } from '../lang/literal-pattern.ts';
import { packageOf } from '../lang/names.ts';
import type { JavaType, JavaUnit } from './unit.ts';

export class Findings {
  /** The names of types that were looked up in the file, as they are written. Nothing else leads to another file. */
  readonly asked = new Set<string>();
  /** Its types with their implied members, by their full names. */
  readonly types = new Map<string, JavaType>();
  /** Its classes as they are described when they are only read. */
  readonly classes = new Map<string, ClassDescriptor>();
}

let last = { surroundings: '', findings: new Map<JavaUnit, Findings>() };

/** A file has those of the run before if they still hold, and empty ones otherwise. The arguments are those of `Names`. */
export function findingsFor(
  units: readonly JavaUnit[],
  others: ReadonlySet<string>,
  resources: ReadonlyMap<string, string>,
): ReadonlyMap<JavaUnit, Findings> {
  const surroundings = JSON.stringify([
    ClassLoader.builtIn.classes().length,
    [...others],
    [...new Set(units.map(({ packageName }) => packageName))],
    [...resources.keys()].filter((path) => path.endsWith('lombok.config')).map((path) => [path, resources.get(path)]),
  ]);
  const kept = surroundings === last.surroundings ? unaffected(last.findings, units) : undefined;
  last = { surroundings, findings: new Map(units.map((unit) => [unit, kept?.get(unit) ?? new Findings()])) };
  return last.findings;
}

/** A nested class is reached only through one that is not, so the names of the latter tell whom an edit may affect. */
function unaffected(
  before: ReadonlyMap<JavaUnit, Findings>,
  units: readonly JavaUnit[],
): ReadonlyMap<JavaUnit, Findings> | undefined {
  const now = new Set(units);
  const same = [...before.keys()].filter((unit) => now.has(unit));
  // Of two files that declare one class, the first is used.
  if (units.filter((unit) => before.has(unit)).some((unit, at) => unit !== same[at])) return undefined;
  const kept = new Map(same.map((unit) => [unit, before.get(unit)!]));
  const unchanged = new Set(same);
  let changed = [...before.keys(), ...units].filter((unit) => !unchanged.has(unit));
  while (changed.length > 0 && unchanged.size > 0) {
    const pattern = anyOf(changed.flatMap(namesDeclaredIn));
    changed = [];
    for (const unit of unchanged) {
      if (!mentions(unit, before.get(unit)!, pattern)) continue;
      kept.delete(unit);
      if (!namesPassedOnBy(unit).some((name) => pattern.test(name))) continue;
      unchanged.delete(unit);
      changed.push(unit);
    }
  }
  return kept;
}

function mentions({ imports, types }: JavaUnit, { asked }: Findings, pattern: RegExp): boolean {
  for (const name of asked) if (pattern.test(name)) return true;
  return imports.some(({ name }) => pattern.test(name)) || types.some(({ name }) => pattern.test(name));
}

/** A file that cannot be read stands for the class that it is named after. */
function namesDeclaredIn({ path, types }: JavaUnit): string[] {
  return [path.replace(/^.*\/|\.java$/gi, ''), ...types.map(({ name }) => name)];
}

/** Finds any of the names, also as a part of a qualified one. */
function anyOf(names: string[]): RegExp {
  return new RegExp(`(?<!\\w)(?:${[...new Set(names)].map(literalPattern).join('|')})(?!\\w)`);
}

/** Those whose meaning other files see through this one: in what it inherits, in its constants, and in what Lombok adds. */
function namesPassedOnBy({ imports, types }: JavaUnit): string[] {
  const inType = (type: JavaType): string[] => [
    ...[type.superclass ?? [], type.interfaces].flat().map(({ name }) => name),
    ...type.fields.map(({ initializer }) => JSON.stringify(initializer ?? '')),
    ...[type, ...type.components, ...type.fields, ...type.constructors, ...type.methods].flatMap(({ annotations }) =>
      annotations.map(({ name }) => name),
    ),
    ...type.types.flatMap(inType),
  ];
  const owners = imports.map(({ name, isWildcard }) => (isWildcard ? name : packageOf(name)));
  return [...owners, ...types.flatMap(inType)];
}
