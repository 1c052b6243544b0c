// What is drawn of a graph: which beans, in which frames and groups, at what size. It has no positions yet.
import { clip, counted } from '../timeline/sentence.ts';
import type { BeanKey } from '../trace-index.ts';
import type { BeanGraph } from './bean-graph.ts';
import { bundlesOf, type Link } from './bundles.ts';
import { bestGrouping, groupsOf, type Group, type Grouping } from './groups.ts';
import { isNamed, type BeanEdge, type BeanNode, type EdgeKind } from './model.ts';
import { contextTitle, kindInWords, LAYER_WORDS, pointsOf, shortType, subtitleOf, tagsOf, titleOf } from './names.ts';
import { beanSize, groupSize, labelSize, type Size } from './sizes.ts';
import { withTrays } from './trays.ts';

export interface View {
  machinery: boolean;
  grouping: Grouping;
  /** The groups whose beans are drawn. */
  opened: ReadonlySet<string>;
  /** Only this bean, and those within so many edges of it. */
  focus?: { key: BeanKey; reach: number };
  /** Drawn even if they are machinery. */
  revealed?: ReadonlySet<BeanKey>;
}

export const WHOLE_GRAPH: View = { machinery: false, grouping: 'none', opened: new Set() };

/** With more beans than this, a graph is always grouped. */
export const MAX_UNGROUPED = 1500;

/** With more edges than this, no room is kept for their labels. */
const MAX_LABELLED = 600;
const MAX_LABEL = 28;
/** Around one bean there are many arrows, so fewer boxes fit than in a map of the whole. */
const MAX_NEIGHBOURS = 20;
const MAX_NEAR_GROUPS = 14;

export interface Box extends Size {
  /** A bean's key, or a group's id. */
  id: string;
  kind: 'bean' | 'group';
  beans: BeanKey[];
  frame?: string;
  tray?: string;
  title: string;
  subtitle: string;
  tags: string[];
  /** Outermost first. */
  layers: string[];
}

export interface Frame {
  id: string;
  /** A tray holds beans that share one arrow. It may lie in another frame. */
  kind: 'context' | 'group' | 'tray';
  title: string;
  note: string;
}

export interface Arrow {
  /** That of its edge, unless it stands for several. */
  id: string;
  from: string;
  to: string;
  /** A bundle stands for the edges to or from a closed group. */
  kind: EdgeKind | 'bundle';
  edges: string[];
  /** The small word and the name under it. Either may be empty. */
  words: [kind: string, points: string];
  label?: Size;
}

export interface Diagram {
  boxes: Box[];
  frames: Frame[];
  arrows: Arrow[];
  /** The grouping that was used, which a very large graph gets without asking. */
  grouping: Grouping;
  /** Of the arrows to and from closed groups, only the strongest are there. */
  isThinned: boolean;
}

export function diagramOf(graph: BeanGraph, view: View = WHOLE_GRAPH): Diagram {
  const beans = shownBeans(graph, view);
  const crowd = crowdAround(graph, beans, view);
  const grouping =
    crowd?.grouping ?? (view.grouping === 'none' && beans.length > MAX_UNGROUPED ? 'file' : view.grouping);
  const { boxes, frames } =
    grouping === 'none'
      ? byContext(graph, beans)
      : byGroup(crowd?.groups ?? groupsOf(graph, beans, grouping), view.opened);
  if (crowd) boxes.unshift(...crowd.alone.map((node) => beanBox(node)));
  const isPlain = ({ id }: Arrow): boolean => {
    const edge = graph.edges.get(id);
    const kind = edge && graph.nodes.get(edge.to)!.kind;
    return edge !== undefined && edge.failedAt === undefined && kind !== 'missing' && kind !== 'left-out';
  };
  const { arrows, isThinned } = arrowsOf(graph, boxes, view);
  const parts = withTrays({ boxes, frames, arrows }, isPlain);
  if (parts.arrows.length <= MAX_LABELLED) for (const arrow of parts.arrows) arrow.label = labelSize(arrow.words);
  return { ...parts, grouping, isThinned };
}

export function shownBeans(graph: BeanGraph, { machinery, focus, revealed }: View): BeanNode[] {
  const isShown = ({ key, isMachinery }: BeanNode): boolean => machinery || !isMachinery || !!revealed?.has(key);
  const near = focus && graph.nodes.has(focus.key) ? neighbours(graph, focus.key, focus.reach, isShown) : undefined;
  return [...graph.nodes.values()].filter((node) => (near ? near.has(node.key) : isShown(node)));
}

/** Where a bean has too many neighbours for their names to be read, they are gathered in their packages or files. */
function crowdAround(
  graph: BeanGraph,
  beans: BeanNode[],
  { focus }: View,
): { grouping: 'file' | 'package'; groups: Group[]; alone: BeanNode[] } | undefined {
  if (!focus || !graph.nodes.has(focus.key) || beans.length <= MAX_NEIGHBOURS) return undefined;
  const others = beans.filter(({ key }) => key !== focus.key);
  const grouping = bestGrouping(graph, others);
  if (grouping === 'none') return undefined;
  const all = groupsOf(graph, others, grouping, MAX_NEAR_GROUPS);
  const alone = all.flatMap((group) => (group.beans.length === 1 ? group.beans : []));
  return {
    grouping,
    groups: all.filter((group) => group.beans.length > 1),
    alone: [graph.nodes.get(focus.key)!, ...alone],
  };
}

/** An inner bean is a part of its owner, so what it needs is as near as what its owner needs. */
function neighbours(graph: BeanGraph, key: BeanKey, reach: number, isShown: (node: BeanNode) => boolean): Set<BeanKey> {
  const around = (of: BeanKey): BeanNode[] =>
    [...graph.edgesFrom(of).map(({ to }) => to), ...graph.edgesTo(of).map(({ from }) => from)]
      .map((each) => graph.nodes.get(each)!)
      .filter(isShown);
  const found = new Set([key]);
  for (let ring = 0; ring < reach; ring++) {
    const inside = new Set(found);
    for (const each of inside) for (const node of around(each)) if (node.outer === each) inside.add(node.key);
    for (const each of inside) for (const node of around(each)) found.add(node.key);
  }
  for (const each of found) found.add(graph.nodes.get(each)?.outer ?? each);
  return found;
}

function byContext({ contexts }: BeanGraph, beans: BeanNode[]): Pick<Diagram, 'boxes' | 'frames'> {
  const used = [...new Set(beans.map(({ context }) => context))];
  const isAlone = used.length <= 1 && contexts.get(used[0])?.parent === undefined;
  if (isAlone) return { boxes: beans.map((node) => beanBox(node)), frames: [] };
  const frames = used.map((id): Frame => {
    const context = contexts.get(id) ?? { id, className: 'BeanFactory' };
    const kinship = context.parent === undefined ? '' : `child of context ${context.parent}`;
    const note = [context.readFirst && shortType(context.className), kinship].filter(Boolean).join(', ');
    return { id: `context ${id}`, kind: 'context', title: contextTitle(context), note };
  });
  return { boxes: beans.map((node) => beanBox(node, `context ${node.context}`)), frames };
}

/** Frames do not nest, so an inner group that is opened leaves the frame of its parent. */
function byGroup(groups: Group[], opened: ReadonlySet<string>, frame?: string): Pick<Diagram, 'boxes' | 'frames'> {
  const parts = groups.map(({ id, title, note, beans, inner }): Pick<Diagram, 'boxes' | 'frames'> => {
    if (!opened.has(id)) {
      const texts = { title, subtitle: note, tags: [counted(beans.filter(isNamed).length, 'bean')], layers: [] };
      const keys = beans.map(({ key }) => key);
      return { boxes: [{ id, kind: 'group', beans: keys, frame, ...texts, ...groupSize(texts) }], frames: [] };
    }
    const { boxes, frames } = inner
      ? byGroup(inner(), opened, id)
      : { boxes: beans.map((node) => beanBox(node, id)), frames: [] };
    const own: Frame[] = boxes.some((box) => box.frame === id) ? [{ id, kind: 'group', title, note }] : [];
    return { boxes, frames: [...own, ...frames] };
  });
  return { boxes: parts.flatMap(({ boxes }) => boxes), frames: parts.flatMap(({ frames }) => frames) };
}

function beanBox(node: BeanNode, frame?: string): Box {
  const layers = node.layers.map(({ kind }) => LAYER_WORDS[kind]).reverse();
  const texts = { title: titleOf(node), subtitle: subtitleOf(node), tags: tagsOf(node), layers };
  return { id: node.key, kind: 'bean', beans: [node.key], frame, ...texts, ...beanSize(texts, node.scope) };
}

/** Every `@Bean` has such an edge to its configuration class, and together they would crowd out the wiring. */
function isFromBeanMethod(graph: BeanGraph, { kind, from, failedAt, isInCycle }: BeanEdge): boolean {
  return (
    kind === 'factory' && failedAt === undefined && !isInCycle && graph.nodes.get(from)?.definition?.origin === '@Bean'
  );
}

function arrowsOf(graph: BeanGraph, boxes: Box[], { machinery, focus }: View): Pick<Diagram, 'arrows' | 'isThinned'> {
  const boxOf = new Map(boxes.flatMap((box) => box.beans.map((key) => [key, box] as const)));
  const arrows: Arrow[] = [];
  const links: Link[] = [];
  for (const edge of graph.edges.values()) {
    const [from, to] = [boxOf.get(edge.from), boxOf.get(edge.to)];
    if (!from || !to || (!machinery && !focus && isFromBeanMethod(graph, edge))) continue;
    if (from.kind === 'bean' && to.kind === 'bean') arrows.push(arrowOf(edge));
    else if (from !== to) links.push({ edge, from, to });
  }
  const { bundles, isThinned } = bundlesOf(links, focus?.key);
  return { arrows: [...arrows, ...bundles], isThinned };
}

function arrowOf(edge: BeanEdge): Arrow {
  const { id, from, to, kind, isTied, earlyAt, isInCycle } = edge;
  const remark = isTied ? ' · tie' : earlyAt !== undefined ? ' · early' : isInCycle ? ' · cycle' : '';
  return { id, from, to, kind, edges: [id], words: [kindInWords(edge) + remark, clip(pointsOf(edge), MAX_LABEL)] };
}
