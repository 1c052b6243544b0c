// Which statements can be reached, and which can be got past.
import { constantOf } from './folding.ts';
import { Mistake } from './mistakes.ts';
import type { Action, Choice, Code, Exit, Value } from './tree.ts';
import { show, VOID } from './types.ts';
import { actionsOf, walk } from './walk.ts';

export const isAlways = (test: Value | undefined, answer: boolean): boolean =>
  (test ? constantOf(test) : true) === answer;

/** Whether a `break` or a `continue` in it goes to `exit`. */
export function isLeft(action: Action, exit: Exit, how: 'break' | 'continue'): boolean {
  if (action.kind === how) return action.exit === exit && !action.isImplied;
  if (action.kind === 'try' && action.finally && !canEnd(action.finally)) return isLeft(action.finally, exit, how);
  return actionsOf(action).some((each) => isLeft(each, exit, how));
}

const known = new WeakMap<Action, boolean>();

/** Whether the statement after it can be reached. */
export function canEnd(action: Action): boolean {
  if (!known.has(action)) known.set(action, ends(action));
  return known.get(action)!;
}

function ends(action: Action): boolean {
  switch (action.kind) {
    case 'block':
      return action.body.every(canEnd);
    case 'if':
      return !action.whenFalse || canEnd(action.whenTrue) || canEnd(action.whenFalse);
    case 'loop': {
      const isTested = !action.testsLast || canEnd(action.body) || isLeft(action.body, action.exit, 'continue');
      return (isTested && !isAlways(action.test, true)) || isLeft(action.body, action.exit, 'break');
    }
    case 'labelled':
      return canEnd(action.body) || isLeft(action.body, action.exit, 'break');
    case 'switch': {
      const { branches, exit, isExhaustive } = action.choice;
      const isGotPast = (body: Action[], at: number): boolean =>
        (at === branches.length - 1 || body.some(isImplied)) && body.every((each) => isImplied(each) || canEnd(each));
      return !isExhaustive || isLeft(action, exit, 'break') || branches.some(({ body }, at) => isGotPast(body, at));
    }
    case 'try':
      return (
        [action.body, ...action.handlers.map(({ body }) => body)].some(canEnd) &&
        (!action.finally || canEnd(action.finally))
      );
    case 'using':
      return canEnd(action.body);
    default:
      return !['break', 'continue', 'return', 'yield', 'throw'].includes(action.kind);
  }
}

const isImplied = (action: Action): boolean => action.kind === 'break' && action.isImplied === true;

export function checkReachability(code: Code, report: (mistake: Mistake) => void): void {
  const never = ({ at }: Action): void =>
    report(
      new Mistake(
        at,
        'This statement can never be reached.',
        'Remove it, or move it before the return, throw, break or continue that skips it.',
      ),
    );
  const inOrder = (body: Action[]): void => {
    const last = body.findIndex((each) => !canEnd(each));
    if (last >= 0 && body[last + 1] && !isImplied(body[last + 1])) never(body[last + 1]);
  };
  const inCases = ({ branches }: Choice): void => branches.forEach(({ body }) => inOrder(body));
  const returning = ({ body, returns, end }: Code): void => {
    inOrder(body);
    if (returns !== VOID && body.every(canEnd))
      report(
        new Mistake(
          end,
          `The code can reach this closing brace without returning the ${show(returns)} that it has to return.`,
          'Add a return or a throw for that case.',
        ),
      );
  };
  returning(code);
  walk(code.body, {
    action(action) {
      if (action.kind === 'block') inOrder(action.body);
      if (action.kind === 'switch') inCases(action.choice);
      if (action.kind === 'loop' && !action.testsLast && isAlways(action.test, false)) never(action.body);
    },
    value(value) {
      if (value.kind === 'lambda') returning(value.code);
      if (value.kind !== 'switch') return;
      inCases(value.choice);
      if (value.choice.branches.at(-1)!.body.every(canEnd))
        report(
          new Mistake(
            value.at,
            'The last case of this switch can end without giving a value.',
            'End it with yield or throw.',
          ),
        );
    },
  });
}
