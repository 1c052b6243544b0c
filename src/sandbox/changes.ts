// A sandbox that is used again is sent only the files that have changed.

/** Each item, or its place in the list that was sent before. */
export type Changes<T> = (T | number)[];

export function changesFrom<T extends object>(before: readonly T[] = [], now: readonly T[] = []): Changes<T> {
  const places = new Map(before.map((item, place) => [item, place]));
  return now.map((item) => places.get(item) ?? item);
}

export function withChanges<T extends object>(before: readonly T[] = [], changes: Changes<T>): T[] {
  return changes.map((each) => (typeof each === 'number' ? before[each] : each));
}
