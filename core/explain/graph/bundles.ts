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

export function bundlesOf(links: Link[]): { bundles: Arrow[]; isThinned: boolean } {
  const all = [...groupBy(links, ({ from, to }) => `bundle ${from.id} → ${to.id}`)];
  const isThinned = all.length > MAX_BUNDLES;
  const bundles = (isThinned ? strongest(all) : all).map(([id, bundle]): Arrow => {
    const [{ from, to }] = bundle;
    const words: Arrow['words'] = ['', bundle.length > 1 ? `×${bundle.length}` : ''];
    return { id, from: from.id, to: to.id, kind: 'bundle', edges: bundle.map(({ edge }) => edge.id), words };
  });
  return { bundles, isThinned };
}

/** From each closed group, the one arrow to the closed group that it needs most. */
function strongest(all: [string, Link[]][]): [string, Link[]][] {
  const betweenGroups = all.filter(([, [{ from, to }]]) => from.kind === 'group' && to.kind === 'group');
  const byWeight = betweenGroups.sort(([, a], [, b]) => b.length - a.length);
  return [...groupBy(byWeight, ([, [{ from }]]) => from).values()].map(([heaviest]) => heaviest);
}
