import { groupBy } from '../../lang/groups.ts';
import type { BeanEdge } from './model.ts';

/** Marks the edges that lie on a ring of beans that each need the next in order to be made. */
export function markCycles(all: Iterable<BeanEdge>): void {
  const edges = [...all].filter(
    ({ kind, isDeferred, isTied }) => kind !== 'advises' && kind !== 'lookup' && !isDeferred && !isTied,
  );
  const component = strongComponents(edges);
  for (const edge of edges) if (component.get(edge.from) === component.get(edge.to)) edge.isInCycle = true;
}

/** Kosaraju's algorithm. It uses no recursion, since a chain may be thousands of beans long. */
export function strongComponents<K>(edges: { from: K; to: K }[]): Map<K, K> {
  const incoming = groupBy(edges, ({ to }) => to);
  const component = new Map<K, K>();
  for (const root of finishingOrder(edges).reverse()) {
    const pending = [root];
    for (const key of pending) {
      if (component.has(key)) continue;
      component.set(key, root);
      for (const { from } of incoming.get(key) ?? []) pending.push(from);
    }
  }
  return component;
}

function finishingOrder<K>(edges: { from: K; to: K }[]): K[] {
  const unvisited = groupBy(edges, ({ from }) => from);
  const seen = new Set<K>();
  const finished: K[] = [];
  for (const root of unvisited.keys()) {
    if (seen.has(root)) continue;
    seen.add(root);
    for (const path = [root]; path.length > 0;) {
      const next = unvisited.get(path.at(-1)!)?.pop()?.to;
      if (next === undefined) finished.push(path.pop()!);
      else if (!seen.has(next)) {
        seen.add(next);
        path.push(next);
      }
    }
  }
  return finished;
}
