// Packages and folders, whose names are paths: shortening them, and gathering them under their parents.
import { addToGroup, groupBy } from '../../lang/groups.ts';

/** A map of fewer says nothing. */
export const MIN_GROUPS = 4;

/**
 * For each name, as many of its last parts as set it apart from the others. A package gets two, unless one of them would
 * be part of a domain such as `com.acme`.
 */
export function distinctEndings(names: string[], separator: '.' | '/'): Map<string, string> {
  const endings = new Map<string, string>();
  let open = [...new Set(names)];
  for (let more = 0; open.length > 0; more++) {
    const byEnding = groupBy(open, (name) => {
      const parts = name.split(separator);
      return parts.slice(-more - (separator === '/' || parts.length === 3 ? 1 : 2)).join(separator);
    });
    const taken = new Set(endings.values());
    for (const [ending, alike] of byEnding) {
      const isFree = alike.length === 1 && !taken.has(ending);
      for (const name of alike) if (isFree || name === ending) endings.set(name, ending);
    }
    open = open.filter((name) => !endings.has(name));
  }
  return endings;
}

/**
 * From a name to the parent that stands for it, so that no more than `most` are left. `names` has each as often as it has
 * members, and the parents with the fewest are taken first.
 */
export function parentsFor(names: string[], separator: string, most: number): Map<string, string> {
  const under = new Map<string, string[]>();
  for (const name of names) {
    const parts = name.split(separator);
    for (let length = parts.length; length > 0; length--)
      addToGroup(under, parts.slice(0, length).join(separator), name);
  }
  const parents = new Map<string, string>();
  let count = new Set(names).size;
  for (const [parent, members] of [...under].sort(
    ([a, some], [b, others]) => some.length - others.length || b.length - a.length,
  )) {
    if (count <= most) break;
    const saved = new Set(members.map((name) => parents.get(name) ?? name)).size - 1;
    if (saved === 0 || count - saved < MIN_GROUPS) continue;
    for (const name of members) parents.set(name, parent);
    count -= saved;
  }
  return parents;
}
