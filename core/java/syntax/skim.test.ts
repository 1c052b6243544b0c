import { describe, expect, it } from 'vitest';
import { parseAhead } from './ahead.ts';
import { loadJavaParser, parseJava } from './java.ts';
import { skimJava } from './skim.ts';

await loadJavaParser();

const withBodies = (unit) => JSON.stringify(unit, (_, value) => (typeof value === 'function' ? value() : value));

describe('a file that is skimmed', () => {
  it.each([
    'class A { int a() { return 1; } abstract void b(); int c() { return 3; } class B { int d() { return 4; } } int e() { return 5; } }',
    'class A { Runnable r = new Runnable() { public void run() { a(); } }; void a() { class L { void b() { c(); } } } void c() {} }',
    'class A { A() { new Object() { int a() { return 1; } }; } static { b(); } static int b() { return 2; } } class B { void c() {} }',
    'enum E { A { int a() { return 1; } }; int a() { return 2; } }',
    'class A { String a() { return “curly”; } String b() { return "b"; } }',
    'void main() { IO.println(1); }',
  ])('gives the same bodies on demand: %s', (text) => {
    expect(withBodies(skimJava('A.java', text))).toBe(withBodies(parseJava('A.java', text)));
  });

  it('keeps the bodies that construction and final methods reach, and those that name a class', () => {
    const text = `class A { int n = a(); A() { b(); } int a() { return c(); } void b() {} int c() { return a(); }
      final void d() { e(); } void e() {} Object f() { return new B(); } void g() { h(); throw new IllegalStateException(); } void h() {} }`;
    const kept = skimJava('A.java', text).types[0].methods.filter(({ body }) => typeof body === 'string');
    expect(kept.map(({ name }) => name).join('')).toBe('abcdef');
  });

  it('keeps no other body, and gives them in any order', () => {
    const text = 'class A { int a() { return 1; } int b() { return 2; } }';
    const [a, b] = skimJava('A.java', text, parseAhead(text)).types[0].methods;
    expect([b.body(), a.body()]).toEqual([
      expect.stringContaining('"text":"2"'),
      expect.stringContaining('"text":"1"'),
    ]);
  });

  it('still has the faults of its bodies', () => {
    expect(skimJava('A.java', 'class A { void a() { 1 + 2; } }').failure.message).toMatch(/does nothing/);
  });
});
