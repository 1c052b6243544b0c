import { describe, expect, it } from 'vitest';
import { project, wiring } from '../fixtures/java-projects.ts';
import { workspaceOf } from '../testing.ts';
import { loadParsers, parseSource } from './parse.ts';
import { JavaProject } from './project.ts';
import { SourceCache } from './sources.ts';

await loadParsers();

const describeOne = (text: string) => new JavaProject([parseSource('A.java', text)]).classes;

describe('reading Java', () => {
  it('follows constants through classes, static imports and arithmetic', () => {
    const [a] = describeOne(`import static org.springframework.core.Ordered.LOWEST_PRECEDENCE;
      @Tag(text = A.Keys.PREFIX + "\\u0041\\t" + (1 + 2 * 3) / 2, order = LOWEST_PRECEDENCE - 0x10, colour = A.Colour.RED, what = unknown())
      class A { interface Keys { String PREFIX = """
          k.""" ; } enum Colour { RED } }`);
    expect(a.annotations![0].attributes).toEqual({ text: 'k.A\t3', order: 2147483631, colour: 'RED' });
  });

  // The values are those that Java 17 prints.
  it.each([
    ['1.0 / 2', 0.5],
    ['HALF / 2', 0.5],
    ['"v" + 1.0', 'v1.0'],
    ['"" + 1e3f', '1000.0'],
    ['7 / 2', 3],
    ['-7 % 3', -1],
    ['(int) 2.9', 2],
    ['(byte) 200', -56],
    ['Integer.MAX_VALUE + 1', -2147483648],
    ['BIG * 4', 4294967296],
    ['0xFFFFFFFF', -1],
    ['010', 8],
    ['1 << 2 + 1', 8],
    ['-16 >>> 28', 15],
    ['-16 >> 2', -4],
    ['1L << 33', 8589934592],
    ['1 << 33', 2],
    ['~5', -6],
    ['6 ^ 3 | 8 & 12', 13],
    ['1 < 2 ? "a" : "b"', 'a'],
    ['2 >= 3 || !true && true', false],
    ['1 == 1.0', true],
    ['-2147483648', -2147483648],
  ])('gives the constant %s the value %s', (expression, value) => {
    const [a] = describeOne(`@Tag(${expression})
      class A { static final double HALF = 1; static final long BIG = 1 << 30; }`);
    expect(a.annotations![0].attributes).toEqual({ value });
  });

  it('reads Optional, @Nullable, arrays, varargs and bounded wildcards', () => {
    const [a] = describeOne(`import java.util.*;
      class A<T> { void m(Optional<T> a, @Nullable String b, int c[], List<? extends A<T>> d, long... e) {} }`);
    expect(a.methods![0].parameters).toMatchObject([
      { type: { name: 'java.util.Optional', args: [{ name: 'T', variable: true }] }, optional: true },
      { type: { name: 'java.lang.String' }, optional: true },
      { type: { array: true, args: [{ name: 'int' }] } },
      { type: { name: 'java.util.List', args: [{ name: '?', args: [{ name: 'A' }] }] } },
      { type: { array: true, args: [{ name: 'long' }] }, rest: true },
    ]);
  });

  it('reads a file with a byte-order mark, CRLF and no-break spaces like a clean one', () => {
    const clean = 'class A {\n  int size;\n}\n';
    expect(describeOne(`\ufeff${clean.replaceAll('\n', '\r\n').replace('  ', '\u00a0\u00a0')}`)[0].fields).toEqual(
      describeOne(clean)[0].fields,
    );
  });

  it('reports a file that it cannot parse, and wires the rest with no false error', async () => {
    const { beans, problems } = await wiring(
      project({ Till: '@Service class Till {\n void open( }', Shop: '@Service class Shop { Shop(Till till) {} }' }),
    );
    expect(beans).toEqual({ shop: [] });
    expect(problems).toMatchObject([
      { code: 'unreadable-java', severity: 'warning', file: 'src/main/java/shop/Till.java', line: 3 },
    ]);
  });

  it('parses again only the file that has changed', () => {
    const cache = new SourceCache();
    const files = workspaceOf(project({ A: 'class A {}', B: 'class B {}' })).files;
    for (const file of cache.missingAmong(files)) cache.add(file, parseSource(file.path, file.text));
    const edited = { ...files[1], text: 'class C {}' };
    expect(cache.missingAmong([files[0], edited])).toEqual([edited]);
  });
});
