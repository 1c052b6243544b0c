// The rows of an answer that are in sight, one below the other.
import type { Row } from './model.ts';

export interface Line {
  row: Row;
  depth: number;
  /** Nothing, for a row with none under it. */
  isOpen?: boolean;
}

/** `toggled` are the rows that are no longer as they were at first. It uses no recursion, since a chain may be thousands long. */
export function linesOf(rows: readonly Row[], toggled: ReadonlySet<Row> = new Set()): Line[] {
  const lines: Line[] = [];
  const pending = rows.map((row) => ({ row, depth: 0 })).reverse();
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { row, depth } = next;
    const isOpen = row.rows?.length ? !!row.isFolded === toggled.has(row) : undefined;
    lines.push({ row, depth, isOpen });
    if (isOpen) for (const under of row.rows!.toReversed()) pending.push({ row: under, depth: depth + 1 });
  }
  return lines;
}

/** As indented text, for the clipboard. */
export function outlineOf(rows: readonly Row[]): string {
  const all = new Set(rows);
  for (const row of all) for (const under of row.rows ?? []) all.add(under);
  const lines = linesOf(rows, new Set([...all].filter(({ isFolded }) => isFolded)));
  const textOf = ({ title, tag, detail }: Row): string =>
    `${title}${tag ? ` [${tag.text}]` : ''}${title && detail ? ': ' : ''}${detail ?? ''}`;
  return lines.map(({ row, depth }) => '  '.repeat(Math.min(depth, MAX_INDENT)) + textOf(row)).join('\n');
}

/** Deeper rows are set no further in. */
export const MAX_INDENT = 14;
