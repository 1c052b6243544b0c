// Lombok's annotations, and how to read their attributes.
import { NONE } from '../../lang/lists.ts';
import { unqualified } from '../../lang/names.ts';
import type { Constant, WrittenAnnotation } from '../unit.ts';

const PACKAGES = {
  lombok: `AccessLevel AllArgsConstructor Builder Cleanup Data EqualsAndHashCode Generated Getter NoArgsConstructor NonNull
    RequiredArgsConstructor Setter Singular SneakyThrows Synchronized ToString Value With val`,
  'lombok.experimental': `Accessors FieldDefaults FieldNameConstants NonFinal PackagePrivate StandardException SuperBuilder Tolerate
    UtilityClass Wither`,
  'lombok.extern.apachecommons': 'CommonsLog',
  'lombok.extern.flogger': 'Flogger',
  'lombok.extern.java': 'Log',
  'lombok.extern.jbosslog': 'JBossLog',
  'lombok.extern.log4j': 'Log4j Log4j2',
  'lombok.extern.slf4j': 'Slf4j XSlf4j',
};

/** The types whose effect is generated here, by package. */
export const LOMBOK_TYPES: Record<string, string[]> = Object.fromEntries(
  Object.entries(PACKAGES).map(([name, types]) => [name, types.split(/\s+/)]),
);

type Use = WrittenAnnotation | undefined;

/** One value, or those of an array. `onMethod_` is another spelling of `onMethod`. */
export function valuesOf(use: Use, key: string): Constant[] | undefined {
  if (!use || use.attributes.length === 0) return undefined;
  const value = use.attributes.find(([name]) => name.replace(/_$/, '') === key)?.[1];
  return value && (value.kind === 'array' ? value.elements : [value]);
}

export function textsOf(use: Use, key: string): string[] | undefined {
  return valuesOf(use, key)?.flatMap((each) => (each.kind === 'literal' ? String(each.value) : []));
}

export function textOf(use: Use, key: string): string | undefined {
  return textsOf(use, key)?.[0];
}

export function flagOf(use: Use, key: string): boolean | undefined {
  const text = textOf(use, key);
  return text === undefined ? undefined : text === 'true';
}

export function numberOf(use: Use, key: string): number | undefined {
  const evaluate = (value: Constant): number => {
    if (value.kind === 'cast') return evaluate(value.operand);
    if (value.kind === 'operation') return evaluate(value.operands[0]) * (value.operator === '-' ? -1 : 1);
    return value.kind === 'literal' ? Number(value.value) : 0;
  };
  return valuesOf(use, key)?.map(evaluate)[0];
}

/** The modifiers for an `AccessLevel`, or nothing for `NONE`. */
export function accessOf(use: Use, key: string, otherwise: string = 'public'): string[] | undefined {
  const [value] = valuesOf(use, key) ?? [];
  const level = value?.kind === 'name' ? unqualified(value.name).toLowerCase() : otherwise;
  if (level === 'none') return undefined;
  return level === 'package' || level === 'module' ? [] : [level];
}

/** Those in `onMethod`, `onParam` or `onConstructor`. The older form wraps them in `@__(…)`. */
export function annotationsIn(use: Use, key: string): WrittenAnnotation[] {
  const values = valuesOf(use, key);
  if (!values) return NONE;
  return values.flatMap((value) => {
    if (value.kind !== 'annotation') return [];
    return /^_+$/.test(value.annotation.name) ? annotationsIn(value.annotation, 'value') : value.annotation;
  });
}
