import { STRING } from '../../lang/index.ts';
import type { Expression, ExpressionOf, Place } from '../code.ts';
import { toPrimitive, converted } from './conversions.ts';
import { checkNumber, checkValue } from './expressions.ts';
import { folded } from './folding.ts';
import { Gap, Mistake, withArticle } from './mistakes.ts';
import type { Scope } from './scope.ts';
import { isCastable, isOpaque } from './subtyping.ts';
import type { Value } from './tree.ts';
import {
  BOOLEAN,
  boxed,
  INT,
  isClass,
  isWhole,
  numeric,
  OBJECT_TYPE,
  promoted,
  show,
  STRING_TYPE,
  unboxed,
  VOID,
  type Primitive,
} from './types.ts';

export function checkUnary({ operator, operand: written, at }: ExpressionOf<'unary'>, scope: Scope): Value {
  const operand = written.kind === 'number' ? checkNumber(written, operator === '-') : checkValue(written, scope);
  const inside = unboxed(operand.type);
  const isRight =
    operator === '!' ? inside === BOOLEAN : inside && inside !== BOOLEAN && (operator !== '~' || isWhole(inside));
  if (!isRight) throw misuse(operator, [operand], at);
  const type = operator === '!' ? BOOLEAN : promoted(inside!);
  const given = toPrimitive(operand, type);
  return operator === '+' ? { ...given, type } : folded({ kind: 'unary', operator, operand: given, type, at });
}

/** A long chain leans to the left, and is walked in a loop so that it needs no stack. */
export function checkBinary(expression: ExpressionOf<'binary'>, scope: Scope): Value {
  const chain: ExpressionOf<'binary'>[] = [];
  let first: Expression = expression;
  for (; first.kind === 'binary' && !['&&', '||'].includes(first.operator); first = first.left) chain.push(first);
  return chain.reduceRight(
    (left, { operator, right, at }) => operate(operator, left, checkValue(right, scope), scope, at),
    checkValue(first, scope),
  );
}

export function operate(operator: string, left: Value, right: Value, scope: Scope, at: Place): Value {
  const binary = (a: Primitive, b: Primitive, type: Primitive): Value =>
    folded({ kind: 'binary', operator, left: toPrimitive(left, a), right: toPrimitive(right, b), type, at });
  if (left.type === VOID || right.type === VOID) throw misuse(operator, [left, right], at);
  if (operator === '+' && (isClass(left.type, STRING) || isClass(right.type, STRING))) {
    const parts = [...(left.kind === 'concatenation' ? left.parts : [left]), right];
    return folded({ kind: 'concatenation', parts, type: STRING_TYPE, at });
  }
  const isEquality = operator === '==' || operator === '!=';
  if (isEquality && left.type.kind !== 'primitive' && right.type.kind !== 'primitive')
    return identity(operator, left, right, scope, at);
  const [a, b] = [numeric(left.type), numeric(right.type)];
  if (a && b) {
    const type = promoted(a, b);
    if (/^(<<|>>)/.test(operator)) {
      if (isWhole(a) && isWhole(b)) return binary(promoted(a), INT, promoted(a));
    } else if (isEquality || /^[<>]/.test(operator)) return binary(type, type, BOOLEAN);
    else if (isWhole(type) || !'&|^'.includes(operator)) return binary(type, type, type);
  } else if (
    unboxed(left.type) === BOOLEAN &&
    unboxed(right.type) === BOOLEAN &&
    (isEquality || '&|^'.includes(operator))
  ) {
    return binary(BOOLEAN, BOOLEAN, BOOLEAN);
  } else if (
    isEquality &&
    !(unboxed(left.type) && unboxed(right.type)) &&
    ![left, right].some(({ type }) => type.kind === 'null')
  ) {
    return identity(operator, converted(left, OBJECT_TYPE), converted(right, OBJECT_TYPE), scope, at);
  }
  throw misuse(operator, [left, right], at);
}

function identity(operator: string, left: Value, right: Value, scope: Scope, at: Place): Value {
  if (!isCastable(boxed(left.type), boxed(right.type))) throw misuse(operator, [left, right], at);
  const value = folded({ kind: 'binary', operator, left, right, type: BOOLEAN, at });
  if (value.kind !== 'constant' && isClass(left.type, STRING) && isClass(right.type, STRING)) {
    const message = `On a JVM, ${operator} asks whether two strings are the same object. Here equal strings always are, so the answer may differ.`;
    scope.compilation.report(scope.owner, new Mistake(at, message, 'Compare their text with equals.'), 'info');
  }
  return value;
}

export function misuse(operator: string, operands: Value[], at: Place): Mistake | Gap {
  const types = operands
    .map(({ type }) => (type === VOID ? 'a call that returns void' : withArticle(show(type))))
    .join(' and ');
  if (operands.some(({ type }) => isOpaque(type))) return new Gap(at, `${operator} on ${types}`);
  return new Mistake(
    at,
    `The operator ${operator} does not work on ${types}.`,
    'Convert an operand, or use a method such as equals or compareTo.',
  );
}
