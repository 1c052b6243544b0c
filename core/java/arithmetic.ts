// The operators of Java's constant expressions. An int is a number here, a long a bigint, and a double a `Fractional`.
import type { AnnotationValue } from '../lang/index.ts';
import { castToWhole, doubleString } from '../lang/jdk/index.ts';

class Fractional {
  constructor(readonly value: number) {}
}

type Numeric = number | bigint | Fractional;

/** Undefined when it cannot be told. */
export type Operand = AnnotationValue | Numeric | undefined;

const WHOLE_BITS: Record<string, number> = { byte: 8, short: 16, int: 32, long: 64 };

export function plainValue(operand: Operand): AnnotationValue | undefined {
  if (!isNumeric(operand)) return operand;
  return Number.isFinite(numberOf(operand)) ? numberOf(operand) : undefined;
}

/** A number of JavaScript's, as the narrowest of Java's types that holds it. */
export function operandOf(value: number): Numeric {
  return value === (value | 0) ? value : Number.isSafeInteger(value) ? BigInt(value) : new Fractional(value);
}

/** Anything but a number that is cast to a numeric type stays as it is. */
export function cast(operand: Operand, type: string): Operand {
  if (!isNumeric(operand)) return operand;
  if (type === 'double' || type === 'float') return new Fractional(numberOf(operand));
  if (!Object.hasOwn(WHOLE_BITS, type)) return operand;
  const isFraction = operand instanceof Fractional;
  const whole = castToWhole(isFraction ? operand.value : operand, WHOLE_BITS[type], isFraction);
  return type === 'long' ? BigInt(whole) : whole;
}

export function operate(operator: string, operands: Operand[]): Operand {
  const [a, b, c] = operands;
  if (operator === '?') return typeof a === 'boolean' ? (a ? b : c) : undefined;
  if (!operands.every((each) => isNumeric(each) || typeof each === 'string' || typeof each === 'boolean'))
    return undefined;
  if (operands.length === 1) return unary(operator, a);
  if (isNumeric(a) && isNumeric(b)) return compare(operator, numberOf(a), numberOf(b)) ?? calculate(operator, a, b);
  if (operator === '+') return textOf(a) + textOf(b);
  return { '==': a === b, '!=': a !== b, '^': a !== b, '&&': a && b, '&': a && b, '||': a || b, '|': a || b }[operator];
}

function unary(operator: string, operand: Operand): Operand {
  if (operator === '!') return !operand;
  if (operator === '~') return operate('^', [operand, -1]);
  return operator === '-' ? operate('*', [operand, -1]) : operand;
}

function compare(operator: string, a: number, b: number): boolean | undefined {
  return { '<': a < b, '<=': a <= b, '>': a > b, '>=': a >= b, '==': a === b, '!=': a !== b }[operator];
}

function calculate(operator: string, left: Numeric, right: Numeric): Numeric | undefined {
  if (left instanceof Fractional || right instanceof Fractional) {
    const [a, b] = [numberOf(left), numberOf(right)];
    const result = { '+': a + b, '-': a - b, '*': a * b, '/': a / b, '%': a % b }[operator];
    return result === undefined ? undefined : new Fractional(result);
  }
  const isShift = /^(<<|>>)/.test(operator);
  const bits = typeof left === 'bigint' || (typeof right === 'bigint' && !isShift) ? 64 : 32;
  const [a, b] = [BigInt(left), BigInt(right)];
  const by = b & BigInt(bits - 1);
  const exact = {
    ...{ '+': a + b, '-': a - b, '*': a * b, '&': a & b, '|': a | b, '^': a ^ b },
    ...{ '<<': a << by, '>>': a >> by, '>>>': BigInt.asUintN(bits, a) >> by },
    ...(b !== 0n && { '/': a / b, '%': a % b }),
  }[operator];
  if (exact === undefined) return undefined;
  return bits === 64 ? BigInt.asIntN(64, exact) : Number(BigInt.asIntN(32, exact));
}

function isNumeric(operand: Operand): operand is Numeric {
  return typeof operand === 'number' || typeof operand === 'bigint' || operand instanceof Fractional;
}

function numberOf(operand: Numeric): number {
  return operand instanceof Fractional ? operand.value : Number(operand);
}

function textOf(operand: Operand): string {
  return operand instanceof Fractional ? doubleString(operand.value) : String(operand);
}
