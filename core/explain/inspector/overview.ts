// What is worth a look in a run as a whole.
import type { BeanEdge, BeanGraph, BeanNode } from '../graph/index.ts';
import { eventsOf } from './events-of.ts';

export interface Finding {
  title: string;
  note: string;
  beans: BeanNode[];
}

export interface Overview {
  findings: Finding[];
  /** One edge of each set of beans that need one another. */
  cycles: BeanEdge[];
  /** Each bean once, by when it was first ready. */
  order: { id: number; node: BeanNode }[];
}

export function overviewOf(graph: BeanGraph, beans: BeanNode[]): Overview {
  const isNeverMade = ({ key, kind, history }: BeanNode): boolean =>
    kind === 'bean' && eventsOf(graph.index, key, 'create').length === 0 && history.at(-1)?.phase === 'waiting';
  const finding = (title: string, note: string, test: (node: BeanNode) => boolean): Finding => ({
    title,
    note,
    beans: beans.filter(test),
  });
  const findings = [
    finding('Failed', 'They could not be created.', ({ history }) => history.at(-1)?.phase === 'failed'),
    finding('Missing', 'Other beans need them, but they are not defined.', ({ kind }) => kind === 'missing'),
    finding('Behind a proxy', 'Other beans are given the proxy, not the bean itself.', ({ layers }) =>
      layers.some(({ kind }) => kind !== 'woven' && kind !== 'wrapper'),
    ),
    finding('Not created', 'Nothing has asked for them.', isNeverMade),
    finding('Left out', 'A profile or a condition excludes them.', ({ kind }) => kind === 'left-out'),
    finding('Assumed', 'A class that is not here may supply them.', ({ kind }) => kind === 'assumed'),
    finding('Stand-ins', 'Their classes are not here, so their code does not run.', ({ isStandIn }) => isStandIn),
  ];
  const order = beans.flatMap((node) => {
    const ready = node.kind === 'bean' && node.history.find(({ phase }) => phase === 'ready');
    return ready ? [{ id: ready.since, node }] : [];
  });
  return {
    findings: findings.filter((each) => each.beans.length > 0),
    cycles: cyclesOf(graph),
    order: order.sort((a, b) => a.id - b.id),
  };
}

function cyclesOf(graph: BeanGraph): BeanEdge[] {
  const seen = new Set<BeanEdge>();
  return [...graph.edges.values()].filter((first) => {
    if (!first.isInCycle || seen.has(first)) return false;
    const pending = new Set([first.from]);
    for (const key of pending) {
      for (const edge of graph.edgesFrom(key).filter(({ isInCycle }) => isInCycle)) {
        seen.add(edge);
        pending.add(edge.to);
      }
    }
    return true;
  });
}
