import type { Expression, ExpressionOf, Place } from '../code.ts';
import { cast } from './conversions.ts';
import { checkAs, checkValue, constant } from './expressions.ts';
import { Mistake } from './mistakes.ts';
import { misuse, operate } from './operators.ts';
import { read, temporary, type Scope } from './scope.ts';
import type { Value } from './tree.ts';
import { INT, numeric, unboxed } from './types.ts';

export function checkAssignment({ operator, target: written, value, at }: ExpressionOf<'assign'>, scope: Scope): Value {
  const target = checkTarget(written, scope);
  if (operator) return update(target, operator, checkValue(value, scope), scope, at);
  return { kind: 'assign', target, value: checkAs(value, target.type, scope), type: target.type, at };
}

export function checkStep({ operator, operand, isPrefix, at }: ExpressionOf<'step'>, scope: Scope): Value {
  const target = checkTarget(operand, scope);
  if (!numeric(target.type)) throw misuse(operator, [target], at);
  return { ...update(target, operator[0], constant(1, INT, at), scope, at), givesCurrent: !isPrefix };
}

/** `a += b` casts its result back to the type of `a`. */
function update(target: Value, operator: string, operand: Value, scope: Scope, at: Place): Value & { kind: 'assign' } {
  const { type } = target;
  const current = temporary(type, at);
  const result = operate(operator, read(current), operand, scope, at);
  const inside = result.type.kind === 'primitive' && unboxed(type);
  return {
    kind: 'assign',
    target,
    current,
    value: cast(inside ? cast(result, inside, at) : result, type, at),
    type,
    at,
  };
}

function checkTarget(written: Expression, scope: Scope): Value {
  const found = checkValue(written, scope);
  // A static field may be named through an instance.
  const target = found.kind === 'sequence' && found.first ? found.last : found;
  const { at } = written;
  const name = 'name' in written ? written.name : 'This';
  const isFinal = (): Mistake =>
    new Mistake(at, `${name} is final, so it cannot be given another value.`, 'Remove final, or use a new variable.');
  switch (target.kind) {
    case 'element':
      return target;
    case 'local':
      if (target.local.isFinal && target.local.hasValue) throw isFinal();
      return target;
    case 'field': {
      const { field } = target;
      const isOwn =
        field.getDeclaringClass() === scope.owner.self.of && (field.isStatic() || target.target?.kind === 'this');
      const isInitializing =
        ['constructor', 'initializer'].includes(scope.frame.kind) && scope.isStatic === field.isStatic();
      if (field.isFinal() && !(isOwn && isInitializing)) throw isFinal();
      return target;
    }
    case 'captured':
      throw changedAfterCapture(name, at);
    default:
      if (name !== 'This' && written.kind !== 'call') throw isFinal();
      throw new Mistake(
        at,
        'Only a variable, a field or an array element can be assigned to.',
        'If you meant to compare the two values, write ==.',
      );
  }
}

export function changedAfterCapture(name: string, at: Place): Mistake {
  return new Mistake(
    at,
    `${name} is used in a lambda or an inner class, so it has to be effectively final: it may be assigned only once.`,
    'Copy it to a new variable first, or keep the value in a field or an AtomicInteger.',
  );
}
