import fc from 'fast-check';
import { beforeAll, describe, expect, it } from 'vitest';
import { ClassLoader, type Class } from '../../lang/index.ts';
import { runFiles } from '../../testing.ts';
import { filesOf } from '../fixtures/programs.ts';
import { advisableMethods, AspectJExpressionPointcut, PointcutSyntaxException, verdictsOf } from '../index.ts';

let shop: Class;

beforeAll(async () => {
  await runFiles(
    filesOf(`
      const Valid = annotation('demo.Valid');
      interface Marker {}
      interface Api { wide(a: int): void }
      class ShopService implements Api {
        wide(a: int): void {}
        boxed(@Valid a: Integer): void {}
        many(...a: string[]): void {}
        list(a: string[]): void {}
        obj(a: unknown): void {}
      }
      class Rules {
        @Pointcut('loop()') loop(): void {}
        @Pointcut('args(value)') taking(value: unknown): void {}
      }
      export function main() {}`),
  );
  shop = ClassLoader.current.loadClass('demo.ShopService');
});

function failureOf(expression: string): PointcutSyntaxException {
  try {
    verdictsOf(expression);
  } catch (error) {
    return error as PointcutSyntaxException;
  }
  throw new Error(`${expression} was accepted`);
}

describe('a pointcut', () => {
  it.each([
    ['args(long)', 'wide'],
    ['args(Integer)', 'wide boxed obj'],
    ['args(int)', 'wide boxed'],
    ['execution(* *(String...))', 'many'],
    ['execution(* *(String[]))', 'list'],
    ['execution(* *(java.util.List<String>))', 'list'],
    ['execution(* *(java.util.List<Integer>))', ''],
    ['execution(* *(.., @demo.Valid (*), ..))', 'boxed'],
    ['execution(* wide(..)) && !target(demo.Marker)', ''],
    ['execution(* wide(..)) || target(demo.Marker)', 'wide'],
    ['within(*Service)', ''],
    ['execution(* demo..wide(..))', 'wide'],
    ['execution(* wide(..)) AND args(String)', 'wide'],
    ['demo.Rules.taking(String)', 'obj'],
  ])('%s selects "%s"', (expression, names) => {
    const pointcut = new AspectJExpressionPointcut();
    pointcut.setExpression(expression);
    const selected = advisableMethods(shop).filter((method) => pointcut.matches(method, shop));
    expect(selected.map((method) => method.getName()).join(' ')).toBe(names);
  });

  it('names the part of the clause that failed', () => {
    const verdict = verdictsOf('bean(shop) && execution(* demo.Api.wid(..))')(shop.getMethod('wide'), shop, 'shop');
    expect(verdict).toMatchObject({ verdict: 'no', reason: 'The method is named wide, which does not fit wid.' });
    expect(verdict.clauses!.map((each) => each.verdict)).toEqual(['yes', 'no']);
    expect(verdict.clauses![1].clauses!.map((each) => `${each.text} ${each.verdict}`)).toEqual([
      'wid no',
      'demo.Api yes',
    ]);
  });

  it('leaves to the call what only the arguments can decide', () => {
    expect(verdictsOf('args(String)')(shop.getMethod('obj'), shop, 'shop').verdict).toBe('maybe');
  });

  it.each([
    ['excution(* *(..))', 1, 'Did you mean execution?'],
    ['within(ShopService)', 8, 'Did you mean demo.ShopService?'],
    ['execution(save(..))', 11, expect.stringContaining('return type')],
    ['call(* *(..))', 1, 'Use execution(…) instead.'],
  ])('%s is refused at column %i, with a fix', (expression, column, advice) => {
    expect(failureOf(expression)).toMatchObject({ column, advice });
  });

  it('refuses one that refers to itself, nested too deep or too long', () => {
    expect(failureOf('demo.Rules.loop()').message).toContain('refers to itself');
    expect(failureOf('('.repeat(5000)).message).toContain('at most 100 deep');
    expect(failureOf('x'.repeat(10_001)).message).toContain('at most 10000 characters');
  });

  it('gives a verdict or its own exception for any text', () => {
    const pieces =
      `execution( within( this( target( args( bean( @annotation( @within( @target( @args( * * .. . ( ) ) ) , + ! && || @ < > ? [] ...
      throws public int String demo demo.Api demo.Valid demo.Rules.taking( $ constructor __proto__`.split(/\s+/);
    const soup = fc
      .array(fc.constantFrom(...pieces, ' ', ' ', ' and ', ' not '), { maxLength: 14 })
      .map((each) => each.join(''));
    const valid =
      'execution(public !static * demo..*+.w*(.., @demo.Valid (*)) throws !Exception) && !within(demo.*) || args(int, ..)';
    const damaged = fc
      .tuple(fc.nat(valid.length), fc.nat(4), soup)
      .map(([at, cut, text]) => valid.slice(0, at) + text.slice(0, 3) + valid.slice(at + cut));
    let accepted = 0;
    fc.assert(
      fc.property(fc.oneof(fc.string({ unit: 'binary' }), soup, damaged), (text) => {
        try {
          const judge = verdictsOf(text);
          for (const method of advisableMethods(shop)) expect(judge(method, shop, 'shop').reason).not.toBe('');
          accepted++;
        } catch (error) {
          if (!(error instanceof PointcutSyntaxException)) throw error;
          expect(error.column).toBeLessThanOrEqual(text.length + 1);
        }
      }),
      { seed: 5, numRuns: 3000 },
    );
    expect(accepted).toBeGreaterThan(30);
  });
});
