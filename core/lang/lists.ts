/** The list with one more item. Most lists here hold one or two, and `push` would make room for seventeen. */
export function appended<T>(list: T[], item: T): T[] {
  if (list.length < 2) return list.length === 0 ? [item] : [list[0], item];
  list.push(item);
  return list;
}
