// Listings leave out their `package` line, and the XML beside them names their classes in full.
import type { JavaUnit } from '../java/unit.ts';
import { packageOf, unqualified } from '../lang/names.ts';
import type { Problem } from '../trace/index.ts';
import { xmlBeansIn } from './xml-beans.ts';

/** Without the name of a class that is nested in it. */
const QUALIFIED = /^[a-z][\w.]*\.[A-Z]\w*/;

/** A file that has no package takes the one that XML gives its class. */
export function withNamedPackages(
  units: JavaUnit[],
  resources: ReadonlyMap<string, string>,
): { units: JavaUnit[]; notes: Problem[] } {
  const notes: Problem[] = [];
  if (units.every(({ packageName }) => packageName)) return { units, notes };
  const declared = new Set(
    units.flatMap(({ packageName, types }) => types.map(({ name }) => `${packageName}.${name}`)),
  );
  const named = xmlBeansIn(resources)
    .flatMap(({ classNames }) => classNames.flatMap((name) => QUALIFIED.exec(name)?.[0] ?? []))
    .filter((name) => !declared.has(name) && !/^(java|org\.springframework)\./.test(name));
  const placed = units.map((unit): JavaUnit => {
    const type = unit.packageName
      ? undefined
      : unit.types.find(({ name }) => named.some((each) => unqualified(each) === name));
    if (!type) return unit;
    const packageName = packageOf(named.find((each) => unqualified(each) === type.name)!);
    const start = { file: unit.path, line: 1, column: 1, endLine: 1, endColumn: 1 };
    notes.push({
      severity: 'info',
      code: 'missing-package',
      message: `This file has no package line, and XML names ${packageName}.${type.name}, so it is assumed to be in ${packageName}.`,
      source: type.source,
      fix: { title: `Add package ${packageName}.`, edits: [{ range: start, text: `package ${packageName};\n\n` }] },
    });
    return { ...unit, packageName, isPackageAssumed: true };
  });
  return { units: placed, notes };
}
