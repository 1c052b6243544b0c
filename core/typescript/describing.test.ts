import { describe, expect, it } from 'vitest';
import { workspaceOf } from '../testing.ts';
import { compile } from './program.ts';

const IMPORTS = `import { annotation, classOf, Constructor, Exception, Final, Order, Ordered, Throws } from 'beanscope';
  import type { Class, int, Integer, Runnable } from 'beanscope'; const Tag = annotation('demo.Tag');`;

function classes(source: string, others: Record<string, string> = {}) {
  const program = compile(workspaceOf({ 'demo/a.ts': `${IMPORTS} ${source}`, ...others }).files);
  expect(program.problems).toEqual([]);
  return Object.fromEntries(program.classes.map((type) => [type.name.replace(/^demo\./, ''), type])) as any;
}

const show = (type) => type.name.replace(/^.*\./, '') + (type.args ? `<${type.args.map(show).join(', ')}>` : '');
const fieldTypes = (type) => type.fields.map((field) => show(field.type));
const signature = (method) => `${method.name}(${method.parameters.map((each) => show(each.type)).join(', ')})`;
const valueOf = (expression: string, source = '', others = {}) =>
  classes(`${source}; @Tag([${expression}]) class A {}`, others).A.annotations[0].attributes.value;

describe('describing classes', () => {
  it('names a class by its folder, and a nested, local or anonymous one as Java does', () => {
    const all = classes(
      `class A { m() { class L {} return new (class {})(); } } namespace A.B { export enum C {} } const K = class {};`,
      {
        'Root.ts': 'export default class {}',
      },
    );
    expect(Object.keys(all)).toEqual(['Root', 'Tag', 'A', 'A$L', 'A$1', 'A$B$C', 'K']);
    expect([all.A.local, all.A$L.local, all.A$1.local]).toEqual([undefined, true, true]);
  });

  it("gives each TypeScript type Java's name", () => {
    const { A } =
      classes(`type Pair<T> = Map<string, T>; class A<T> { a: int; b: Integer[]; c: string | null; d: Pair<A<unknown>>;
      e: typeof Tag; f: () => void; g: T; h: 'x' | 'y'; i: string | int; j: Class<Runnable>; k: ReadonlyArray<boolean>; l: Record<string, int> }`);
    expect(fieldTypes(A).join(' ')).toBe(
      'int List<Integer> String Map<String, A<?>> Tag Function T String Object Class<Runnable> List<boolean> Object',
    );
  });

  it('infers the types that are obvious', () => {
    const { A } =
      classes(`enum E { X = 'X' } class B {} class A { a = 1; b = 'x'; c = new B(); d = E.X; e = [new B()]; f = null;
      constructor(private g: int) {} none() {} made() { const b = new B(); return b; } own() { return this.g; }
      text() { return 'a' + this.a; } async later() { return true; } loops() { return this.loops(); } }`);
    expect(fieldTypes(A)).toEqual(['Number', 'String', 'B', 'E', 'List<B>', 'Object', 'int']);
    expect(A.methods.map((method) => show(method.returns))).toEqual([
      'void',
      'B',
      'int',
      'String',
      'CompletableFuture<boolean>',
      'Object',
    ]);
  });

  it('counts overload signatures and @Constructor methods, but not the body that serves the signatures', () => {
    const { A } = classes(`class A { constructor(); constructor(a: int); constructor(@Tag a?: int) {}
      @Constructor static of(a: Integer): A { return new A(); } }`);
    expect(A.constructors.map(signature)).toEqual(['constructor()', 'constructor(int)', 'of(Integer)']);
    expect(A.constructors[1].parameters[0].annotations).toMatchObject([{ type: 'demo.Tag' }]);
    expect(A.methods).toBeUndefined();
  });

  it('reads modifiers, accessors and parameter properties', () => {
    const { A } =
      classes(`@Final abstract class A { constructor(@Tag protected readonly a: int = 1, ...more: string[]) {}
      get b(): int { return 1; } set c(value: string) {} #d = 1; private static e?: string;
      abstract f(): void; @Final g = (x: int): int => x; }`);
    expect(A).toMatchObject({
      final: true,
      abstract: true,
      constructors: [
        {
          parameters: [
            { name: 'a', optional: true, annotations: [{}] },
            { name: 'more', rest: true },
          ],
        },
      ],
      fields: [
        { name: 'a', visibility: 'protected', final: true },
        { name: 'b', accessor: true, final: true },
        { name: 'c', accessor: true, type: { name: 'java.lang.String' } },
        { name: 'e', visibility: 'private', static: true, optional: true },
      ],
      methods: [
        { name: 'f', abstract: true },
        { name: 'g', final: true },
      ],
    });
  });

  it("gives an interface's method the throws clause of its implementation", () => {
    const { I } = classes(`class Oops extends Exception {} interface I { pay: (n: int) => void; close?(): void }
      class A implements I { @Throws(Oops) pay(n: int): void {} }`);
    expect(I.methods).toMatchObject([
      { name: 'pay', abstract: true, throws: ['demo.Oops'] },
      { name: 'close', optional: true },
    ]);
  });

  it('follows aliases, re-exports and whole-module imports', () => {
    const { A } = classes(
      `import * as all from '../lib'; import { Renamed as R } from '../lib/index.js'; class A extends R implements all.I {}`,
      {
        'lib/index.ts': `export * from './b'; export { B as Renamed } from './b';`,
        'lib/b.ts': `export * from '.'; export class B {} export interface I {}`,
      },
    );
    expect([A.superclass, A.interfaces]).toEqual([{ name: 'lib.B' }, [{ name: 'lib.I' }]]);
  });

  it('describes a declared annotation with its attributes and meta-annotations', () => {
    expect(classes(`const R = annotation<{ value: string[] }>('demo.' + 'R', Tag, Order(3));`).R).toMatchObject({
      kind: 'annotation',
      defaults: { value: [] },
      annotations: [
        { type: 'demo.Tag' },
        { type: 'org.springframework.core.annotation.Order', attributes: { value: 3 } },
      ],
    });
  });
});

describe('annotation arguments', () => {
  it('are constant expressions', () => {
    expect(
      valueOf(
        '`${K.P}.b` + 1, -(2 * N), Ordered.LOWEST_PRECEDENCE - 1, E.Y, O.list[1], ...O.list',
        `
      import { N } from '../n'; class J { static readonly P = 'a'; } class K extends J {} enum E { X = 4, Y } const O = { list: [7, 8] } as const`,
        { 'n.ts': 'export const N = 21;' },
      ),
    ).toEqual(['a.b1', -42, 2147483646, 5, 8, 7, 8]);
  });

  it('name classes, even those declared further down', () => {
    expect(valueOf('A, classOf<Runnable>(), Exception, Tag, { nested: true }')).toEqual([
      { class: 'demo.A' },
      { class: 'java.lang.Runnable' },
      { class: 'java.lang.Exception' },
      { class: 'demo.Tag' },
      { attributes: { nested: true } },
    ]);
  });
});
