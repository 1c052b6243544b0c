import { expect, it } from 'vitest';
import { pauseAfterEdit } from './typing.ts';

it('waits briefly after a lone key, and longer than the last two gaps between the keys of a word', () => {
  const pauses = [0, 10, 110, 310, 410, 510, 910, 1910].map((time) => pauseAfterEdit(time, 1));
  expect(pauses).toEqual([80, 80, 110, 220, 220, 110, 300, 80]);
});

it('does not wait after a paste', () => {
  expect(pauseAfterEdit(5000, 60)).toBe(0);
  expect(pauseAfterEdit(6000, -60)).toBe(80);
});
