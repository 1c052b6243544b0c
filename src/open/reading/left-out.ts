/** What was given and not kept, nearest the root first. A folder of which nothing was kept stands for all that is in it. */
export function leftOutOf(given: string[], kept: string[]): string[] {
  const reached = new Set(kept.flatMap(stepsTo));
  const lost = new Set(given.flatMap((path) => stepsTo(path).find((step) => !reached.has(step)) ?? []));
  const depth = (path: string): number => path.replace(/\/$/, '').split('/').length;
  return [...lost].sort(
    (a, b) => depth(a) - depth(b) || Number(a[0] === '.') - Number(b[0] === '.') || (a < b ? -1 : 1),
  );
}

/** `a/`, `a/b/` and `a/b/c.xml` */
function stepsTo(written: string): string[] {
  const path = written.replaceAll('\\', '/').replace(/^\.\//, '');
  return [...Array.from(path.matchAll(/\//g), ({ index }) => path.slice(0, index + 1)), path];
}
