// The arrows to and from closed groups.
import { groupBy } from '../../lang/groups.ts';
import type { Arrow, Box } from './diagram.ts';
import type { BeanEdge } from './model.ts';

/** The files of a real project nearly all refer to one another, and past this many arrows that shows nothing. */
const MAX_BUNDLES = 14;

export interface Link {
  edge: BeanEdge;
  from: Box;
  to: Box;
}

/** `focus` is the box that all the others are drawn for, and it keeps its arrows. */
export function bundlesOf(links: Link[], focus?: string): { bundles: Arrow[]; isThinned: boolean } {
  const all = [...groupBy(links, ({ from, to }) => `bundle ${from.id} → ${to.id}`)];
  const isThinned = all.length > MAX_BUNDLES;
  const bundles = (isThinned ? thinned(all, focus) : all).map(([id, bundle]): Arrow => {
    const [{ from, to }] = bundle;
    const words: Arrow['words'] = ['', bundle.length > 1 ? `×${bundle.length}` : ''];
    return { id, from: from.id, to: to.id, kind: 'bundle', edges: bundle.map(({ edge }) => edge.id), words };
  });
  return { bundles, isThinned };
}

function thinned(all: [string, Link[]][], focus: string | undefined): [string, Link[]][] {
  if (focus === undefined) return strongest(all);
  // Each box keeps the strongest arrow that leads towards the focus, which is why it is there.
  const byWeight = all.toSorted(([, a], [, b]) => b.length - a.length);
  const reached = new Set([focus]);
  const kept: typeof all = [];
  for (const id of reached) {
    for (const bundle of byWeight) {
      const [{ from, to }] = bundle[1];
      const other = from.id === id ? to.id : to.id === id ? from.id : undefined;
      if (other === undefined || (id !== focus && reached.has(other))) continue;
      reached.add(other);
      kept.push(bundle);
    }
  }
  return [
    ...new Set([
      ...kept,
      ...strongest(all.filter(([, [{ from, to }]]) => !reached.has(from.id) || !reached.has(to.id))),
    ]),
  ];
}

/** From each closed group, the one arrow to the closed group that it needs most. */
function strongest(all: [string, Link[]][]): [string, Link[]][] {
  const betweenGroups = all.filter(([, [{ from, to }]]) => from.kind === 'group' && to.kind === 'group');
  const byWeight = betweenGroups.sort(([, a], [, b]) => b.length - a.length);
  return [...groupBy(byWeight, ([, [{ from }]]) => from).values()].map(([heaviest]) => heaviest);
}
