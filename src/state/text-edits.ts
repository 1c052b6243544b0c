import type { TextEdit } from '../../core/lang/source.ts';

/** Each edit's range is in `text` as it was before any of them. */
export function editedText(text: string, edits: TextEdit[]): string {
  const lineStarts = [0, ...Array.from(text.matchAll(/\r\n?|\n/g), (match) => match.index + match[0].length)];
  const offsetOf = (line: number, column: number): number => (lineStarts[line - 1] ?? text.length) + column - 1;
  const inOrder = edits.toSorted(({ range: a }, { range: b }) => a.line - b.line || a.column - b.column);
  let result = '';
  let copied = 0;
  for (const { range, text: replacement } of inOrder) {
    result += text.slice(copied, offsetOf(range.line, range.column)) + replacement;
    copied = Math.max(copied, offsetOf(range.endLine, range.endColumn));
  }
  return result + text.slice(copied);
}
