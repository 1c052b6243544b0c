/** Whether `items` fit `patterns`, in which a gap stands for any number of items. It never backtracks more than one gap. */
export function matchesSequence<P, T>(
  patterns: ArrayLike<P>,
  items: ArrayLike<T>,
  isGap: (pattern: P) => boolean,
  fits: (pattern: P, item: T) => boolean,
): boolean {
  let [at, gap, resumeFrom] = [0, -1, 0];
  for (let item = 0; item < items.length;) {
    if (at < patterns.length && isGap(patterns[at])) [gap, resumeFrom] = [at++, item];
    else if (at < patterns.length && fits(patterns[at], items[item])) [at, item] = [at + 1, item + 1];
    else if (gap >= 0) [at, item] = [gap + 1, ++resumeFrom];
    else return false;
  }
  while (at < patterns.length && isGap(patterns[at])) at++;
  return at === patterns.length;
}

/** `*` stands for any text. */
export function matchesWildcard(pattern: string, text: string): boolean {
  if (!pattern.includes('*')) return pattern === text;
  return matchesSequence(
    pattern,
    text,
    (mark) => mark === '*',
    (a, b) => a === b,
  );
}
