import { expect, it } from 'vitest';
import { importEdit } from './import-edit.ts';

it.each([
  ["import { A } from 'beanscope';", "import { A, B } from 'beanscope';"],
  ["import {\n  A,\n} from 'beanscope';", "import {\n  A, B\n} from 'beanscope';"],
  ["import type { A } from 'beanscope';", "import { B } from 'beanscope';\nimport type { A } from 'beanscope';"],
])('adds a name to %j', (text, expected) => {
  const { offset, insert } = importEdit(text)('B');
  expect(text.slice(0, offset) + insert + text.slice(offset)).toBe(expected);
});
