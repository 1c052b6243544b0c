import { javaCompare, javaEquals, Pattern } from '../../jdk/index.ts';
import { NUMBER, STRING } from '../../lang/index.ts';
import { attempting, fail } from '../exceptions.ts';
import type { ComparisonOperator } from '../syntax/tree.ts';
import type { TypedValue } from '../typed-value.ts';
import { promoted } from './arithmetic.ts';
import { compareBig } from './big-numbers.ts';
import { convertTo, elementsOf, isAssignable } from './conversion.ts';

/** Spring's own limit. */
const MAX_PATTERN_LENGTH = 1000;

export const RELATIONS: Readonly<
  Record<ComparisonOperator | 'instanceof' | 'matches' | 'between', (left: TypedValue, right: TypedValue) => boolean>
> = {
  '==': areEqual,
  '!=': (left, right) => !areEqual(left, right),
  '<': (left, right) => compare(left, right) < 0,
  '<=': (left, right) => compare(left, right) <= 0,
  '>': (left, right) => compare(left, right) > 0,
  '>=': (left, right) => compare(left, right) >= 0,
  instanceof: isInstance,
  matches,
  between: isBetween,
};

/** A char, an enum constant and a String are never equal, though JavaScript holds each as a string. */
export function areOfDifferentClasses({ declaredClass: a }: TypedValue, { declaredClass: b }: TypedValue): boolean {
  return a !== undefined && b !== undefined && a !== b;
}

function areEqual(left: TypedValue, right: TypedValue): boolean {
  if (left.is(NUMBER) && right.is(NUMBER)) return compare(left, right) === 0;
  if ([left, right].every((each) => each.is('java.lang.CharSequence'))) return left.text === right.text;
  if (areOfDifferentClasses(left, right)) return false;
  if (javaEquals(left.value, right.value)) return true;
  if (left.value === null || right.value === null) return false;
  if (left.asClass) return left.asClass === right.asClass;
  return left.is('java.lang.Comparable') && left.javaClass === right.javaClass && compare(left, right) === 0;
}

/** Null comes before everything. NaN has no order, so the result is NaN too. */
export function compare(left: TypedValue, right: TypedValue): number {
  if (left.value === null || right.value === null) return Number(left.value !== null) - Number(right.value !== null);
  if (left.is(NUMBER) && right.is(NUMBER)) {
    const big = compareBig(left, right);
    if (big !== undefined) return big;
    const [a, b] = promoted(left, right);
    return a === b ? 0 : a < b ? -1 : a > b ? 1 : NaN;
  }
  if (areOfDifferentClasses(left, right))
    fail(`It is not possible to compare ${left.description} with ${right.description}.`);
  const constants = [left, right].find((each) => each.javaClass.isEnum())?.javaClass.getEnumConstants();
  if (constants) return constants.indexOf(left.value) - constants.indexOf(right.value);
  return attempting('The comparison', () => javaCompare(left.value, right.value));
}

function isInstance(left: TypedValue, right: TypedValue): boolean {
  const type = right.asClass ?? fail(`instanceof needs a type such as T(String), and this is ${right.description}.`);
  return left.value !== null && !type.isPrimitive() && isAssignable(left, type);
}

function matches(left: TypedValue, right: TypedValue): boolean {
  const text = convertTo<string | null>(left, STRING) ?? fail('matches needs a string on its left, and this is null.');
  if (!right.is(STRING)) fail(`matches needs a regular expression as a string, and this is ${right.description}.`);
  const regex = right.value as string;
  if (regex.length > MAX_PATTERN_LENGTH) fail(`matches takes a pattern of at most ${MAX_PATTERN_LENGTH} characters.`);
  return attempting('matches', () => Pattern.matches(regex, text));
}

function isBetween(left: TypedValue, right: TypedValue): boolean {
  const bounds = elementsOf(right);
  if (bounds?.length !== 2) fail('between needs a list of two values, such as {1, 5}.');
  return compare(left, bounds[0]) >= 0 && compare(left, bounds[1]) <= 0;
}
