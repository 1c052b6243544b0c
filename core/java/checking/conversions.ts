// Writes out what Java does silently: widening, boxing, and the casts that generics leave behind.
import type { NumericKind } from '../../lang/index.ts';
import { capitalize } from '../../lang/names.ts';
import type { Place } from '../code.ts';
import { convertNumber } from '../runtime/numbers.ts';
import { constantOf, folded } from './folding.ts';
import { likely, settled } from './inference.ts';
import { Gap, Mistake, withArticle } from './mistakes.ts';
import {
  haveOtherArguments,
  isCastable,
  isConvertible,
  isOpaque,
  isSubtype,
  supertypesOf,
  widens,
} from './subtyping.ts';
import type { Value } from './tree.ts';
import {
  BOOLEAN,
  boxed,
  erasure,
  followed,
  INT,
  numeric,
  show,
  unboxed,
  VOID,
  type Primitive,
  type StaticType,
} from './types.ts';

/** `value` must be convertible. */
export function converted(value: Value, givenTo: StaticType): Value {
  const to = followed(givenTo);
  const { at } = value;
  if (to.kind === 'primitive') return toPrimitive(value, to);
  if (value.type.kind === 'primitive') {
    // A constant narrows on its way into a Byte, a Short or a Character.
    const inside = toPrimitive(value, unboxed(to) ?? value.type);
    return { kind: 'box', operand: inside, type: boxed(inside.type), at };
  }
  const wanted = erasure(to);
  const needsCast = value.declared && !wanted.isAssignableFrom(value.declared) && !wanted.isStandIn();
  return needsCast ? { kind: 'cast', operand: value, to: wanted, type: value.type, at } : value;
}

export function toPrimitive(value: Value, to: Primitive): Value {
  const { at } = value;
  if (value.type === to) return value;
  if (value.type.kind === 'primitive') return folded({ kind: 'convert', operand: value, type: to, at });
  const inside = unboxed(settled(value.type)) ?? to;
  return toPrimitive({ kind: 'unbox', operand: converted(value, boxed(inside)), type: inside, at }, to);
}

/** As on the right of `=`. */
export function assigned(value: Value, givenTo: StaticType): Value {
  const [from, to] = [likely(value.type), followed(givenTo)];
  const isGiven = isConvertible(from, to) || fitsAsConstant(value, to);
  if (isGiven && (isDoubtful(value) || !haveOtherArguments(from, to))) return converted(value, to);
  if (isGiven || from.kind === 'primitive' || !isIncomplete(from, to)) throw mismatch(value, from, to);
  if (isDoubtful(value)) throw new Gap(value.at, `Using ${withArticle(show(from))} as ${withArticle(show(to))} here`);
  return { kind: 'cast', operand: value, to: erasure(to), type: to, at: value.at };
}

/** Only the generic arguments that someone wrote are certain enough to refuse. */
function isDoubtful(value: Value): boolean {
  if (value.kind === 'call')
    return !value.method.isWrittenInJava || value.declared !== undefined || !!value.method.descriptor.typeParameters;
  return value.kind === 'local' ? !value.local.isWritten : value.kind !== 'new' && value.kind !== 'field';
}

/** One of Spring's classes may have a supertype that it lacks here. */
function isIncomplete(from: StaticType, to: StaticType): boolean {
  const isSprings = (type: StaticType): boolean =>
    supertypesOf(type).some(({ of }) => of.descriptor.origin === 'built-in' && of.getName().startsWith('org.'));
  return (
    to.kind === 'class' &&
    !to.of.isFinal() &&
    to.of.descriptor.origin !== 'java' &&
    isSprings(from) &&
    !isSubtype(to, from)
  );
}

function fitsAsConstant(value: Value, to: StaticType): boolean {
  const constant = constantOf(value);
  const narrow = unboxed(to);
  if (typeof constant !== 'number' || !narrow || !widens(value.type as Primitive, INT)) return false;
  return (
    ['byte', 'short', 'char'].includes(narrow.name) &&
    convertNumber(constant, 'int', narrow.name as NumericKind) === constant
  );
}

function mismatch({ at }: Value, from: StaticType, to: StaticType): Mistake {
  if (from === VOID)
    return new Mistake(
      at,
      'This method returns void, but a value is needed here.',
      'Call it in a statement of its own, or make the method return something.',
    );
  const [given, wanted] = [show(from), show(to)];
  if (from.kind === 'primitive' && to.kind === 'primitive' && numeric(from) && numeric(to)) {
    const message = `This value is ${withArticle(given)}, which may not fit in ${withArticle(wanted)}.`;
    return new Mistake(at, message, `Use ${withArticle(given)} here, or cast it with (${wanted}).`);
  }
  const needsCast = from.kind !== 'primitive' && !isSubtype(from, to) && isSubtype(boxed(to), from);
  const fix = needsCast
    ? `If you know that the value has that type, cast it with (${wanted}).`
    : 'Change the value or the declared type, so that they agree.';
  return new Mistake(at, `This is ${withArticle(given)}, but ${withArticle(wanted)} is needed here.`, fix);
}

export function asCondition(value: Value): Value {
  return assigned(value, BOOLEAN);
}

/** As by `(Type) value`. */
export function cast(value: Value, to: StaticType, at: Place): Value {
  const from = settled(value.type);
  const retyped = (result: Value): Value =>
    result.kind === 'constant' ? { ...result, type: to } : { kind: 'sequence', last: result, type: to, at };
  if (to.kind === 'primitive') {
    const inside = unboxed(from);
    if (from.kind === 'primitive' ? inside && (inside === BOOLEAN) === (to === BOOLEAN) : inside && widens(inside, to))
      return retyped(toPrimitive(value, to));
    if (from.kind !== 'primitive' && isCastable(from, boxed(to))) return toPrimitive(cast(value, boxed(to), at), to);
  } else if (isSubtype(boxed(from), to) && from !== VOID) {
    const result = converted(value, to);
    return result.kind === 'constant' && result.value !== null && erasure(to) !== erasure(from)
      ? { kind: 'sequence', last: result, type: to, at }
      : retyped(result);
  } else if (from.kind !== 'primitive' && (isCastable(from, to) || isOpaque(from))) {
    return { kind: 'cast', operand: value, to: erasure(to), type: to, at };
  }
  throw new Mistake(
    at,
    `${capitalize(withArticle(show(from)))} can never be ${withArticle(show(to))}, so it cannot be cast to one.`,
    'Convert it with a method, such as String.valueOf or Integer.parseInt.',
  );
}
