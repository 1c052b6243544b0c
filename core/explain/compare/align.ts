// Finds, for what one side has, its counterpart on the other.
import { diffArrays } from 'diff';
import { addToGroup } from '../../lang/groups.ts';
import type { Cell, Entry, Row } from './model.ts';

/** The search for the fewest differences takes their number squared. Past this, only the two ends are matched. */
export const MOST_EDITS = 2000;

/** A place in each of two lists. */
type Pair = [before: number | undefined, after: number | undefined];

/** For things that have names. What is gone stays behind the row that it followed. */
export function byKey(before: readonly Entry[], after: readonly Entry[]): Row[] {
  const earlier = new Map(before.map((entry) => [entry.key, entry]));
  const later = new Set(after.map(({ key }) => key));
  const gone = new Map<string | undefined, Row[]>();
  let kept: string | undefined;
  for (const entry of before) {
    if (later.has(entry.key)) kept = entry.key;
    else addToGroup(gone, kept, rowOf(entry, undefined));
  }
  const rows = after.flatMap((entry) => [rowOf(earlier.get(entry.key), entry), ...(gone.get(entry.key) ?? [])]);
  return [...(gone.get(undefined) ?? []), ...rows];
}

/** For things with distinct keys, whose order matters. As few as can be count as moved, each in one row. */
export function byOrder(before: readonly Entry[], after: readonly Entry[]): Row[] {
  const earlier = new Map(before.map((entry) => [entry.key, entry]));
  const later = new Set(after.map(({ key }) => key));
  return pairsOf(keysOf(before), keysOf(after)).flatMap(([left, right]): Row[] => {
    if (right === undefined) return later.has(before[left!].key) ? [] : [rowOf(before[left!], undefined)];
    const row = rowOf(earlier.get(after[right].key), after[right]);
    return [left === undefined && row.before ? { ...row, change: 'moved' } : row];
  });
}

/** For lines of text. One that has taken the place of another shares its row. */
export function byLine(before: readonly Entry[], after: readonly Entry[]): Row[] {
  const rows: Row[] = [];
  let unanswered = 0;
  for (const [left, right] of pairsOf(keysOf(before), keysOf(after))) {
    if (left === undefined && unanswered > 0) {
      const at = rows.length - unanswered--;
      rows[at] = { ...rows[at], subject: after[right!].subject, change: 'changed', after: after[right!] };
      continue;
    }
    rows.push(rowOf(left === undefined ? undefined : before[left], right === undefined ? undefined : after[right]));
    unanswered = right === undefined ? unanswered + 1 : 0;
  }
  return rows;
}

function rowOf(before: Entry | undefined, after: Entry | undefined): Row {
  const [was, is] = [before, after].map((cell) => cell !== undefined && !cell.isAbsent);
  const change = was === is ? (is && !isSame(before!, after!) ? 'changed' : 'same') : is ? 'added' : 'removed';
  return { subject: (after ?? before)!.subject, change, before, after };
}

function isSame(a: Cell, b: Cell): boolean {
  return a.facts.length === b.facts.length && a.facts.every((fact, at) => fact === b.facts[at]);
}

function keysOf(entries: readonly Entry[]): string[] {
  return entries.map(({ key }) => key);
}

/** Every place of both lists, in order. Between two matches, those of `before` come first. */
function pairsOf(before: string[], after: string[]): Pair[] {
  const pairs: Pair[] = [];
  let [left, right] = [0, 0];
  for (const [nextLeft, nextRight] of [...matchesOf(before, after), [before.length, after.length]]) {
    while (left < nextLeft) pairs.push([left++, undefined]);
    while (right < nextRight) pairs.push([undefined, right++]);
    if (left < before.length) pairs.push([left++, right++]);
  }
  return pairs;
}

function matchesOf(before: string[], after: string[]): number[][] {
  // What only one side has cannot match, and would count against the limit.
  const [lefts, rights] = [placesShared(before, after), placesShared(after, before)];
  const [a, b] = [lefts.map((at) => before[at]), rights.map((at) => after[at])];
  const matches: number[][] = [];
  let [left, right] = [0, 0];
  for (const { count, added, removed } of diffArrays(a, b, { maxEditLength: MOST_EDITS }) ?? commonEnds(a, b)) {
    if (!added && !removed) for (let at = 0; at < count; at++) matches.push([lefts[left + at], rights[right + at]]);
    if (!added) left += count;
    if (!removed) right += count;
  }
  return matches;
}

function placesShared(keys: string[], others: string[]): number[] {
  const known = new Set(others);
  return [...keys.keys()].filter((at) => known.has(keys[at]));
}

function commonEnds(a: string[], b: string[]): { count: number; added?: boolean; removed?: boolean }[] {
  const [head, tail] = endsShared(a, b);
  const middle = [
    { count: a.length - head - tail, removed: true },
    { count: b.length - head - tail, added: true },
  ];
  return [{ count: head }, ...middle, { count: tail }];
}

/** How many items two lists have in common at their start, and then at their end. */
export function endsShared(a: readonly string[], b: readonly string[]): [head: number, tail: number] {
  const shortest = Math.min(a.length, b.length);
  let [head, tail] = [0, 0];
  while (head < shortest && a[head] === b[head]) head++;
  while (head + tail < shortest && a.at(-tail - 1) === b.at(-tail - 1)) tail++;
  return [head, tail];
}
