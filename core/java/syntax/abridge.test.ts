import { describe, expect, it } from 'vitest';
import { abridge } from './abridge.ts';
import { flatTreeOf, javaParser, kinds, loadJavaParser } from './grammar.ts';
import { outline } from './literals.ts';

await loadJavaParser();

const inMethod = (code: string): string => `class A { void m() { ${code} } }`;

describe('the abridged text', () => {
  it('has one letter for each name, and only the spaces that may matter', () => {
    const text = 'import a.b.Shop;\n/* note */ class Till { int total = count( "ab" ) + +1_0; }';
    expect(abridge(outline(text)).text).toBe("import x.x;class x{int x = x('x')+ +1_0;}");
  });

  it.each([
    'package a.b; import static a.B.*; import a . b.C; import a.record.D; import module java.base; @interface M {}',
    'sealed interface S permits A, B {} non-sealed class A implements S {} record B(int when, int... $to) {}',
    'open module a.b { requires transitive c.d; provides e.F with g.H; exports i to j; }',
    inMethod('double d = 1.e5 + 1.f + 0x1.fp3 + .5e-3 + 1. + x1.y + 10L;'),
    inMethod('String größe = "" + \'a\' + """\n x""" + é1.ö; var _ = a - -b; int _a, a_;'),
    inMethod('switch (o) { case A a when a.b() -> { yield 1; } case null, default -> c(A.class, A::new); }'),
    inMethod('STR . "x";'),
    inMethod('int 1a;'),
    inMethod('a b c;'),
    inMethod('x = "a" "b";'),
    inMethod('x = a > > b;'),
    'import a.b.C import d.E;',
  ])('gives the nodes of the whole text, or its refusal: %s', (text) => {
    const whole = javaParser().parse(outline(text))!.rootNode;
    const flat = flatTreeOf(outline(text));
    expect(flat === undefined).toBe(whole.hasError);
    const placesIn = (node: typeof whole): string[] => [
      ...node.children.flatMap((child) => placesIn(child!)),
      `${node.type} ${node.startIndex} ${node.endIndex}`,
    ];
    const places = placesIn(whole);
    for (let at = 0; flat && at < flat.length; at += 5)
      expect(places).toContain(`${kinds[flat[at]].type} ${flat[at + 2]} ${flat[at + 3]}`);
  });
});
