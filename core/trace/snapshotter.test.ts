import { describe, expect, it } from 'vitest';
import { Snapshotter } from './snapshotter.ts';

describe('the fields of an object', () => {
  it('are given again only when something in them has changed, however deep', () => {
    const snapshots = new Snapshotter();
    const cart = { items: ['tea'], owner: { name: 'a' }, prices: new Map([['tea', 2]]) };
    expect(snapshots.changedFields(cart).map(({ name }) => name)).toEqual(['items', 'owner', 'prices']);
    const changes = [
      () => cart.items.push('jam'),
      () => (cart.items = [...cart.items]),
      () => (cart.owner.name = 'b'),
      () => (cart.owner.name = null),
      () => cart.prices.set('tea', 3),
      () => delete cart.prices,
    ];
    for (const change of changes) {
      expect(snapshots.changedFields(cart)).toBeUndefined();
      change();
      expect(snapshots.changedFields(cart)).toBeDefined();
    }
  });

  it('leave out a getter, which is never called', () => {
    const till = {
      open: true,
      get total() {
        throw new Error('called');
      },
    };
    expect(new Snapshotter().changedFields(till)).toEqual([{ name: 'open', value: { kind: 'literal', text: 'true' } }]);
  });
});
