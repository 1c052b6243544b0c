import type { InspectedProblem } from '../core/explain/inspection.ts';

/** Text from a workspace stays on its line, and cannot steer the terminal. */
export function printable(text: string): string {
  return text.replace(/\s*[\r\n]\s*/g, ' ').replace(/\p{Cc}/gu, (control) => (control === '\t' ? ' ' : '\ufffd'));
}

/** A problem that has no place of its own is put at the start of `whole`, so that every line has the same form. */
export function problemLine({ file, line, column, severity, code, message }: InspectedProblem, whole: string): string {
  return printable(`${file ?? whole}:${line ?? 1}:${column ?? 1}: ${severity} ${code}: ${message}`);
}

const WIDEST_COLUMN = 60;

export function table(rows: string[][]): string {
  const cells = rows.map((row) => row.map(printable));
  const widths = cells[0].map((_, column) =>
    Math.min(
      WIDEST_COLUMN,
      cells.reduce((width, row) => Math.max(width, row[column].length), 0),
    ),
  );
  return cells
    .map((row) =>
      row
        .map((cell, column) => cell.padEnd(widths[column]))
        .join('  ')
        .trimEnd(),
    )
    .join('\n');
}
