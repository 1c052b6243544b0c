// Conditions, and the variables that their patterns declare.
import type { Expression, Pattern } from '../code.ts';
import { callOn } from './calls.ts';
import { asCondition, converted } from './conversions.ts';
import { checkAs, checkValue, complete, constant } from './expressions.ts';
import { folded } from './folding.ts';
import { flow, settled, withHoles } from './inference.ts';
import { Gap, Mistake, withArticle } from './mistakes.ts';
import { read, temporary, type Scope } from './scope.ts';
import { isCastable, isSubtype } from './subtyping.ts';
import type { Local, Value } from './tree.ts';
import { BOOLEAN, erasure, show, type StaticType } from './types.ts';
import { typeOf } from './written-types.ts';

export interface Condition {
  value: Value;
  whenTrue: Local[];
  whenFalse: Local[];
}

export function checkCondition(expression: Expression, scope: Scope): Condition {
  const { at } = expression;
  if (expression.kind === 'unary' && expression.operator === '!') {
    const { value, whenTrue, whenFalse } = checkCondition(expression.operand, scope);
    return {
      value: folded({ kind: 'unary', operator: '!', operand: value, type: BOOLEAN, at }),
      whenTrue: whenFalse,
      whenFalse: whenTrue,
    };
  }
  if (expression.kind === 'binary' && ['&&', '||'].includes(expression.operator)) {
    const { operator } = expression;
    const side = operator === '&&' ? 'whenTrue' : 'whenFalse';
    const left = checkCondition(expression.left, scope);
    const right = checkCondition(expression.right, scope.with(left[side]));
    const value = folded({ kind: 'binary', operator, left: left.value, right: right.value, type: BOOLEAN, at });
    return { value, whenTrue: [], whenFalse: [], [side]: [...left[side], ...right[side]] };
  }
  if (expression.kind !== 'instanceof')
    return { value: asCondition(checkAs(expression, BOOLEAN, scope)), whenTrue: [], whenFalse: [] };
  const whenTrue: Local[] = [];
  const operand = checkValue(expression.operand, scope);
  if (operand.type.kind === 'primitive')
    throw new Mistake(
      at,
      `This is ${withArticle(show(operand.type))}, but instanceof works only on objects.`,
      'Remove the test.',
    );
  return { value: match(expression.pattern, operand, scope, whenTrue, false), whenTrue, whenFalse: [] };
}

export function both(left: Value, right: Value): Value {
  return { kind: 'binary', operator: '&&', left, right, type: BOOLEAN, at: left.at };
}

/** Tests a value, and adds the pattern's variables to `declared`. Inside a record, a pattern that takes any value takes null too. */
export function match(pattern: Pattern, value: Value, scope: Scope, declared: Local[], takesNull: boolean): Value {
  const { at, name, components } = pattern;
  const type = pattern.type
    ? withInferredArguments(typeOf(pattern.type, scope, at), value.type, components)
    : value.type;
  const of = erasure(type);
  if (!isCastable(value.type, type))
    throw new Mistake(
      at,
      `${withArticle(show(value.type)).replace('a', 'A')} can never be ${withArticle(show(type))}.`,
      'Remove the test, or test for another type.',
    );
  const local: Local = { ...temporary(type, at, name), isWritten: true };
  if (name && name !== '_') declared.push(scope.child().declare(local));
  const isTotal = takesNull && !components && isSubtype(value.type, type);
  let body: Value = isTotal
    ? constant(true, BOOLEAN, at)
    : { kind: 'instanceof', operand: read(local), to: of, type: BOOLEAN, at };
  if (components && of.isStandIn()) throw new Gap(at, of.getName());
  if (components && components.length !== of.descriptor.components?.length)
    throw new Mistake(
      at,
      `${show(type)} is not a record of ${components.length} components.`,
      'Give one pattern for each component.',
    );
  for (const [index, component] of (components ?? []).entries()) {
    const part = complete(callOn({ type, value: read(local) }, of.descriptor.components![index], [], scope, at));
    body = both(body, match(component, part, scope, declared, true));
  }
  return { kind: 'let', local, value: isTotal ? converted(value, type) : value, body, type: BOOLEAN, at };
}

/** `Pair(var a, var b)` takes its type arguments from the value. */
function withInferredArguments(type: StaticType, tested: StaticType, components: Pattern[] | undefined): StaticType {
  const parameters = type.kind === 'class' && components && type.args.length === 0 && type.of.descriptor.typeParameters;
  if (!parameters) return type;
  const bindings = withHoles(parameters, type.of.loader, () => undefined);
  const inferred = { ...type, args: parameters.map(({ name }) => bindings(name)!) };
  flow(inferred, tested);
  return settled(inferred);
}
