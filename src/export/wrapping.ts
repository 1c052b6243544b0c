// SVG wraps no text, so its lines are worked out here.
import { textWidth } from '../../core/explain/graph/sizes.ts';
import { element, escapeMarkup, type Attributes } from './markup.ts';
import { MONO } from './picture.ts';

/** Text in one style. */
export interface Run {
  text: string;
  size: number;
  fill: string;
  isCode?: boolean;
  isBold?: boolean;
}

export interface Paragraph {
  rows: Run[][];
  width: number;
  height: number;
}

const LEADING = 17;
const MONO_EMS = 0.6;

function widthOf({ text, size, isCode }: Run): number {
  if (!isCode) return textWidth(text, size);
  return [...text].reduce((sum, character) => sum + (character > '\u2e7f' ? 1 : MONO_EMS) * size, 0);
}

/** It breaks after a space, and inside a word only if that is wider than the room. */
export function wrap(runs: Run[], room: number): Paragraph {
  const rows: Run[][] = [[]];
  let [used, width] = [0, 0];
  function breakRow(): void {
    rows.push([]);
    used = 0;
  }
  for (const run of runs.filter(({ text }) => text)) {
    const words = run.text.split(/(?<=[ \n])/);
    for (const text of words.flatMap((word) => (widthOf({ ...run, text: word }) > room ? [...word] : word))) {
      const needed = widthOf({ ...run, text: text.trimEnd() });
      if (used > 0 && used + needed > room) breakRow();
      const row = rows.at(-1)!;
      const last = row.at(-1);
      if (last && last.fill === run.fill && last.isCode === run.isCode && last.size === run.size) last.text += text;
      else row.push({ ...run, text });
      width = Math.max(width, used + needed);
      used += widthOf({ ...run, text });
      if (text.endsWith('\n')) breakRow();
    }
  }
  const filled = rows.slice(0, rows.findLastIndex((row) => row.some(({ text }) => text.trim())) + 1);
  return { rows: filled, width, height: filled.length * LEADING };
}

/** `y` is its top. */
export function drawParagraph({ rows }: Paragraph, x: number, y: number, attributes: Attributes = {}): string {
  const span = ({ text, size, fill, isCode, isBold }: Run, at: number, row: Run[]): string =>
    element(
      'tspan',
      {
        'font-size': size,
        fill,
        'font-family': isCode ? `'${MONO}', monospace` : undefined,
        'font-weight': isBold ? 600 : undefined,
      },
      escapeMarkup(at === row.length - 1 ? text.trimEnd() : text),
    );
  const place = (at: number): Attributes => ({ x, y: y + (at + 0.76) * LEADING, 'xml:space': 'preserve' });
  return rows.map((row, at) => element('text', { ...place(at), ...attributes }, ...row.map(span))).join('');
}
