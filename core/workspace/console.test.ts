import { format } from 'node:util';
import { describe, expect, it } from 'vitest';
import { runFiles } from '../testing.ts';
import { MAX_TRACED_OUTPUT } from './console.ts';
import { formatArguments } from './format-value.ts';

class Cart {
  items = ['tea'];
  owner = null;
}

describe("a workspace's console", () => {
  it.each([
    [['text', 1, -0, 2n, true, null, undefined]],
    [[['a', [1, [2, [3]]]], [], {}]],
    [[new Cart(), Cart, () => 1, { 'a-b': 1, c: { d: { e: { f: 1 } } } }]],
    [[new Map([['a', new Set([1])]]), new Date(0), /x/g]],
    [['%s is %d%% %j', 'it', '5', { a: 1 }, 'more']],
    [['100%', 'sure']],
  ])('prints %o as Node does', (values) => {
    expect(formatArguments(values)).toBe(format(...values));
  });

  it('calls no getter and ends at a cycle', () => {
    const ring: any = {
      get costly() {
        throw new Error('called');
      },
    };
    ring.self = ring;
    expect(formatArguments([ring])).toBe('{ costly: [Getter], self: [Circular] }');
  });

  it('prints an exception with its causes', () => {
    expect(formatArguments([new Error('outer', { cause: new RangeError('inner') })])).toBe(
      'Error: outer\nCaused by: RangeError: inner',
    );
  });

  it('takes System.out too', async () => {
    const { lines } = await runFiles({
      'a.ts': `import { System } from 'beanscope'; export function main() { System.out.println('100%% hi'); }`,
    });
    expect(lines).toEqual(['100%% hi']);
  });

  it('prints everything, but keeps only so much in the trace', async () => {
    const run = await runFiles({
      'a.ts': `export function main() { for (let i = 0; i < 30; i++) console.log('x'.repeat(99_999)); }`,
    });
    expect(run.lines).toHaveLength(30);
    expect(
      run
        .events('output')
        .map(({ text }) => text)
        .join('').length,
    ).toBeLessThanOrEqual(MAX_TRACED_OUTPUT);
    expect(run.events('capped')).toMatchObject([{ what: 'output', limit: MAX_TRACED_OUTPUT }]);
  });
});
