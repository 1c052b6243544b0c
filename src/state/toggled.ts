/** A copy of the set, with the item put in or taken out. */
export function toggled<T>(set: Iterable<T>, item: T): Set<T> {
  const copy = new Set(set);
  if (!copy.delete(item)) copy.add(item);
  return copy;
}
