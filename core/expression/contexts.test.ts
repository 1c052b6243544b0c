import { describe, expect, it } from 'vitest';
import { runFiles } from '../testing.ts';

/** Prints each of `prints`, or the class of what it throws. */
async function outputOf(setup: string, ...prints: string[]): Promise<string[]> {
  const run = await runFiles({
    'demo/main.ts': `
      import {
        classOf, Exception, getClass, MapAccessor, Operation, SimpleEvaluationContext, SpelExpressionParser, SpelParserConfiguration,
        StandardEvaluationContext, StandardTypeLocator, TypedValue,
      } from 'beanscope';
      import type { double, int } from 'beanscope';
      enum Size { SMALL = 's', LARGE = 'l' }
      class Box<T> { constructor(public content: T) {} }
      class Address { city: string = 'Oslo'; }
      class Shop {
        name: string = 'Corner';
        size: Size = Size.LARGE;
        open: boolean[] = [true];
        address: Address | null = null;
        tags: string[] | null = null;
        weight: Box<double> = new Box(3);
        prices: Map<int, double> = new Map([[1, 3]]);
        static shout(text: string): string { return text + '!'; }
        owner(): unknown { return { name: 'Ann' }; }
        close(): void { throw new Exception('stuck'); }
      }
      export function main(): void {
        const parser = new SpelExpressionParser();
        const shop = new Shop();
        const parse = (text: string) => parser.parseExpression(text);
        ${setup}
        for (const print of [${prints.map((each) => `() => ${each}`).join(', ')}]) {
          try { console.log(String(print())); } catch (failure) { console.log(getClass(failure).getSimpleName()); }
        }
      }`,
  });
  expect(run.problems).toEqual([]);
  return run.lines;
}

const REFUSED = 'SpelEvaluationException';

describe('an expression', () => {
  it('takes a context, a root object and a result type in each of the combinations', async () => {
    const lines = await outputOf(
      'const context = new StandardEvaluationContext(shop);',
      "parse('4 / 2.0').getValue(String)",
      "parse('name').getValue(shop)",
      "parse('name.length').getValue(shop, String) + 1",
      `parse("'4'").getValue(context, classOf<int>()) + 1`,
      "parse('city').getValue(context, new Address())",
      "parse('city.empty').getValue(context, new Address(), Boolean)",
      "parse('#root').getValue(context, String)",
      "parse('weight.content').getValueType(context).getName()",
    );
    expect(lines).toEqual(['2.0', 'Corner', '61', '5', 'Oslo', 'false', REFUSED, 'java.lang.Double']);
  });

  it('follows declared types through generics, enums and object literals', async () => {
    const texts = [
      'weight.content / 2',
      "prices['1'] / 2",
      'prices.![value / 2]',
      'prices.?[key > 0].get(1) / 2',
      "'' + size",
      'owner().name',
    ];
    const lines = await outputOf('', ...texts.map((text) => `parse("${text}").getValue(shop)`));
    expect(lines).toEqual(['1.5', '1.5', '1.5', '1.5', 'LARGE', 'Ann']);
  });

  it('converts what it sets', async () => {
    const lines = await outputOf(
      `parse('open[0]').setValue(shop, 'false');
       parse('size').setValue(new StandardEvaluationContext(), shop, 'SMALL');
       parse('address?.city').setValue(shop, 'ignored');`,
      'shop.open[0] === false',
      'shop.size',
      "parse('name').isWritable(shop)",
      "parse('name.length()').isWritable(shop)",
    );
    expect(lines).toEqual(['true', 's', 'true', 'false']);
  });

  it('grows null references and lists when the parser is told to', async () => {
    const lines = await outputOf(
      'const growing = new SpelExpressionParser(new SpelParserConfiguration(true, true));',
      "growing.parseExpression('address.city').getValue(shop)",
      "growing.parseExpression('tags[2]').getValue(shop) === ''",
      'shop.tags.length',
    );
    expect(lines).toEqual(['Oslo', 'true', '3']);
  });

  it('wraps a checked exception of a method', async () => {
    expect(await outputOf('', "parse('close()').getValue(shop)")).toEqual(['ExpressionInvocationTargetException']);
  });

  it("cannot reach JavaScript's own members", async () => {
    const texts = [
      'constructor',
      '__proto__',
      "#root['constructor']",
      'open.push(1)',
      'T(demo.Shop).prototype',
      'T(demo.Shop).runtime',
      'class.classLoader',
      'owner().__proto__',
      'owner().constructor',
      'T(Function)',
      'T(globalThis)',
      '__proto__ = null',
      "hasOwnProperty('name')",
    ];
    const lines = await outputOf('', ...texts.map((text) => `parse("${text}").getValue(shop)`));
    expect(lines).toEqual(texts.map(() => REFUSED));
  });
});

describe('StandardEvaluationContext', () => {
  it('takes functions, accessors, imports and operators', async () => {
    const lines = await outputOf(
      `const context = new StandardEvaluationContext(new Map([['a', 1]]));
       context.registerFunction('shout', getClass(shop).getMethod('shout', String));
       context.registerFunction('twice', (n: int) => n * 2);
       context.addPropertyAccessor(new MapAccessor());
       context.addIndexAccessor({
         getSpecificTargetClasses: () => [Address], canRead: () => true, canWrite: () => false, write() {},
         read: (_, target, index) => new TypedValue(target.city[index]),
       });
       const locator = new StandardTypeLocator();
       locator.registerImport('demo');
       context.setTypeLocator(locator);
       context.setOperatorOverloader({ overridesOperation: (it) => it === Operation.ADD, operate: (_, a, b) => [...a, ...b] });`,
      ...['#shout(1)', '#twice(a)', 'b', 'new Address()[1]', '{1} + {2}', '{1} - {2}'].map(
        (text) => `parse('${text}').getValue(context)`,
      ),
    );
    expect(lines).toEqual(['1!', '2', REFUSED, 's', '1,2', REFUSED]);
  });
});

describe('SimpleEvaluationContext', () => {
  it('allows only data binding, and what else it is told to', async () => {
    const refused = ["name = 'x'", 'name.trim()', 'T(Math)', 'new int[1]', 'class', '@shop'];
    const lines = await outputOf(
      `const readOnly = SimpleEvaluationContext.forReadOnlyDataBinding().build();
       const open = SimpleEvaluationContext.forReadWriteDataBinding().withInstanceMethods().withRootObject(shop).build();`,
      ...['name', ...refused].map((text) => `parse("${text}").getValue(readOnly, shop)`),
      ...['name = name.toUpperCase()', 'getClass()', "shout('a')", '#a = 1'].map(
        (text) => `parse("${text}").getValue(open)`,
      ),
    );
    expect(lines).toEqual(['Corner', ...refused.map(() => REFUSED), 'CORNER', REFUSED, REFUSED, REFUSED]);
  });
});
