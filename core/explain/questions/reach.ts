// What a bean depends on, what would break without it, and how one bean reaches another.
import type { EventOf } from '../../trace/events.ts';
import type { BeanEdge, BeanGraph } from '../graph/index.ts';
import { counted } from '../timeline/sentence.ts';
import type { BeanKey } from '../trace-index.ts';
import {
  beanRow,
  beanShape,
  dependencies,
  edgeRow,
  howOf,
  linksOf,
  nameOf,
  quoted,
  reachFrom,
  type End,
} from './beans.ts';
import { section, type Answer, type Picture, type Row } from './model.ts';

type Reached = ReadonlyMap<BeanKey, BeanEdge | undefined>;

export const NEEDS = (name: string): string => `What does ${name} depend on?`;
export const BREAKS = (name: string): string => `What would break without ${name}?`;
export const ROUTE = (from: string, to: string): string => `How does ${from} reach ${to}?`;

export function whatItNeeds(graph: BeanGraph, bean: BeanKey): Answer {
  const name = nameOf(graph, bean);
  const edgesOf = (key: BeanKey): BeanEdge[] => dependencies(graph, key, 'to');
  const reached = reachFrom(bean, 'to', edgesOf);
  const isInCycle = [...reached.keys()].some((key) => edgesOf(key).some(({ to }) => to === bean));
  const summary =
    reached.size === 1
      ? `\`${name}\` depends on no other bean.`
      : `\`${name}\` depends on ${extentOf(reached, 'from', bean)}.${isInCycle ? ' A cycle leads back to it.' : ''}`;
  return {
    title: NEEDS(name),
    summary,
    rows: treeOf(graph, reached, 'to', edgesOf),
    picture: pictureOf(graph, reached, edgesOf),
    related: [{ label: 'What would break without it?', question: { ask: 'breaks', bean } }],
  };
}

/**
 * A bean that can do without this one is spared. Further up nothing is, since Spring forgives a dependency that is
 * absent, and not one that fails.
 */
export function whatBreaks(graph: BeanGraph, bean: BeanKey): Answer {
  const name = nameOf(graph, bean);
  const edgesOf = (key: BeanKey): BeanEdge[] =>
    dependencies(graph, key, 'from').filter((edge) => key !== bean || !withoutTarget(graph, edge));
  const reached = reachFrom(bean, 'from', edgesOf);
  const advised = graph.edgesFrom(bean).filter(({ kind }) => kind === 'advises');
  const spared = [
    ...dependencies(graph, bean, 'from').map((edge) => ({
      ...edgeRow(graph, edge, 'from'),
      detail: withoutTarget(graph, edge),
    })),
    ...advised.map((edge) => ({ ...edgeRow(graph, edge, 'to'), detail: 'It would lose this advice.' })),
  ].filter((row) => !reached.has(row.bean!));
  const broken =
    reached.size === 1
      ? `No other bean would fail without \`${name}\`. Code that asks the context for it still would.`
      : `Without \`${name}\`, ${extentOf(reached, 'to', bean, ' would fail')}.`;
  return {
    title: BREAKS(name),
    summary: broken + (spared.length > 0 ? ` ${counted(spared.length, 'bean')} would still start without it.` : ''),
    rows: [...treeOf(graph, reached, 'from', edgesOf), ...section('Would still start without it', spared)],
    picture: withSpared(graph, pictureOf(graph, reached, edgesOf), bean, spared),
    related: [{ label: 'What does it depend on?', question: { ask: 'needs', bean } }],
  };
}

/** What would become of an edge's points without its target, if none of them would fail. */
function withoutTarget(graph: BeanGraph, edge: BeanEdge): string | undefined {
  if (edge.isTied) return 'It has several candidates, and would have one fewer.';
  const choices = graph.index
    .ofBean(edge.from)
    .filter(
      (event): event is EventOf<'candidates'> => event.type === 'candidates' && graph.edgesOf(event).includes(edge),
    );
  const isChosen = edge.points.every(({ label }) => choices.some(({ point }) => point === label));
  if (!isChosen || choices.length === 0 || choices.some(({ otherwise }) => !otherwise)) return undefined;
  const [{ otherwise, point, runnerUp }] = choices;
  if (otherwise === 'runner-up') return `\`${point}\` would get \`${runnerUp}\` instead.`;
  return otherwise === 'the-rest'
    ? `\`${point}\` is a collection, and would have one fewer.`
    : `\`${point}\` is optional.`;
}

function withSpared(graph: BeanGraph, picture: Picture | undefined, bean: BeanKey, spared: Row[]): Picture | undefined {
  if (!picture || spared.length === 0) return picture;
  const keys = [...new Set(spared.map((row) => row.bean!))];
  return {
    shapes: [
      ...picture.shapes,
      ...keys.map((key) => ({ ...beanShape(graph.nodes.get(key)!), subtitle: 'would go on', tone: 'ok' as const })),
    ],
    links: [...picture.links, ...keys.map((from) => ({ from, to: bean, isDashed: true }))],
    caption: 'A dashed arrow comes from a bean that would still start without it.',
  };
}

export function howItReaches(graph: BeanGraph, from: BeanKey, to: BeanKey): Answer {
  const [start, goal] = [nameOf(graph, from), nameOf(graph, to)];
  const title = ROUTE(start, goal);
  const below = reachFrom(from, 'to', (key) => (key === to ? [] : dependencies(graph, key, 'to')));
  if (!below.has(to)) {
    const isReversed = reachFrom(to, 'to', (key) => dependencies(graph, key, 'to')).has(from);
    return {
      title,
      summary: `\`${start}\` does not depend on \`${goal}\`, directly or through other beans.${isReversed ? ' It is the other way round.' : ''}`,
      rows: [from, to].map((key) => beanRow(graph.nodes.get(key)!, { question: { ask: 'needs', bean: key } })),
      related: isReversed ? [{ label: ROUTE(goal, start), question: { ask: 'route', from: to, to: from } }] : [],
    };
  }
  const shortest: BeanEdge[] = [];
  for (let edge = below.get(to); edge; edge = below.get(edge.from)) shortest.push(edge);
  shortest.reverse();
  const edgesInto = (key: BeanKey): BeanEdge[] =>
    key === from ? [] : dependencies(graph, key, 'from').filter((edge) => below.has(edge.from) && edge.from !== to);
  const between = [...reachFrom(to, 'from', edgesInto).keys()].reverse();
  const onShortest = new Set([from, ...shortest.map((edge) => edge.to)]);
  const others = between.filter((key) => !onShortest.has(key));
  const through = shortest.slice(0, -1).map((edge) => nameOf(graph, edge.to));
  const way =
    through.length > 0 ? `through ${quoted(through, 6)}` : `directly${shortest[0] ? `: ${howOf(shortest[0])}` : ''}`;
  const isTaken = ({ from, to }: BeanEdge): boolean => below.get(to)?.from === from && onShortest.has(to);
  return {
    title,
    summary: `\`${start}\` reaches \`${goal}\` ${way}.${others.length > 0 ? ` Other paths lead through ${counted(others.length, 'more bean')}.` : ''}`,
    rows: [
      {
        title: 'The shortest path',
        rows: [beanRow(graph.nodes.get(from)!), ...shortest.map((edge) => edgeRow(graph, edge, 'to'))],
      },
      ...section(
        'On other paths',
        others.map((key) => beanRow(graph.nodes.get(key)!)),
      ),
    ],
    picture: {
      shapes: between.map((key) => beanShape(graph.nodes.get(key)!, onShortest.has(key))),
      links: linksOf(between.flatMap(edgesInto), (edge) =>
        isTaken(edge) ? { tone: 'accent', label: edge.points[0]?.label } : {},
      ),
      caption: others.length > 0 ? 'The shortest path is marked.' : undefined,
    },
  };
}

/** `7 beans: 2 directly, and 5 through those` */
function extentOf(reached: Reached, near: End, bean: BeanKey, verb: string = ''): string {
  const all = reached.size - 1;
  const direct = [...reached.values()].filter((edge) => edge?.[near] === bean).length;
  const split = `: ${direct.toLocaleString('en')} directly, and ${(all - direct).toLocaleString('en')} through ${direct === 1 ? 'that one' : 'those'}`;
  return counted(all, 'bean') + verb + (all > direct ? split : '');
}

/** Each bean has one row, where it is nearest. Wherever else it comes, it is only named. */
function treeOf(graph: BeanGraph, reached: Reached, end: End, edgesOf: (key: BeanKey) => BeanEdge[]): Row[] {
  const [bean] = reached.keys();
  const rowOf = new Map([[bean, beanRow(graph.nodes.get(bean)!)]]);
  for (const key of reached.keys()) {
    const rows: Row[] = [];
    const others = new Set<string>();
    for (const edge of edgesOf(key)) {
      const row = edgeRow(graph, edge, end);
      if (reached.get(edge[end]) === edge) {
        rowOf.set(edge[end], row);
        rows.push(row);
      } else if (edge.isInCycle) rows.push({ ...row, tag: { text: 'cycle', tone: 'warn' } });
      else if (reached.get(edge[end])?.[end === 'to' ? 'from' : 'to'] !== key) others.add(row.title);
    }
    if (others.size > 0)
      rows.push({ title: '', detail: `${rows.length > 0 ? 'and ' : ''}${quoted([...others], 12)}, listed elsewhere` });
    rowOf.get(key)!.rows = rows;
  }
  return rowOf.get(bean)!.rows!.length > 0 ? [rowOf.get(bean)!] : [];
}

function pictureOf(graph: BeanGraph, reached: Reached, edgesOf: (key: BeanKey) => BeanEdge[]): Picture | undefined {
  if (reached.size === 1) return undefined;
  const keys = [...reached.keys()];
  return {
    shapes: keys.map((key, at) => beanShape(graph.nodes.get(key)!, at === 0)),
    links: linksOf(keys.flatMap(edgesOf), ({ isInCycle }) => (isInCycle ? { tone: 'warn' } : {})),
  };
}
