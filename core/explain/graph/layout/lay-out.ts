// Gives a diagram its positions. Each set of joined boxes is laid out by itself, and the sets are then packed.
import { groupBy } from '../../../lang/groups.ts';
import type { Arrow, Box, Diagram, Frame } from '../diagram.ts';
import { FRAME, frameHeadingWidth } from '../sizes.ts';
import { inBands, MAX_ROUTED } from './bands.ts';
import { boundsOf, fitOf, joined, type Block, type Point, type Rect, type Route } from './geometry.ts';
import { withElk, type Cluster, type Direction, type Layering, type LayoutEngine } from './elk.ts';
import { pack } from './packing.ts';
import { isSmall, withDagre } from './dagre.ts';

/** All coordinates are absolute, also those of a box in a frame. */
export interface Layout {
  boxes: (Box & Rect)[];
  frames: (Frame & Rect)[];
  arrows: (Omit<Arrow, 'label'> & Route)[];
  bounds: Rect;
  direction: Direction;
  /** All that the positions depend on. */
  shape: string;
}

interface LayoutRequest {
  engine: LayoutEngine;
  /** The width of the window that it is for, over its height. */
  aspect?: number;
  /** The layout before an edit. Its boxes keep their places, as far as they can. */
  previous?: Layout;
}

/** A graph with no more arrows than this is laid out in both directions, to see which fits better. */
const MAX_TRIED_BOTH = 80;
/** With more arrows than this, even the small sets go to the engine, so that the page is never held up. */
const MAX_IN_PAGE = 150;
const TRAY_GAP = 14;

export async function layOut(diagram: Diagram, { engine, aspect = 1.5, previous }: LayoutRequest): Promise<Layout> {
  const shape = shapeOf(diagram);
  const before = previous && blockOf(previous);
  if (before && previous.shape === shape) return placed(diagram, before, previous.direction, shape);

  const kept = diagram.boxes.filter(({ id }) => before?.rects.has(id)).length;
  const directions: Direction[] = canGoDown(diagram) ? ['DOWN', 'RIGHT'] : ['RIGHT'];
  if (
    before &&
    directions.includes(previous.direction) &&
    kept * 3 >= Math.max(diagram.boxes.length, previous.boxes.length) * 2
  ) {
    const { direction } = previous;
    return placed(
      diagram,
      await arrange(diagram, { engine, direction, before: before.rects }, aspect),
      direction,
      shape,
    );
  }
  const blocks = await Promise.all(directions.map((direction) => arrange(diagram, { engine, direction }, aspect)));
  const best = blocks.length > 1 && fitOf(blocks[1], aspect) > fitOf(blocks[0], aspect) ? 1 : 0;
  return placed(diagram, blocks[best], directions[best], shape);
}

/** An arrow that came into a frame from above would cross its heading. */
function canGoDown({ boxes, arrows }: Diagram): boolean {
  const frameOf = new Map(boxes.flatMap(({ id, tray = id, frame }) => [[id, frame] as const, [tray, frame] as const]));
  return arrows.length <= MAX_TRIED_BOTH && arrows.every(({ from, to }) => frameOf.get(from) === frameOf.get(to));
}

/** Each tray is packed first, and then laid out as if it were one box. */
async function arrange(diagram: Diagram, layering: Layering, aspect: number): Promise<Block> {
  const byTray = groupBy(diagram.boxes, ({ tray }) => tray);
  const trays = diagram.frames
    .filter(({ kind }) => kind === 'tray')
    .map((frame) => ({ frame, block: onTray(byTray.get(frame.id)!, frame, layering.direction) }));
  const asBoxes = trays.map(({ frame: { id }, block: { width, height } }) => ({
    ...byTray.get(id)![0],
    id,
    width,
    height,
  }));
  const boxes = [...(byTray.get(undefined) ?? []), ...asBoxes];
  const frames = diagram.frames.filter(({ kind }) => kind !== 'tray');
  const whole = await arrangeBoxes({ ...diagram, boxes, frames }, layering, aspect);
  return joined([
    [whole, whole],
    ...trays.map(({ frame, block }): [Block, Point] => [block, whole.rects.get(frame.id)!]),
  ]);
}

/** In rows and columns, in the order in which they were written. */
function onTray(boxes: Box[], { id }: Frame, direction: Direction): Block {
  const cell = boundsOf(boxes.map((box) => ({ ...box, x: 0, y: 0 })));
  const [across, down] = [cell.width + TRAY_GAP, cell.height + TRAY_GAP];
  const columns = Math.max(1, Math.round(Math.sqrt((boxes.length * down * (direction === 'DOWN' ? 2.5 : 1)) / across)));
  const rects = new Map(
    boxes.map(({ id, height }, at): [string, Rect] => {
      const corner = { x: TRAY_GAP + (at % columns) * across, y: TRAY_GAP + Math.floor(at / columns) * down };
      return [id, { ...corner, width: cell.width, height }];
    }),
  );
  const rect = {
    x: 0,
    y: 0,
    width: TRAY_GAP + columns * across,
    height: TRAY_GAP + Math.ceil(boxes.length / columns) * down,
  };
  return { ...rect, rects: rects.set(id, rect), routes: new Map() };
}

async function arrangeBoxes(diagram: Diagram, layering: Layering, aspect: number): Promise<Block> {
  const isWithinOneFrame = ({ boxes }: Cluster): boolean => boxes.every(({ frame }) => frame === boxes[0].frame);
  const clusters = groupBy(clustersOf(diagram), isWithinOneFrame);
  const local = groupBy(clusters.get(true) ?? [], ({ boxes }) => boxes[0].frame);
  const blocksIn = (frame?: string): Promise<Block[]> =>
    Promise.all(
      (local.get(frame) ?? []).map((cluster) =>
        cluster.arrows.length > MAX_ROUTED ? inBands(cluster, aspect) : blockOfCluster(cluster, layering, diagram),
      ),
    );

  const crossing = clusters.get(false) ?? [];
  const across = { boxes: crossing.flatMap(({ boxes }) => boxes), arrows: crossing.flatMap(({ arrows }) => arrows) };
  const crossedIds = new Set(across.boxes.map(({ frame }) => frame));
  const frames = await Promise.all(
    diagram.frames.map(async (frame) => ({ frame, rest: pack(await blocksIn(frame.id), aspect, layering.before) })),
  );
  const byCrossing = groupBy(frames, ({ frame }) => crossedIds.has(frame.id));
  const blocks = [
    ...(crossing.length > 0 ? [await withElk(across, layering, byCrossing.get(true))] : []),
    ...(byCrossing.get(false) ?? []).map(({ frame, rest }) => inFrame(rest, frame)),
    ...(await blocksIn(undefined)),
  ];
  return pack(blocks, aspect, layering.before);
}

function clustersOf({ boxes, arrows }: Diagram): Cluster[] {
  const ends = arrows.flatMap(({ from, to }) => [
    [from, to],
    [to, from],
  ]);
  const neighbours = groupBy(ends, ([from]) => from);
  const rootOf = new Map<string, string>();
  for (const { id: root } of boxes) {
    const pending = [root];
    for (const id of pending) {
      if (rootOf.has(id)) continue;
      rootOf.set(id, root);
      for (const [, other] of neighbours.get(id) ?? []) pending.push(other);
    }
  }
  const arrowsByRoot = groupBy(arrows, ({ from }) => rootOf.get(from));
  return [...groupBy(boxes, ({ id }) => rootOf.get(id))].map(([root, members]) => ({
    boxes: members,
    arrows: arrowsByRoot.get(root) ?? [],
  }));
}

function blockOfCluster(cluster: Cluster, layering: Layering, { arrows }: Diagram): Block | Promise<Block> {
  if (cluster.arrows.length > 0)
    return isSmall(cluster) && arrows.length <= MAX_IN_PAGE ? withDagre(cluster, layering) : withElk(cluster, layering);
  const [{ id, width, height }] = cluster.boxes;
  const rect = { x: 0, y: 0, width, height };
  return { ...rect, rects: new Map([[id, rect]]), routes: new Map() };
}

function inFrame(content: Block, { id, title, note }: Frame): Block {
  const { heading, padding } = FRAME;
  const rect = {
    x: content.x - padding,
    y: content.y - heading,
    width: Math.max(content.width + 2 * padding, frameHeadingWidth(title, note)),
    height: content.height + heading + padding,
  };
  return { ...rect, rects: new Map(content.rects).set(id, rect), routes: content.routes };
}

function shapeOf({ boxes, frames, arrows }: Diagram): string {
  return JSON.stringify([
    boxes.map(({ id, frame, tray, width, height }) => [id, frame, tray, width, height]),
    frames,
    arrows.map(({ id, label }) => [id, label?.width, label?.height]),
  ]);
}

function placed(diagram: Diagram, block: Block, direction: Direction, shape: string): Layout {
  const { rects, routes, ...bounds } = block;
  return {
    boxes: diagram.boxes.map((box) => ({ ...box, ...rects.get(box.id)! })),
    frames: diagram.frames.map((frame) => ({ ...frame, ...rects.get(frame.id)! })),
    arrows: diagram.arrows.map(({ label: _size, ...arrow }) => ({ ...arrow, ...routes.get(arrow.id)! })),
    bounds,
    direction,
    shape,
  };
}

function blockOf({ boxes, frames, arrows, bounds }: Layout): Block {
  return {
    ...bounds,
    rects: new Map([...boxes, ...frames].map(({ id, x, y, width, height }) => [id, { x, y, width, height }])),
    routes: new Map(arrows.map(({ id, points, label }) => [id, { points, label }])),
  };
}
