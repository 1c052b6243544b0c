import { expect, it } from 'vitest';
import { editedText } from './text-edits.ts';

it('applies edits in any order, across any line ends', () => {
  const edit = (line: number, column: number, endColumn: number, text: string) => ({
    range: { file: 'a', line, column, endLine: line, endColumn },
    text,
  });
  expect(editedText('one\r\ntwo\nthree', [edit(3, 1, 6, '3'), edit(1, 1, 1, '>'), edit(2, 2, 3, 'W')])).toBe(
    '>one\r\ntWo\n3',
  );
});
