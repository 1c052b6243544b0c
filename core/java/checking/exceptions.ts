// A checked exception must be caught or declared.
import type { Place } from '../code.ts';
import { likely } from './inference.ts';
import { Mistake } from './mistakes.ts';
import { canEnd } from './reachability.ts';
import { isOpaque, isSubtype } from './subtyping.ts';
import type { Action, ActionOf, Code, Local, Value } from './tree.ts';
import { builtIn, show, type StaticType } from './types.ts';
import { actionsOf, operandsOf, valuesOf } from './walk.ts';

interface Thrown {
  type: StaticType;
  at: Place;
}

function isChecked(type: StaticType): boolean {
  if (type.kind === 'null' || type.kind === 'hole' || isOpaque(type)) return false;
  return !['java.lang.RuntimeException', 'java.lang.Error'].some((name) => isSubtype(type, builtIn(name)));
}

export function checkExceptions(code: Code, report: (mistake: Mistake) => void): void {
  /** What each `catch` parameter can hold. */
  const held = new Map<Local, StaticType[]>();
  const at = (types: StaticType[], place: Place): Thrown[] =>
    types
      .map(likely)
      .filter(isChecked)
      .map((type) => ({ type, at: place }));

  function inCode({ body, throws }: Code, isLambda: boolean): void {
    for (const { type, at: place } of body.flatMap(inAction)) {
      if (!throws || throws.some((each) => isSubtype(type, each) || isOpaque(each))) continue;
      const fix = `Put it in a try with a catch${isLambda ? ' inside the lambda' : `, or add throws ${show(type)} to the method`}.`;
      report(
        new Mistake(
          place,
          `This can throw ${show(type)}, a checked exception that is neither caught nor declared.`,
          fix,
        ),
      );
    }
  }

  function inValue(value: Value): Thrown[] {
    if (value.kind === 'lambda') inCode(value.code, true);
    const cases = value.kind === 'switch' ? value.choice.branches.flatMap(({ body }) => body.flatMap(inAction)) : [];
    return [...operandsOf(value).flatMap(inValue), ...cases, ...('throws' in value ? at(value.throws, value.at) : [])];
  }

  function inAction(action: Action): Thrown[] {
    if (action.kind === 'try') return inTry(action);
    const inside = [...valuesOf(action).flatMap(inValue), ...actionsOf(action).flatMap(inAction)];
    if (action.kind === 'construct') return [...inside, ...at(action.throws, action.at)];
    if (action.kind !== 'throw') return inside;
    const { value } = action;
    return [...inside, ...at((value.kind === 'local' && held.get(value.local)) || [value.type], action.at)];
  }

  function inTry({ body, handlers, finally: last }: ActionOf<'try'>): Thrown[] {
    let left = inAction(body);
    const later: Thrown[] = [];
    for (const [index, { types, local, body: block, at: place }] of handlers.entries()) {
      const earlier = handlers.slice(0, index).flatMap((each) => each.types);
      const hidden = types.find((type) => earlier.some((each) => isSubtype(type, each)));
      if (hidden)
        report(
          new Mistake(
            place,
            `An earlier catch block handles every ${show(hidden)} already.`,
            'Put the catch block for the more specific exception first.',
          ),
        );
      const isCaught = ({ type }: Thrown): boolean => types.some((each) => isSubtype(type, each) || isOpaque(each));
      const narrower = types.filter((each) => left.some(({ type }) => isSubtype(each, type)));
      held.set(local, [...left.filter(isCaught).map(({ type }) => type), ...narrower]);
      left = left.filter((each) => !isCaught(each));
      later.push(...inAction(block));
    }
    const cleaning = last ? inAction(last) : [];
    return last && !canEnd(last) ? cleaning : [...left, ...later, ...cleaning];
  }

  inCode(code, false);
}
