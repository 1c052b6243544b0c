// Gives each expression its type. That of a generic call or a lambda depends on where it goes, so those are done in two steps.
import { CLASS } from '../../lang/index.ts';
import type { Expression, ExpressionOf, Place } from '../code.ts';
import { checkAssignment, checkStep } from './assignments.ts';
import { prepareCall } from './calls.ts';
import { prepareConditional } from './conditionals.ts';
import { assigned, cast } from './conversions.ts';
import { checkElements, checkNewArray, prepareNew } from './creation.ts';
import { checkInTurn, flow, settled, type Waiting } from './inference.ts';
import { prepareLambda } from './lambdas.ts';
import { Mistake, withArticle } from './mistakes.ts';
import { checkBinary, checkUnary } from './operators.ts';
import { checkCondition } from './patterns.ts';
import { prepareReference } from './references.ts';
import type { Scope } from './scope.ts';
import { prepareSwitch } from './switches.ts';
import type { Literal, Value } from './tree.ts';
import { BOOLEAN, boxed, builtIn, erasure, INT, NULL, primitive, show, STRING_TYPE, type StaticType } from './types.ts';
import { checkQualifier, noVariable, thisOf } from './variables.ts';
import { typeOf } from './written-types.ts';

/** An expression that has been checked as far as it can be without knowing where it goes. */
export interface Argument {
  /** It may have holes. A lambda has none. */
  type?: StaticType;
  at?: Place;
  /** The lambdas in it that are still to be checked. */
  waiting: Waiting[];
  /** `isCoarse` is for a type that was read from TypeScript. */
  goTo(wanted: StaticType, isCoarse?: boolean): void;
  finish(): Value;
  /** For a lambda: whether it has the shape of that interface, and what it would give as one. */
  fitsAsFunction?(wanted: StaticType, isCoarse: boolean): boolean;
  resultFor?(wanted: StaticType): StaticType | undefined;
}

export function ready(value: Value): Argument {
  return {
    type: value.type,
    at: value.at,
    waiting: [],
    goTo: (wanted) => flow(value.type, wanted),
    finish: () => value,
  };
}

export function prepare(expression: Expression, scope: Scope): Argument {
  switch (expression.kind) {
    case 'call':
      return prepareCall(expression, scope);
    case 'new':
      return prepareNew(expression, scope);
    case 'lambda':
      return prepareLambda(expression, scope);
    case 'reference':
      return prepareReference(expression, scope);
    case 'conditional':
      return prepareConditional(expression, scope);
    case 'switch':
      return prepareSwitch(expression, scope);
    default:
      return ready(checkPlain(expression, scope));
  }
}

export function complete(argument: Argument, wanted?: StaticType): Value {
  if (wanted) argument.goTo(wanted);
  checkInTurn(argument.waiting);
  const value = argument.finish();
  return wanted ? value : { ...value, type: settled(value.type) };
}

/** An expression that stands on its own. */
export function checkValue(expression: Expression, scope: Scope): Value {
  return complete(prepare(expression, scope));
}

/** An expression that is assigned to something of that type. */
export function checkAs(expression: Expression, wanted: StaticType, scope: Scope): Value {
  if (expression.kind === 'elements') return checkElements(expression.elements, wanted, scope, expression.at);
  return assigned(complete(prepare(expression, scope), wanted), wanted);
}

export function constant(value: Literal | null, type: StaticType, at: Place): Value {
  return { kind: 'constant', value, type, at };
}

function checkPlain(expression: Expression, scope: Scope): Value {
  const { at } = expression;
  switch (expression.kind) {
    case 'string':
      return constant(expression.value, STRING_TYPE, at);
    case 'char':
      return constant(expression.value, primitive('char'), at);
    case 'boolean':
      return constant(expression.value, BOOLEAN, at);
    case 'number':
      return checkNumber(expression);
    case 'null':
      return constant(null, NULL, at);
    case 'name':
    case 'select': {
      const found = checkQualifier(expression, scope);
      if (found.kind === 'package') return noVariable(found, scope);
      if (found.kind !== 'type') return found;
      throw new Mistake(
        at,
        `${show(found.type)} is a class, but a value is needed here.`,
        `Write new ${show(found.type)}(…), or ${show(found.type)}.class.`,
      );
    }
    case 'this':
      return thisOf(expression, scope);
    case 'class': {
      const type = typeOf(expression.type, scope, at);
      return { kind: 'class', of: erasure(type), type: builtIn(CLASS, boxed(type)), at };
    }
    case 'new-array':
      return checkNewArray(expression, scope);
    case 'index':
      return checkIndex(expression, scope);
    case 'unary':
      return checkUnary(expression, scope);
    case 'step':
      return checkStep(expression, scope);
    case 'binary':
      return ['&&', '||'].includes(expression.operator)
        ? checkCondition(expression, scope).value
        : checkBinary(expression, scope);
    case 'instanceof':
      return checkCondition(expression, scope).value;
    case 'assign':
      return checkAssignment(expression, scope);
    case 'cast': {
      const parts = expression.types.map((each) => typeOf(each, scope, at));
      const type: StaticType = parts.length > 1 ? { kind: 'intersection', parts } : parts[0];
      const operand = prepare(expression.operand, scope);
      return cast(complete(operand, operand.type ? undefined : type), type, at);
    }
    default:
      throw new Mistake(at, 'This cannot be used as a value here.', 'To make an array here, write new Type[] {…}.');
  }
}

/** `isNegated` lets the least value of its type through, which has no positive twin. */
export function checkNumber({ type, text, at }: ExpressionOf<'number'>, isNegated: boolean = false): Value {
  if (type === 'double' || type === 'float') {
    const [, whole, fraction = '', exponent] = /^0x([\da-f]*)(?:\.([\da-f]*))?p(.+)$/i.exec(text) ?? [];
    const value = exponent
      ? Number(`0x0${whole}${fraction}`) * 2 ** (Number(exponent) - 4 * fraction.length)
      : Number(text);
    return constant(type === 'float' ? Math.fround(value) : value, primitive(type), at);
  }
  const bits = type === 'int' ? 32 : 64;
  if (/^0\d*[89]/.test(text))
    throw new Mistake(
      at,
      `${text} starts with 0, so it is octal and cannot have an 8 or a 9.`,
      'Remove the leading 0.',
    );
  const size = BigInt(text.replace(/^0(?=\d)/, '0o'));
  const limit = /^0./.test(text) ? 2n ** BigInt(bits) : 2n ** BigInt(bits - 1) + (isNegated ? 1n : 0n);
  if (size >= limit)
    throw new Mistake(
      at,
      `${text} is too large for ${withArticle(type)}.`,
      type === 'int' ? `Write ${text}L for a long.` : 'Use a BigInteger.',
    );
  const value = BigInt.asIntN(bits, size);
  return constant(type === 'int' ? Number(value) : value, primitive(type), at);
}

function checkIndex({ array: written, index, at }: ExpressionOf<'index'>, scope: Scope): Value {
  const array = checkValue(written, scope);
  if (array.type.kind !== 'array')
    throw new Mistake(
      at,
      `This is ${withArticle(show(array.type))}, and only an array can be indexed with [ ].`,
      'Use get(…) on a list or a map, and charAt(…) on a String.',
    );
  return {
    kind: 'element',
    array: assigned(array, array.type),
    index: checkAs(index, INT, scope),
    type: array.type.element,
    at,
  };
}
