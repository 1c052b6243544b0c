/** Like `filter`, but when every item passes, as in most files, it gives the list itself. */
export function kept<T>(items: T[], passes: (item: T) => boolean): T[] {
  for (let at = 0; at < items.length; at++)
    if (!passes(items[at])) return [...items.slice(0, at), ...items.slice(at + 1).filter(passes)];
  return items;
}
