// Lays out a few joined boxes with dagre. ELK is 25 times its size, and the first graph must not wait for that.
import { Graph, layout, type EdgeLabel, type GraphLabel, type NodeLabel, type OrderConstraint } from '@dagrejs/dagre';
import { groupBy } from '../../../lang/groups.ts';
import type { Arrow, Box } from '../diagram.ts';
import type { Size } from '../sizes.ts';
import { boundsOf, centreOf, type Block, type Point, type Rect, type Route } from './geometry.ts';
import type { Cluster, Layering } from './elk.ts';

const MAX_ARROWS = 30;
const PORT = { margin: 18, spacing: 16 };
/** The straight piece of a route that its head is drawn on. */
const HEAD_LENGTH = 13;

/** Dagre routes a loop badly, so that is left to ELK. */
export function isSmall({ arrows }: Cluster): boolean {
  return arrows.length <= MAX_ARROWS && arrows.every(({ from, to }) => from !== to);
}

/** It is all worked out downwards, and turned on its side at the end if the direction is to the right. */
export function withDagre(cluster: Cluster, { direction, before }: Layering): Block {
  const turn = <T extends Partial<Rect>>(shape: T): T => (direction === 'DOWN' ? shape : transposed(shape));
  const boxes = cluster.boxes.map(turn);
  const arrows = cluster.arrows.map((arrow) => ({ ...arrow, label: arrow.label && turn(arrow.label) }));
  const formerX = (id: string): number | undefined => (before?.has(id) ? turn(before.get(id)!).x : undefined);
  const first = ranked({ boxes, arrows }, []);
  const constraints = formerOrder(first.rects, formerX);
  // What dagre finds depends on the order that it is given things in, so a tangled result gets more tries.
  let ranking = constraints.length > 0 ? ranked({ boxes, arrows }, constraints) : first;
  for (const other of [arrows.toReversed(), arrows.toSorted((a, b) => a.to.localeCompare(b.to))]) {
    for (const order of tanglesIn(arrows, ranking) > 0 ? [boxes, boxes.toReversed()] : []) {
      const next = ranked({ boxes: order, arrows: other }, constraints);
      if (tanglesIn(arrows, next) < tanglesIn(arrows, ranking)) ranking = next;
    }
  }

  if (constraints.length === 0 && readsBackwards(boxes, ranking)) ranking = mirrored(ranking);

  const routes = [...routed(arrows, ranking)].map(([id, { points, label }]): [string, Route] => [
    id,
    { points: points.map(turn), label: label && turn(label) },
  ]);
  const rects = new Map([...ranking.rects].map(([id, rect]) => [id, turn(rect)]));
  const corners = routes.flatMap(([, { points, label }]) => label ?? points.map((point) => sized(point)));
  return { ...boundsOf([...rects.values(), ...corners]), rects, routes: new Map(routes) };
}

interface Ranking {
  rects: Map<string, Rect>;
  /** Where each arrow crosses the rows between its ends. Labels have rows of their own. */
  crossings: Map<string, Point[]>;
  labels: Map<string, Rect>;
}

function ranked({ boxes, arrows }: Cluster, constraints: OrderConstraint[]): Ranking {
  const ends = groupBy(
    arrows.flatMap(({ from, to }) => [`from ${from}`, `to ${to}`]),
    (end) => end,
  );
  const hasFans = [...ends.values()].some(({ length }) => length > 2);
  const graph = new Graph<GraphLabel, NodeLabel, EdgeLabel>({ multigraph: true });
  graph.setGraph({ nodesep: 22, edgesep: 12, ranksep: hasFans ? 68 : 40 });
  for (const { id, width, height } of boxes) graph.setNode(id, { width, height });
  for (const { id, from, to, label } of arrows) graph.setEdge(from, to, { ...label, labelpos: 'c' }, id);
  layout(graph, { constraints });

  const around = ({ x = 0, y = 0 }: Partial<Point>, { width, height }: Size): Rect =>
    sized({ x: x - width / 2, y: y - height / 2 }, width, height);
  const edgeOf = ({ from, to, id }: Arrow): EdgeLabel => graph.edge(from, to, id);
  return {
    rects: new Map(boxes.map((box) => [box.id, around(graph.node(box.id), box)])),
    crossings: new Map(arrows.map((arrow) => [arrow.id, edgeOf(arrow).points!.slice(1, -1)])),
    labels: new Map(arrows.flatMap((arrow) => (arrow.label ? [[arrow.id, around(edgeOf(arrow), arrow.label)]] : []))),
  };
}

/** How often two arrows cross. */
function tanglesIn(arrows: Arrow[], { rects, crossings }: Ranking): number {
  const pieces = arrows.flatMap(({ id, from, to }) => {
    const points = [centreOf(rects.get(from)!), ...crossings.get(id)!, centreOf(rects.get(to)!)].sort(
      (a, b) => a.y - b.y,
    );
    return points.slice(1).map((bottom, at) => ({ top: points[at], bottom }));
  });
  const tangled = pieces.flatMap((a) =>
    pieces.filter((b) => a.top.y === b.top.y && a.top.x < b.top.x && a.bottom.x > b.bottom.x),
  );
  return tangled.length;
}

/** Whether the boxes of a row mostly come against the order in which they were written. */
function readsBackwards(boxes: Box[], { rects }: Ranking): boolean {
  const rows = groupBy(
    boxes.map(({ id }) => centreOf(rects.get(id)!)),
    ({ y }) => y,
  );
  const turns = [...rows.values()].flatMap((row) => row.slice(1).map(({ x }, at) => Math.sign(x - row[at].x)));
  return turns.reduce((sum, turn) => sum + turn, 0) < 0;
}

function mirrored({ rects, crossings, labels }: Ranking): Ranking {
  const flip = (all: Map<string, Rect>): Map<string, Rect> =>
    new Map([...all].map(([id, rect]) => [id, { ...rect, x: -rect.x - rect.width }]));
  const points = [...crossings].map(([id, each]) => [id, each.map(({ x, y }) => ({ x: -x, y }))] as const);
  return { rects: flip(rects), crossings: new Map(points), labels: flip(labels) };
}

/** Boxes that share a row stay in the order that they had. */
function formerOrder(rects: Map<string, Rect>, formerX: (id: string) => number | undefined): OrderConstraint[] {
  const known = [...rects.keys()].filter((id) => formerX(id) !== undefined).sort((a, b) => formerX(a)! - formerX(b)!);
  const rows = groupBy(known, (id) => centreOf(rects.get(id)!).y);
  return [...rows.values()].flatMap((row) => row.slice(1).map((right, at) => ({ left: row[at], right })));
}

/** A route goes straight through each row and bends only between rows, so it crosses no box and no label. */
function routed(arrows: Arrow[], ranking: Ranking): Map<string, Route> {
  const { rects, crossings, labels } = ranking;
  const rows = groupBy([...rects.values(), ...labels.values()], (rect) => centreOf(rect).y);
  const halfRow = (y: number): number => Math.max(0, ...(rows.get(y) ?? []).map(({ height }) => height / 2));
  const ports = portsOf(arrows, ranking);
  const routeOf = ({ id, from, to }: Arrow): Route => {
    const [source, target] = [rects.get(from)!, rects.get(to)!];
    const [start, end] = [centreOf(source).y, centreOf(target).y];
    const way = Math.sign(end - start);
    const [startX, endX] = [ports.get(`${id} ${from}`)!, ports.get(`${id} ${to}`)!];
    const points = [
      { x: startX, y: start + (way * source.height) / 2 },
      { x: startX, y: start + way * (halfRow(start) + 5) },
      ...crossings.get(id)!.flatMap(({ x, y }) => [-way, way].map((side) => ({ x, y: y + side * (halfRow(y) + 2) }))),
      { x: endX, y: end - way * (halfRow(end) + HEAD_LENGTH) },
      { x: endX, y: end - (way * target.height) / 2 },
    ];
    return { points, label: labels.get(id) };
  };
  return new Map(arrows.map((arrow) => [arrow.id, routeOf(arrow)]));
}

/** Each end of an arrow meets its box as near as it can to straight on, and apart from the others on that side. */
function portsOf(arrows: Arrow[], { rects, crossings }: Ranking): Map<string, number> {
  const ends = arrows.flatMap(({ id, from, to }) => [
    { id, box: from, towards: crossings.get(id)![0] },
    { id, box: to, towards: crossings.get(id)!.at(-1)! },
  ]);
  const ports = new Map<string, number>();
  for (const side of groupBy(ends, ({ box, towards }) => `${towards.y < rects.get(box)!.y} ${box}`).values()) {
    const { x, width } = rects.get(side[0].box)!;
    const spacing = Math.min(PORT.spacing, (width - 2 * PORT.margin) / side.length);
    let leftmost = x + PORT.margin;
    for (const [at, { id, box, towards }] of side.sort((a, b) => a.towards.x - b.towards.x).entries()) {
      const rightmost = x + width - PORT.margin - (side.length - 1 - at) * spacing;
      const port = Math.min(Math.max(towards.x, leftmost), rightmost);
      ports.set(`${id} ${box}`, port);
      leftmost = port + spacing;
    }
  }
  return ports;
}

function sized({ x, y }: Point, width: number = 0, height: number = 0): Rect {
  return { x, y, width, height };
}

function transposed<T extends Partial<Rect>>(shape: T): T {
  const { x, y, width, height } = shape;
  return {
    ...shape,
    ...(x !== undefined && { x: y, y: x }),
    ...(width !== undefined && { width: height, height: width }),
  };
}
