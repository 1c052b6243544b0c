import { IllegalArgumentException } from '../../lang/index.ts';

type Test = (isActive: (profile: string) => boolean) => boolean;

/**
 * A test of the active profiles, such as `prod & (eu | us)` or `!test`.
 * @java org.springframework.core.env
 */
export class Profiles {
  readonly #expressions: string[];
  readonly #tests: Test[];

  private constructor(expressions: string[]) {
    this.#expressions = expressions;
    this.#tests = expressions.map(parse);
  }

  /** It matches when any of the expressions does. */
  static of(...expressions: string[]): Profiles {
    if (expressions.length === 0) throw new IllegalArgumentException('At least one profile is needed.');
    return new Profiles(expressions);
  }

  matches(isActive: (profile: string) => boolean): boolean {
    return this.#tests.some((test) => test(isActive));
  }

  toString(): string {
    return this.#expressions.join(' | ');
  }
}

function parse(expression: string): Test {
  const tokens = expression.split(/([()&|!])/).flatMap((token) => token.trim() || []);
  let at = 0;

  function refuse(why: string): never {
    throw new IllegalArgumentException(`The profile expression "${expression}" ${why}.`).diagnosed({
      code: 'invalid-profile',
      subject: expression,
      fix: { title: 'Write it like this: prod & (eu | us) & !test.' },
    });
  }

  function operand(): Test {
    const token = tokens[at++];
    if (token === undefined || '&|)'.includes(token)) refuse('is missing a profile name');
    if (token === '!') {
      const negated = operand();
      return (isActive) => !negated(isActive);
    }
    if (token !== '(') return (isActive) => isActive(token);
    return sequence(true);
  }

  /** Spring forgives an operator too many or too few, and a bracket with no partner. */
  function sequence(isBracketed: boolean): Test {
    let operands: Test[] = [];
    let operator: string | undefined;
    const joined = (all = operands, needsAll = operator === '&'): Test =>
      all.length === 0
        ? refuse('is missing a profile name')
        : (isActive) => all[needsAll ? 'every' : 'some']((test) => test(isActive));
    while (at < tokens.length) {
      if (!'&|)'.includes(tokens[at])) operands.push(operand());
      else if (tokens[at++] !== ')') {
        if ((operator ??= tokens[at - 1]) !== tokens[at - 1]) refuse('mixes & and | without parentheses');
      } else if (isBracketed) break;
      else [operands, operator] = [[joined()], undefined];
    }
    return joined();
  }

  return sequence(false);
}
