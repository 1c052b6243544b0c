// The values in an annotation's expressions. No checker has given them types, so a number carries its own.
import { primitiveString, type AnnotationValue, type NumericKind } from '../lang/index.ts';
import { binary, unary } from './arithmetic.ts';
import { convertNumber } from './runtime/numbers.ts';

class Numeric {
  constructor(
    readonly kind: NumericKind,
    readonly value: number | bigint,
  ) {}

  as(kind: NumericKind): Numeric {
    return new Numeric(kind, convertNumber(this.value, this.kind, kind));
  }

  toString(): string {
    return primitiveString(this.kind, this.value as number);
  }
}

/** Undefined when it cannot be told. */
export type Operand = AnnotationValue | Numeric | undefined;

export function annotationValueOf(operand: Operand): AnnotationValue | undefined {
  if (!(operand instanceof Numeric)) return operand;
  if (operand.kind === 'char') return String(operand);
  return Number.isFinite(Number(operand.value)) ? Number(operand.value) : undefined;
}

/** A number of JavaScript's gets the narrowest of Java's types that holds it. */
export function operandOf(value: string | number | bigint | boolean | null): Operand {
  if (typeof value !== 'number') return typeof value === 'bigint' ? new Numeric('long', value) : value;
  if (value === (value | 0)) return new Numeric('int', value);
  return Number.isSafeInteger(value) ? new Numeric('long', BigInt(value)) : new Numeric('double', value);
}

/** Anything but a number or a character stays as it is. A `float` is held as a `double`, so that 0.1f shows as 0.1. */
export function cast(operand: Operand, type: string): Operand {
  if (!/^(char|byte|short|int|long|float|double)$/.test(type)) return operand;
  const given =
    typeof operand === 'string' && operand.length === 1 ? new Numeric('char', operand.charCodeAt(0)) : operand;
  return given instanceof Numeric ? given.as(type === 'float' ? 'double' : (type as NumericKind)) : given;
}

export function operate(operator: string, operands: Operand[]): Operand {
  const [a, b, c] = operands;
  if (operator === '?') return typeof a === 'boolean' ? (a ? b : c) : undefined;
  if (operands.every((each) => each instanceof Numeric)) return onNumbers(operator, operands);
  if (!operands.every((each) => each instanceof Numeric || typeof each === 'string' || typeof each === 'boolean'))
    return undefined;
  if (operands.length === 1) return operator === '!' ? !a : undefined;
  if (operator === '+') return operands.join('');
  return /^([=!]=|[&|^]+)$/.test(operator)
    ? (binary(operator, 'boolean', a as boolean, b as boolean) as boolean)
    : undefined;
}

function onNumbers(operator: string, [a, b]: Numeric[]): Operand {
  // A shift has the type of its left side alone.
  const kinds = !b || /^(<<|>>)/.test(operator) ? [a.kind] : [a.kind, b.kind];
  const kind = (['double', 'long'] as const).find((each) => kinds.includes(each)) ?? 'int';
  const left = a.as(kind).value;
  const result = b
    ? binary(operator, kind, left, b.as(kind).value)
    : operator === '+'
      ? left
      : unary(operator, kind, left);
  return typeof result === 'number' || typeof result === 'bigint' ? new Numeric(kind, result) : result;
}
