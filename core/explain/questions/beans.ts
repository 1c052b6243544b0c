// How answers speak of beans and of what joins them.
import { groupBy } from '../../lang/groups.ts';
import {
  kindInWords,
  pointsOf,
  STATUS_WORDS,
  subtitleOf,
  titleOf,
  type BeanEdge,
  type BeanGraph,
  type BeanNode,
} from '../graph/index.ts';
import { listOf, plainText } from '../timeline/sentence.ts';
import type { BeanKey } from '../trace-index.ts';
import type { Answer, Link, Row, Shape, Tag } from './model.ts';

export type End = 'from' | 'to';

/** The edges that lead from a bean to what it needs (`to`), or to what needs it (`from`). Advice and machinery are no dependencies. */
export function dependencies(graph: BeanGraph, key: BeanKey, end: End): BeanEdge[] {
  const edges = end === 'to' ? graph.edgesFrom(key) : graph.edgesTo(key);
  return edges.filter((edge) => edge.kind !== 'advises' && !graph.nodes.get(edge[end])!.isMachinery);
}

/** Each bean that can be reached, nearest first, with the edge that first led to it. */
export function reachFrom(
  start: BeanKey,
  end: End,
  edgesOf: (key: BeanKey) => BeanEdge[],
): Map<BeanKey, BeanEdge | undefined> {
  const reached = new Map<BeanKey, BeanEdge | undefined>([[start, undefined]]);
  for (const key of reached.keys())
    for (const edge of edgesOf(key)) if (!reached.has(edge[end])) reached.set(edge[end], edge);
  return reached;
}

export function nameOf(graph: BeanGraph, key: BeanKey): string {
  return titleOf(graph.nodes.get(key)!);
}

/** `a`, `b` and 3 more */
export function quoted(names: readonly string[], most?: number): string {
  return plainText(
    listOf(
      names.map((name) => `\`${name}\``),
      most,
    ),
  );
}

function tagOf({ kind, history, isStandIn }: BeanNode): Tag | undefined {
  if (kind === 'missing' || kind === 'left-out') return { text: STATUS_WORDS[kind], tone: 'error' };
  if (history.at(-1)?.phase === 'failed') return { text: 'failed', tone: 'error' };
  if (kind === 'assumed') return { text: 'assumed', tone: 'info' };
  return isStandIn ? { text: 'stand-in', tone: 'info' } : undefined;
}

/** Its class, unless that only repeats its name. Then what declared it says more. */
export function noteOn(node: BeanNode): string {
  const subtitle = subtitleOf(node);
  const origin = node.definition?.origin ?? '';
  return subtitle.toLowerCase() === titleOf(node).toLowerCase() && /^[@A-Z]/.test(origin) ? origin : subtitle;
}

export function beanRow(node: BeanNode, more: Partial<Row> = {}): Row {
  return {
    title: titleOf(node),
    detail: noteOn(node),
    tag: tagOf(node),
    bean: node.key,
    source: node.source,
    ...more,
  };
}

/** The bean at one end of an edge. Its place is that of the injection point. */
export function edgeRow(graph: BeanGraph, edge: BeanEdge, end: End): Row {
  const node = graph.nodes.get(edge[end])!;
  const source = edge.points[0]?.source ?? graph.nodes.get(edge.from)!.source;
  return beanRow(node, { detail: `${noteOn(node)} · ${howOf(edge)}`, source });
}

export function howOf(edge: BeanEdge): string {
  const points = pointsOf(edge);
  return kindInWords(edge) + (points && !edge.to.endsWith(`:${points}`) ? ` \`${points}\`` : '');
}

export function beanShape(node: BeanNode, isSubject: boolean = false): Shape {
  const tone = isSubject ? 'accent' : tagOf(node)?.tone;
  return { id: node.key, title: titleOf(node), subtitle: noteOn(node), tone, bean: node.key, source: node.source };
}

/** One link for all the edges from one bean to another. */
export function linksOf(edges: readonly BeanEdge[], more: (edge: BeanEdge) => Partial<Link> = () => ({})): Link[] {
  const pairs = groupBy(edges, ({ from, to }) => `${from} ${to}`);
  return [...pairs.values()].map(([edge]) => ({ from: edge.from, to: edge.to, ...more(edge) }));
}

/** For a question that outlives its subject, as after an edit. */
export function gone(name: string): Answer {
  return { title: name, summary: `There is no \`${name}\` in this run.`, rows: [] };
}
