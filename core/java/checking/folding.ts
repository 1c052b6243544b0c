// Constant expressions. They decide case labels, narrowing, and which loops never end.
import { primitiveString, type NumericKind } from '../../lang/index.ts';
import { binary, unary, type Literal } from '../arithmetic.ts';
import { convertNumber } from '../runtime/numbers.ts';
import type { Value } from './tree.ts';
import type { Primitive } from './types.ts';

export function constantOf(value: Value): Literal | undefined {
  return value.kind === 'constant' ? (value.value ?? undefined) : undefined;
}

const kindOf = ({ type }: Value): NumericKind => (type as Primitive).name as NumericKind;

function textOf({ type }: Value, value: Literal): string {
  return type.kind === 'primitive' && type.name !== 'boolean'
    ? primitiveString(type.name as NumericKind, value as number)
    : String(value);
}

/** The constant that an operation on constants gives, or else the operation. */
export function folded(value: Value): Value {
  const result = fold(value);
  return result === undefined ? value : { kind: 'constant', value: result, type: value.type, at: value.at };
}

function fold(value: Value): Literal | undefined {
  const all = (...operands: Value[]): Literal[] | undefined =>
    operands.every((each) => constantOf(each) !== undefined) ? (operands.map(constantOf) as Literal[]) : undefined;
  switch (value.kind) {
    case 'unary':
      return all(value.operand) && unary(value.operator, kindOf(value), constantOf(value.operand)!);
    case 'binary': {
      const operands = all(value.left, value.right);
      return operands && binary(value.operator, kindOf(value.left), operands[0], operands[1]);
    }
    case 'concatenation':
      return all(...value.parts)
        ?.map((each, at) => textOf(value.parts[at], each))
        .join('');
    case 'conditional': {
      const operands = all(value.test, value.whenTrue, value.whenFalse);
      return operands?.[operands[0] ? 1 : 2];
    }
    case 'convert':
      return (
        all(value.operand) && convertNumber(constantOf(value.operand) as number, kindOf(value.operand), kindOf(value))
      );
    default:
      return undefined;
  }
}
