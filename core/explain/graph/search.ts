import type { BeanNode } from './model.ts';
import { titleOf } from './names.ts';

/** The beans whose name, alias or class has the text in it, best first. Case does not count. */
export function searchBeans(beans: Iterable<BeanNode>, query: string): BeanNode[] {
  const wanted = query.trim().toLowerCase();
  if (!wanted) return [];
  const rankOf = (node: BeanNode): number => {
    const names = [titleOf(node), ...node.aliases, ...(node.kind === 'inner' ? [] : [node.name])];
    const lower = names.map((name) => name.toLowerCase());
    return [
      lower.includes(wanted),
      lower.some((name) => name.startsWith(wanted)),
      lower.some((name) => name.includes(wanted)),
      [node.className, node.productClass].some((name) => name?.toLowerCase().includes(wanted)),
    ].indexOf(true);
  };
  return [...beans]
    .map((node) => ({ node, rank: rankOf(node) }))
    .filter(({ rank }) => rank >= 0)
    .sort((a, b) => a.rank - b.rank)
    .map(({ node }) => node);
}
