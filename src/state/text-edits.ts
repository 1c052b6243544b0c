import { SourceText } from '../../core/lang/source-text.ts';
import type { TextEdit } from '../../core/lang/source.ts';

/** Each edit's range is in `text` as it was before any of them. */
export function editedText(text: string, edits: TextEdit[]): string {
  const source = new SourceText('', text);
  const inOrder = edits.toSorted(({ range: a }, { range: b }) => a.line - b.line || a.column - b.column);
  let result = '';
  let copied = 0;
  for (const { range, text: replacement } of inOrder) {
    const [start, end] = source.offsetsOf(range);
    result += text.slice(copied, start) + replacement;
    copied = Math.max(copied, end);
  }
  return result + text.slice(copied);
}
