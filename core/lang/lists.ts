/** The empty list that all may share, so nothing may be pushed to it. */
export const NONE: never[] = [];

/**
 * The list with one more item. Most lists here hold three at most, and `push` would make room for seventeen. It uses no
 * literal: V8 may decide that all of a literal's objects are long-lived, and they would keep a dropped context alive.
 */
export function appended<T>(list: T[], item: T): T[] {
  if (list.length < 3) return list.toSpliced(list.length, 0, item);
  list.push(item);
  return list;
}

/** `map`, for lists that are kept in great numbers and are mostly empty. */
export function mapped<T, R>(list: readonly T[], convert: (item: T, index: number) => R): R[] {
  return list.length === 0 ? NONE : list.map(convert);
}

/** `Iterator.prototype.some`, which Node 20 lacks. */
export function some<T>(items: Iterable<T>, passes: (item: T) => boolean): boolean {
  for (const item of items) if (passes(item)) return true;
  return false;
}

/** A binary search: how many of the first `length` positions pass a test that, once it has failed, never passes again. */
export function countWhile(length: number, passes: (position: number) => boolean): number {
  let low = 0;
  for (let high = length; low < high;) {
    const middle = (low + high) >> 1;
    if (passes(middle)) low = middle + 1;
    else high = middle;
  }
  return low;
}
