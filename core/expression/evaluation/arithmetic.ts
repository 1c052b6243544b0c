import { ArithmeticException, NUMBER, STRING } from '../../lang/index.ts';
import { castToWhole, toFloat, type JavaNumber } from '../../jdk/index.ts';
import { fail } from '../exceptions.ts';
import type { ArithmeticOperator } from '../syntax/tree.ts';
import { builtIn, simple, type TypedValue } from '../typed-value.ts';
import { calculateBig } from './big-numbers.ts';
import { canConvert, convertTo } from './conversion.ts';

// Spring's own limits.
const MAX_REPEATED_TEXT = 256;
const MAX_JOINED_TEXT = 100_000;

type NumberKind = 'Integer' | 'Long' | 'Float' | 'Double';

/** The same operators serve numbers and bigints, and the two are never mixed. */
const OPERATIONS = {
  '+': (a: number, b: number) => a + b,
  '-': (a: number, b: number) => a - b,
  '*': (a: number, b: number) => a * b,
  '/': (a: number, b: number) => a / b,
  '%': (a: number, b: number) => a % b,
};

/** Java's numeric promotion: the widest kind among them, and at least an int. */
function kindOf(...operands: TypedValue[]): NumberKind {
  const wide = (['Double', 'Float', 'Long'] as const).find((kind) =>
    operands.some((each) => each.is(`java.lang.${kind}`)),
  );
  return wide ?? 'Integer';
}

const isWhole = (kind: NumberKind): boolean => kind === 'Integer' || kind === 'Long';

/** Both numbers in the kind that they are promoted to. */
export function promoted(left: TypedValue, right: TypedValue): [JavaNumber, JavaNumber] {
  const kind = kindOf(left, right);
  const widen = (operand: TypedValue): JavaNumber => {
    if (isWhole(kind)) return BigInt(operand.value as JavaNumber);
    return kind === 'Float' || kindOf(operand) === 'Float' ? Math.fround(Number(operand.value)) : Number(operand.value);
  };
  return [widen(left), widen(right)];
}

function numberOf(kind: NumberKind, value: JavaNumber): TypedValue {
  if (isWhole(kind)) return simple(castToWhole(value, kind === 'Long' ? 64 : 32, false), kind);
  return simple(kind === 'Float' ? toFloat(Number(value)) : value, kind);
}

/** Undefined when the operator does not apply to such operands. */
export function calculate(operator: ArithmeticOperator, left: TypedValue, right: TypedValue): TypedValue | undefined {
  if (!left.is(NUMBER) || !right.is(NUMBER)) return calculateText(operator, left, right);
  const big = calculateBig(operator, left, right);
  if (big) return big;
  const kind = kindOf(left, right);
  const [a, b] = promoted(left, right);
  if (operator === '^') return power(kind, Number(a), Number(b));
  if (b === 0n && '/%'.includes(operator)) throw new ArithmeticException('An integer cannot be divided by zero.');
  return numberOf(kind, OPERATIONS[operator](a as number, b as number));
}

function power(kind: NumberKind, base: number, exponent: number): TypedValue {
  const result = base ** exponent;
  if (!isWhole(kind)) return simple(result, 'Double');
  const isLong = kind === 'Long' || result >= 2 ** 31;
  return simple(castToWhole(result, isLong ? 64 : 32, true), isLong ? 'Long' : 'Integer');
}

export function applySign(sign: '+' | '-', operand: TypedValue): TypedValue {
  if (!operand.is(NUMBER)) fail(`The sign ${sign} needs a number, and this is ${operand.description}.`);
  // Spring subtracts from zero, so `-0.0` is 0.0.
  return sign === '+' ? operand : (calculate('-', simple(0, 'Integer'), operand) as TypedValue);
}

function calculateText(operator: ArithmeticOperator, left: TypedValue, right: TypedValue): TypedValue | undefined {
  if (operator === '+' && (left.is(STRING) || right.is(STRING))) {
    const text = textOf(left) + textOf(right);
    if (text.length > MAX_JOINED_TEXT)
      fail(`A string that is joined with + may have at most ${MAX_JOINED_TEXT} characters.`);
    return simple(text, 'String');
  }
  if (!left.is(STRING) || !right.is('java.lang.Integer')) return undefined;
  const [text, count] = [left.value as string, right.value as number];
  if (operator === '-' && text.length === 1) return simple(String.fromCharCode(text.charCodeAt(0) - count), 'String');
  if (operator !== '*') return undefined;
  if (count < 0) fail(`A string cannot be repeated ${count} times.`);
  if (text.length * count > MAX_REPEATED_TEXT)
    fail(`A string that is repeated with * may have at most ${MAX_REPEATED_TEXT} characters.`);
  return simple(text.repeat(count), 'String');
}

/** The converter comes first, so a list joins as `a,b` and not as `[a, b]`. */
function textOf(operand: TypedValue): string {
  return canConvert(operand, builtIn(STRING).type) ? String(convertTo(operand, STRING)) : operand.text;
}
