// Listings leave their imports out, so a name that can only mean one class is taken to mean it.
import { ClassLoader, type Class } from '../lang/index.ts';
import { packageOf } from '../lang/names.ts';
import type { Problem } from '../trace/index.ts';
import { rangeOf, type Place } from './code.ts';
import { LOMBOK_TYPES } from './lombok/index.ts';
import type { JavaUnit } from './unit.ts';

/** Where several have one name, tutorials mean the first of these. */
const PREFERRED = [
  'java.util.',
  'org.slf4j.',
  'org.aopalliance.',
  'org.springframework.',
  'org.aspectj.',
  'jakarta.',
  'java.',
];

/** The JDK's, Spring's or Lombok's class of that name. `Scope` is one class after `@`, and another without. */
export function builtInNamed(simpleName: string, isAnnotation: boolean): string | undefined {
  const rank = (type: Class): number => {
    const at = PREFERRED.findIndex((prefix) => type.getName().startsWith(prefix));
    return (
      (type.isAnnotation() === isAnnotation ? 0 : 100) +
      (at < 0 ? PREFERRED.length : at) * 10 +
      type.getName().split(/[.$]/).length / 100
    );
  };
  const isUsable = (type: Class): boolean =>
    !type.getName().startsWith('beanscope.') && (!type.getName().includes('$') || isAnnotation);
  const [best] = ClassLoader.builtInsNamed(simpleName)
    .filter(isUsable)
    .sort((a, b) => rank(a) - rank(b));
  const lombok = Object.entries(LOMBOK_TYPES).find(([, names]) => names.includes(simpleName));
  return lombok && (!best || (isAnnotation && !best.isAnnotation())) ? `${lombok[0]}.${simpleName}` : best?.getName();
}

export function missingImport(unit: JavaUnit, name: string, at: Place): Problem {
  const imported = name.replaceAll('$', '.');
  const line = unit.imports[0]?.at?.[0] ?? (unit.packageLine ?? 0) + 1;
  const edits = packageOf(name)
    ? [{ range: rangeOf(unit.path, [line, 1, line, 1]), text: `import ${imported};\n` }]
    : undefined;
  return {
    severity: 'info',
    code: 'missing-import',
    message: `${imported.replace(/.*\./, '')} is not imported, so it is assumed to be ${imported}. A Java compiler needs the import.`,
    subject: name,
    source: rangeOf(unit.path, at),
    fix: { title: `Import ${imported}.`, edits },
  };
}
