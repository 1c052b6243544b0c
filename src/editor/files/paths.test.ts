import { describe, expect, it } from 'vitest';
import { objectionTo, tidyPath, treeRows } from './paths.ts';

describe('paths', () => {
  it('are tidied as they are typed or pasted', () => {
    expect(tidyPath(' .\\shop//cart.ts ')).toBe('shop/cart.ts');
  });

  it('are refused with a reason', () => {
    const objection = (path: string) => objectionTo(path, ['shop/Cart.ts']);
    expect(objection('shop/cart.ts')).toBe('shop/Cart.ts exists already.');
    expect(objection('shop')).toBe('shop exists already.');
    expect(objection('shop/Cart.ts/a.ts')).toBe('shop/Cart.ts is a file, not a folder.');
    expect(objection('../a.ts')).toContain('inside the workspace');
    expect(objection('shop/Till.ts')).toBeUndefined();
  });

  it('make a tree with folders first and lone folders joined', () => {
    const rows = treeRows(['a.xml', 'src/main/b10.ts', 'src/main/b2.ts', 'shut/c.ts'], ['empty'], new Set(['shut']));
    expect(rows.map(({ label, depth }) => ' '.repeat(depth) + label)).toEqual([
      'empty',
      'shut',
      'src/main',
      ' b2.ts',
      ' b10.ts',
      'a.xml',
    ]);
  });
});
