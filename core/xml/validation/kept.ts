/** Like `filter`, but when every item passes, as in most files, it gives the list itself. */
export function kept<T>(items: T[], passes: (item: T) => boolean): T[] {
  const first = items.findIndex((item) => !passes(item));
  return first < 0 ? items : [...items.slice(0, first), ...items.slice(first + 1).filter(passes)];
}
