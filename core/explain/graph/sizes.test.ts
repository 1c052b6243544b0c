import { expect, test } from 'vitest';
import { wordsOf } from './sizes.ts';

test.each([
  ['orderService', ['order', 'Service']],
  ['spring/data-source.xml', ['spring/', 'data-', 'source.', 'xml']],
  ['beans.xml 11/15', ['beans.', 'xml ', '11/15']],
])('%s may be broken into %j', (name, words) => {
  expect(wordsOf(name)).toEqual(words);
});
