import { describe, expect, it } from 'vitest';
import { runFiles } from '../testing.ts';

async function printed(files: Record<string, string>) {
  const { lines, problems } = await runFiles(files);
  expect(problems).toEqual([]);
  return lines;
}

const firstProblem = async (text: string, others = {}) => (await runFiles({ 'a.ts': text, ...others })).problems[0];

describe('compiled code', () => {
  it('links classes before their static fields are set, and lowers namespaces', async () => {
    expect(
      await printed({
        'demo/a.ts': `import { getClass, annotation } from 'beanscope'; const Tag = annotation('demo.Tag');
          @Tag export class A { static first = getClass(new A()).getName(); }
          export namespace A
          { @Tag export class B { constructor(@Tag readonly n = 2) {} } export namespace C.D { export const e = new B() } export interface I {} }
          export function main() { console.log(A.first, getClass(A.C.D.e).getName(), A.C.D.e.n); }`,
      }),
    ).toEqual(['demo.A demo.A$B 2']);
  });

  it('makes a literal an instance of the interface that it is declared to be', async () => {
    expect(
      await printed({
        'a.ts': `import { classOf as of, type Runnable } from 'beanscope';
          const a: Runnable = { run() {} }; const b = { run() {} } satisfies Runnable; const c = (): Runnable | null => ({ run() {} });
          const [d]: Runnable[] = [{ run() {} }]; function e(): Runnable { return{ run() {} } as Runnable; }
          export function main() { console.log([a, b, c(), d, e(), { run() {} }].map((each) => of<Runnable>().isInstance(each))); }`,
      }),
    ).toEqual(['[ true, true, true, true, true, false ]']);
  });

  it('lets a superclass and its subclass import each other', async () => {
    expect(
      await printed({
        'a.ts': `import { Sub } from './index'; export class Base { static make() { return new Sub(); } }`,
        'b.ts': `import { Base } from './index'; export class Sub extends Base {}`,
        'index.ts': `export * from './a'; export { Sub } from './b';`,
        'main.ts': `import * as all from './index'; export const main = async () => console.log(await all.Base.make());`,
      }),
    ).toEqual(['Sub {}']);
  });

  it("reports an exception at the user's line", async () => {
    const text = `import { Order } from 'beanscope';\r\n@Order(\r\n1)\r\nclass A {\r\n  m(): void { throw new RangeError('no'); }\r\n}\r\nexport function main() { new A().m(); }`;
    expect((await runFiles({ 'my (old) files/é.ts': text })).problems).toMatchObject([
      {
        code: 'uncaught-exception',
        message: 'RangeError: no',
        source: { file: 'my (old) files/é.ts', line: 5, column: 3 },
      },
    ]);
  });
});

describe('a fault in the source', () => {
  it.each([
    ['class A {\n  m() { 1 +; }\n}', 'syntax-error', '2:12', undefined],
    ['class A {', 'syntax-error', '1:10', undefined],
    ['await 1;', 'syntax-error', '1:1', 'async function main'],
    ['package demo;\npublic class A {}', 'java-in-typescript', '1:1', '.java'],
    ['class A {\n  private String name;\n}', 'java-in-typescript', '2:18', '.java'],
    [`import { Order } from 'beanscope';\n@Order(value = 1) class A {}`, 'java-in-typescript', '2:8', '{ value: … }'],
    [`import { Ordre } from 'beanscope';`, 'unknown-import', '1:10', 'Did you mean Order?'],
    [`import { B } from './Bee';`, 'unknown-import', '1:19', "Did you mean './lib/Bee'?"],
    [`import { Hidden } from './lib/Bee';`, 'unknown-import', '1:10', 'Write export before Hidden'],
    [`import { x } from 'lodash';`, 'unknown-import', '1:19', undefined],
    ['@Order(1) class A {}', 'unknown-name', '1:2', "Import Order from 'beanscope'."],
    ['class A { b: B }', 'unknown-name', '1:14', "Import B from './lib/Bee'."],
    [`import { Order } from 'beanscope'; let n = 1;\n@Order(n) class A {}`, 'not-a-constant', '2:8', 'literal'],
    [`import { Order } from 'beanscope';\nconst n = n + 1; @Order(n) class A {}`, 'not-a-constant', '2:11', 'literal'],
    [`import { Order } from 'beanscope';\n@Order({ valeu: 1 }) class A {}`, 'unknown-attribute', '2:10', 'value'],
    [`import { Order } from 'beanscope';\nclass A { @Order(1) #a() {} }`, 'unreachable-member', '2:11', 'private'],
    ['function log() {}\n@log class A {}', 'not-an-annotation', '2:2', 'aspect'],
    ['interface I {}\nexport function main() { String(I); }', 'interface-as-value', '2:33', 'classOf<I>()'],
  ])('%j is a located problem', async (text, code, place, fix) => {
    const problem = await firstProblem(text, { 'lib/Bee.ts': 'export class B {} class Hidden {}' });
    expect([problem.code, `${problem.source?.line}:${problem.source?.column}`]).toEqual([code, place]);
    if (fix) expect(problem.fix?.title).toContain(fix);
  });

  it('names both places of a class that is declared twice in a package', async () => {
    expect(await firstProblem('class A {}', { 'b.ts': 'class A {}' })).toMatchObject({
      code: 'duplicate-class',
      source: { file: 'b.ts' },
      related: [{ source: { file: 'a.ts' } }],
    });
  });

  it('keeps every file from running', async () => {
    const { lines, session } = await runFiles({ 'a.ts': 'console.log(1)', 'b.ts': 'class {' });
    expect([lines, session.succeeded]).toEqual([[], false]);
  });
});

it('links each class to its descriptor, whatever stands before its body or first in it', async () => {
  const { lines } = await runFiles({
    'main.ts': `import { Component, getClass, Value } from 'beanscope';
      interface Part<T> {} declare class Elsewhere{} class Base<T>{}
      class Generic extends Base<string>{private x=1}
      @Component export class Tight implements Part<number>{constructor(@Value('1') readonly size=1){}}
      class Cast extends (Base as any){}
      class Eager /* why */ { static own = getClass(new Eager()).getName(); }
      export default class{}
      export function main() {
        for (const each of [new Generic(), new Tight(), new Cast()]) console.log(getClass(each).getName());
        console.log(Eager.own, getClass(new Tight()).isAnnotationPresent(Component), getClass(new (class{})()).getName());
      }`,
  });
  expect(lines).toEqual(['Generic', 'Tight', 'Cast', 'Eager true main$1']);
});

it('keeps a variable that a namespace exports up to date, from inside and from outside', async () => {
  const { lines } = await runFiles({
    'main.ts': `namespace Till { export let sales = 0; export function sell() { return ++sales; } }
      export function main() { Till.sell(); console.log(Till.sales); Till.sales = 10; console.log(Till.sell()); }`,
  });
  expect(lines).toEqual(['1', '11']);
});

it.each([
  ['class A {\n  accessor size = 1;\n}', 'An accessor field is not supported here.'],
  ['function f() {\n  using context = open();\n}', 'A declaration with using is not supported here.'],
  ['async function f() {\n  await using context = open();\n}', 'A declaration with await using is not supported here.'],
  ['const using = 1, accessor = 2;\nclass A { accessor = using + accessor; }', undefined],
])('says in its own words what it cannot run: %j', async (text, message) => {
  const { problems } = await runFiles({ 'a.ts': text });
  const errors = problems.filter(({ code }) => code === 'syntax-error');
  expect(errors.map((each) => [each.source?.line, each.message])).toEqual(message ? [[2, message]] : []);
});
