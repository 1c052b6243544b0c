// The members that Lombok and records add to a class, as if they had been written.
import type { Declaration, Names } from '../names.ts';
import type { Declared, JavaMethod, JavaType, WrittenAnnotation } from '../unit.ts';
import { addAccessors } from './accessors.ts';
import { LOMBOK_TYPES } from './annotations.ts';
import { addBuilders, addSuperBuilder, moveDefaults } from './builder.ts';
import { NO_CONFIG, type LombokConfig } from './config.ts';
import { addConstructors, addExceptionConstructors } from './constructors.ts';
import { Expansion, fullNameIn } from './expansion.ts';
import { addFieldNames, addLogger } from './fields.ts';
import { applyFieldDefaults, applyUtilityClass, rewriteBodies } from './modifiers.ts';
import { addEqualsAndHashCode, addToString } from './object-methods.ts';
import { addRecordMembers } from './records.ts';

export { LOMBOK_TYPES };
export { lombokConfigs, type LombokConfig } from './config.ts';

/** Each step sees what those before it have done. */
const STEPS = [
  applyUtilityClass,
  applyFieldDefaults,
  rewriteBodies,
  moveDefaults,
  addSuperBuilder,
  addExceptionConstructors,
  addBuilders,
  addConstructors,
  addAccessors,
  addEqualsAndHashCode,
  addToString,
  addFieldNames,
  addLogger,
];

const LOMBOK_NAME = new RegExp(`\\b(?:${Object.values(LOMBOK_TYPES).flat().join('|')})\\b`);

const expanded = new WeakSet<JavaType>();

/** The type with its implied members and nested types. One that has them already is given back as it is. */
export function withImpliedMembers(declaration: Declaration, names: Names, config: LombokConfig = NO_CONFIG): JavaType {
  const { type } = declaration;
  if (expanded.has(type)) return type;
  const isForLombok = config.size > 0 || usesLombok(declaration, names);
  if (!isForLombok && type.kind !== 'record') return type;
  const it = new Expansion(declaration, names, config);
  if (type.kind === 'record') addRecordMembers(it);
  if (isForLombok) for (const step of STEPS) step(it);
  expanded.add(it.type);
  return it.finish();
}

function usesLombok(declaration: Declaration, names: Names): boolean {
  const { type } = declaration;
  const isLomboks = ({ name }: WrittenAnnotation): boolean =>
    LOMBOK_NAME.test(name) && fullNameIn(declaration, names, name).startsWith('lombok.');
  const isMarked = ({ annotations }: Declared): boolean => annotations.some(isLomboks);
  const isMarkedInside = (method: JavaMethod): boolean => isMarked(method) || method.parameters.some(isMarked);
  return isMarked(type) || type.fields.some(isMarked) || [...type.constructors, ...type.methods].some(isMarkedInside);
}
