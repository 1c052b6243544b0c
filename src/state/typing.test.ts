import { expect, it } from 'vitest';
import { pauseAfterEdit } from './typing.ts';

it('waits briefly after a lone edit, and longer than the gaps between the keys of a word', () => {
  expect([0, 10, 110, 310, 710, 1710].map(pauseAfterEdit)).toEqual([80, 80, 125, 250, 300, 80]);
});
