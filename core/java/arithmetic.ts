// The operators of Java's constant expressions, for annotations and for the checker alike.
import type { NumericKind } from '../lang/index.ts';
import { convertNumber } from './runtime/numbers.ts';

/** A `long` is a bigint, and a `char` a number. */
export type Literal = string | number | bigint | boolean;

type Operation = (a: number, b: number) => number | boolean;

/** Each works on two bigints too. */
const OPERATIONS: Readonly<Record<string, Operation>> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '%': (a, b) => a % b,
  '&': (a, b) => a & b,
  '|': (a, b) => a | b,
  '^': (a, b) => a ^ b,
  '&&': (a, b) => a && b,
  '||': (a, b) => a || b,
  '<<': (a, b) => a << b,
  '>>': (a, b) => a >> b,
  '>>>': (a, b) => a >> b,
  '<': (a, b) => a < b,
  '>': (a, b) => a > b,
  '<=': (a, b) => a <= b,
  '>=': (a, b) => a >= b,
  '==': (a, b) => a === b,
  '!=': (a, b) => a !== b,
};

/** Both operands have the type `name`, but for the distance of a shift. A whole number divided by zero gives nothing. */
export function binary(operator: string, name: NumericKind | 'boolean', a: Literal, b: Literal): Literal | undefined {
  const operate = OPERATIONS[operator] as (a: Literal, b: Literal) => Literal;
  if (name === 'boolean') return Boolean(operate(a, b));
  if (name !== 'int' && name !== 'long') {
    const result = operate(a, b);
    return name === 'float' && typeof result === 'number' ? Math.fround(result) : result;
  }
  const bits = name === 'int' ? 32 : 64;
  const right = /^(<<|>>)/.test(operator) ? BigInt(b) & BigInt(bits - 1) : BigInt(b);
  if (right === 0n && '/%'.includes(operator)) return undefined;
  const result = operate(operator === '>>>' ? BigInt.asUintN(bits, BigInt(a)) : BigInt(a), right);
  return typeof result === 'bigint' ? convertNumber(BigInt.asIntN(bits, result), 'long', name) : result;
}

export function unary(operator: string, name: NumericKind | 'boolean', a: Literal): Literal | undefined {
  if (operator === '!') return !a;
  if (operator === '~') return ~(a as number);
  return name === 'int' || name === 'long' ? binary('-', name, 0, a) : -(a as number);
}
