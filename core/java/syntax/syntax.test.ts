import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { unpack } from '../code.ts';
import { loadJavaParser, parseJava } from './java.ts';

await loadJavaParser();

const inMethod = (code: string) => `class A {\n  void f() {\n${code}\n  }\n}\n`;
const inClass = (code: string) => `class A {\n${code}\n}\n`;

function typeOf(text: string) {
  const { failure, types } = parseJava('demo/A.java', text);
  expect(failure).toBeUndefined();
  return types[0];
}

const statementsOf = (code: string): any[] => unpack(typeOf(inMethod(code)).methods[0].body!).statements;
const expressionOf = (code: string): any => statementsOf(`x = ${code};`)[0].expression.value;

const MODERN = `package demo;
import static java.util.Map.*;
@Deprecated(since = "1" + 'a') public sealed interface Shape<T extends Number & Comparable<T>> permits Dot {
  enum Kind { ROUND(1) { int size() { return 2; } }; Kind(int n) {} static { new int[] {1}[0]++; } }
  record Dot(int x, String... names) implements Shape<Long> { Dot { assert x > 0 : "x"; } }
  default int area(java.util.List<? super T> all) throws Exception {
    outer: for (var each : all) try (var in = open()) { continue outer; } catch (A | B _) { } finally { }
    Runnable r = () -> { class Local { } new Object() { void g() { Shape.this.area(null); } }; };
    return switch (this) { case Dot(int x, _) when x > 1 -> (int) x; case null, default -> { yield 0; } };
  }
}`;

describe('parsing Java', () => {
  it('reads the declarations of Java 21', () => {
    const shape = typeOf(MODERN);
    expect(shape).toMatchObject({
      permits: [{ name: 'Dot' }],
      typeParameters: [{ bound: { name: 'Number' }, moreBounds: [{ name: 'Comparable' }] }],
      types: [
        { creations: [{ name: 'ROUND', body: { methods: [{ name: 'size' }] } }], initializers: [{ isStatic: true }] },
        { constructors: [{ isCompact: true, parameters: [{ name: 'x' }, { isVarArgs: true }] }] },
      ],
      methods: [
        { parameters: [{ type: { args: [{ name: '?', isLowerBound: true }] } }], selfCalls: [{ method: 'open' }] },
      ],
    });
    expect((unpack(shape.methods[0].body!).statements[2] as any).value.cases).toMatchObject([
      { pattern: { components: [{ name: 'x' }, { name: '_' }] }, guard: { operator: '>' }, isDefault: false },
      { constants: [{ kind: 'null' }], isDefault: true },
    ]);
  });

  it('reads a compact source file, a module import and statements before super()', () => {
    const text = 'import module java.base;\nint n = 1;\nvoid main() {}\nclass B { B() { int a = 1; super(); } }';
    const { imports, types } = parseJava('demo/Hello.java', text);
    expect(imports).toContainEqual(expect.objectContaining({ name: 'java.util', isWildcard: true }));
    expect(types).toMatchObject([
      { name: 'Hello', isImplicit: true, fields: [{ name: 'n' }], methods: [{ name: 'main' }] },
    ]);
    expect(unpack(types[0].types[0].constructors[0].body!).statements.map(({ kind }) => kind)).toEqual([
      'variables',
      'construct',
    ]);
  });

  it.each([
    ['(a) - 1', { kind: 'binary', operator: '-' }],
    ['(a) + b * c', { kind: 'binary', operator: '+', right: { operator: '*' } }],
    ['(a.b) - (c)', { kind: 'binary', operator: '-' }],
    ['-(a) + f(b.c) - 1', { left: { left: { kind: 'unary' }, right: { args: [{ kind: 'select', name: 'c' }] } } }],
    ['(a & b) - 1', { kind: 'binary', operator: '-' }],
    ['(int) -a + b', { kind: 'binary', left: { kind: 'cast', operand: { kind: 'unary' } } }],
    ['(A) (b).c()', { kind: 'cast', operand: { kind: 'call' } }],
    ['f(a < b, c > d)', { args: [{ operator: '<' }, { operator: '>' }] }],
    ['a < b || c > (d)', { operator: '||' }],
    ['a /* */ . // .\n b', { kind: 'select', name: 'b', at: [4, 2, 4, 3] }],
    ['A.super::f', { target: { kind: 'super', qualifier: { name: 'A' } } }],
    ['a.b::f', { target: { kind: 'select' } }],
    ['int[]::new', { target: { kind: 'type', type: { dimensions: 1 } }, name: 'new' }],
    ['new int[2][]', { type: { dimensions: 2 }, sizes: [{ text: '2' }] }],
    ['0xFF_ffL', { type: 'long', text: '0xFFff' }],
    ['0xF', { type: 'int', text: '0xF' }],
    ['1e3f', { type: 'float', text: '1e3' }],
    ['-2147483648', { operand: { text: '2147483648' } }],
    [String.raw`"😀\u00e9\101\s\\u0041//"`, { value: '😀éA \\u0041//' }],
    [String.raw`'\u005c''`, { kind: 'char', value: 39 }],
    [String.raw`\u0061b`, { kind: 'name', name: 'ab' }],
    ['"a\u00a0b"', { value: 'a\u00a0b' }],
    ['"""\r\n   a"b \r\n    c\\\r\n   d\r\n  """', { value: ' a"b\n  c d\n' }],
  ])('reads %s', (code, expected) => {
    expect(expressionOf(code)).toMatchObject(expected);
  });

  it.each(['\n', '\r\n', '\r'])('counts lines that end in %j, and columns in UTF-16 units', (end) => {
    const { fields } = typeOf(`\ufeffclass A { // one${end}/*😀*/\u00a0int a;${end}}`);
    expect(fields[0].source).toMatchObject({ line: 2, column: 12, endColumn: 13 });
  });

  it('groups a long concatenation, and keeps its order', () => {
    const terms = Array.from({ length: 5000 }, (_, index) => (index % 2 ? `"${index}"` : `a${index}`));
    const leaves = (each: any, depth: number): [string, number][] =>
      each.kind === 'binary'
        ? [...leaves(each.left, depth + 1), ...leaves(each.right, depth + 1)]
        : [[each.name ?? `"${each.value}"`, depth]];
    const found = leaves(expressionOf(terms.join(' + ')), 0);
    expect(found.map(([text]) => text)).toEqual(terms);
    expect(Math.max(...found.map(([, depth]) => depth))).toBeLessThan(200);
  });

  it('refuses what is nested too deep, and goes on working', () => {
    const { failure } = parseJava('A.java', inMethod(`x = ${'f('.repeat(30_000)}${')'.repeat(30_000)};`));
    expect(failure?.message).toContain('too deep');
    expect(typeOf('class A {}').name).toBe('A');
  });
});

describe('syntax errors', () => {
  // Each line is the one that javac gives.
  it.each([
    [inMethod('int x = 5\n\n// note\nint y;'), 3, "a ; is missing after 'int x = 5'"],
    [inMethod('f(1, 2;'), 3, 'a ) is missing'],
    [inMethod('f(1,\n);'), 4, 'a value is missing'],
    [inMethod('f("a" x);'), 3, 'a + or a comma'],
    [inMethod('f("a);\ng("b");'), 3, 'string is not closed'],
    [inMethod("f('ab');"), 3, 'exactly one character'],
    [inMethod('f("c:\\dir");'), 3, '\\d is not an escape'],
    [inMethod('f(“a);'), 3, 'typographic quote'],
    [inMethod('/* a\nf();'), 3, 'comment is never closed'],
    [inMethod('if (x);\n{ }\nelse { }'), 5, 'else belongs to no if'],
    [inMethod('else x = 1;'), 3, 'else belongs to no if'],
    [inMethod('try { }\nf();'), 3, 'no catch and no finally'],
    [inMethod('x == 1;'), 3, 'does nothing as a statement'],
    [inMethod('int class = 1;'), 3, 'cannot be used as a name'],
    [inMethod('if (x)\nint y = 1;'), 4, 'whole body'],
    [inMethod('for (String s in all) { }'), 3, 'colon'],
    [inMethod('long x = 2147483648;'), 3, 'too large for an int'],
    [inMethod('private int x;'), 3, 'cannot be private'],
    [inMethod('    if (x) {\n      f();'), 6, 'the { on line 3'],
    [inMethod('f();\n}\ng();'), 5, 'outside any method'],
    [inClass('void g() {\n\npublic void h() {\n}'), 4, 'h is inside another method'],
    [inClass('g() { }'), 2, 'no return type'],
    [inClass('System.out.println("a");'), 2, 'outside any method'],
    [inClass('}'), 3, 'one too many'],
    [inClass('}\nvoid h() { }'), 3, 'one } too many'],
    ['class A { }\nimport a.B;', 2, 'before the first class'],
    ['Output:\nhello', 1, 'text outside any class'],
  ])('%j', (text, line, words) => {
    expect(parseJava('A.java', text).failure).toMatchObject({
      code: 'unreadable-java',
      source: { line },
      message: expect.stringContaining(words),
    });
  });

  it('gives damaged source a unit or a failure inside the file, and never throws', () => {
    const pieces = MODERN.match(/\w+|\s+|./g)!;
    const junk = fc.constantFrom(
      '',
      '"',
      "'",
      '\\',
      '\\u00',
      '/*',
      '"""',
      '\r',
      '#',
      '😀',
      '\0',
      '_',
      '0',
      'var',
      'this',
    );
    const damage = fc.tuple(fc.nat(pieces.length - 1), fc.nat(3), fc.oneof(junk, fc.constantFrom(...pieces)));
    fc.assert(
      fc.property(fc.array(damage, { minLength: 1, maxLength: 3 }), (changes) => {
        const damaged = [...pieces];
        for (const [at, count, piece] of changes) damaged.splice(at, count, piece);
        const text = damaged.join('');
        const { failure } = parseJava('A.java', text);
        if (!failure) return;
        expect(failure.message).not.toMatch(/undefined|too deep/);
        expect(failure.source!.line).toBeLessThanOrEqual(text.split(/\r\n?|\n/).length);
      }),
      { seed: 15, numRuns: 120 },
    );
  });
});
