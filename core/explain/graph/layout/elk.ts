// Has ELK lay out boxes that arrows join.
import type { ElkExtendedEdge, ElkNode, LayoutOptions } from 'elkjs/lib/elk-api.js';
import type { Arrow, Box, Frame } from '../diagram.ts';
import { FRAME, frameHeadingWidth } from '../sizes.ts';
import { joined, moved, type Block, type Point, type Rect } from './geometry.ts';

/** `elk.layout`, wherever it runs. */
export type LayoutEngine = (graph: ElkNode) => Promise<ElkNode>;

export type Direction = 'DOWN' | 'RIGHT';

export interface Cluster {
  boxes: Box[];
  arrows: Arrow[];
}

export interface Layering {
  engine: LayoutEngine;
  direction: Direction;
  /** Where boxes were before an edit. They keep their order within a layer. */
  before?: ReadonlyMap<string, Rect>;
}

/** A frame that arrows cross, and what else is in it. */
interface CrossedFrame {
  frame: Frame;
  rest: Block;
}

/** Past this many arrows, speed counts for more than a few crossings. */
const MAX_THOROUGH = 400;

export async function withElk(cluster: Cluster, layering: Layering, frames: CrossedFrame[] = []): Promise<Block> {
  const { boxes, arrows } = cluster;
  const options = optionsFor(cluster, layering, frames.length > 0);
  const nodeOf = ({ id, width, height }: Box): ElkNode => {
    const old = layering.before?.get(id);
    return { id, width, height, layoutOptions: old && { 'elk.position': `(${old.x},${old.y})` } };
  };
  const framed = frames.map(({ frame, rest }): ElkNode => {
    const children = boxes.filter((box) => box.frame === frame.id).map(nodeOf);
    if (rest.rects.size > 0) children.push({ id: restId(frame), width: rest.width, height: rest.height });
    return { id: frame.id, children, layoutOptions: { ...options, ...frameOptions(frame) } };
  });
  const framedIds = new Set(framed.map(({ id }) => id));
  const loose = boxes.filter(({ frame }) => !frame || !framedIds.has(frame)).map(nodeOf);
  const root = await layering.engine({
    id: 'root',
    layoutOptions: options,
    children: [...framed, ...loose],
    edges: arrows.map(edgeOf),
  });

  const block = blockOf(root);
  const rests = frames.flatMap(({ frame, rest }): [Block, Point][] => {
    const place = block.rects.get(restId(frame));
    return place && block.rects.delete(restId(frame)) ? [[rest, place]] : [];
  });
  return joined([[block, block], ...rests]);
}

function restId({ id }: Frame): string {
  return `rest of ${id}`;
}

function edgeOf({ id, from, to, label }: Arrow): ElkExtendedEdge {
  const labels = label && [{ ...label, text: ' ', layoutOptions: { 'elk.edgeLabels.inline': 'true' } }];
  return { id, sources: [from], targets: [to], labels };
}

function optionsFor({ arrows }: Cluster, { direction, before }: Layering, hasFrames: boolean): LayoutOptions {
  const isLabelled = arrows.some(({ label }) => label);
  const isLarge = arrows.length > MAX_THOROUGH;
  return {
    'elk.algorithm': 'layered',
    'elk.direction': direction,
    'elk.padding': '[top=0,left=0,bottom=0,right=0]',
    'elk.json.edgeCoords': 'ROOT',
    'elk.separateConnectedComponents': 'false',
    'elk.edgeRouting': isLarge ? 'POLYLINE' : 'ORTHOGONAL',
    'elk.spacing.nodeNode': '24',
    'elk.spacing.edgeNode': '14',
    'elk.spacing.edgeEdge': '10',
    'elk.spacing.edgeLabel': '0',
    'elk.spacing.nodeSelfLoop': '24',
    // A label takes a layer of its own, so the gap comes twice.
    'elk.layered.spacing.nodeNodeBetweenLayers': isLabelled ? '18' : '56',
    'elk.layered.spacing.edgeNodeBetweenLayers': '14',
    'elk.layered.spacing.edgeEdgeBetweenLayers': '8',
    'elk.layered.cycleBreaking.strategy': arrows.length <= 40 ? 'DEPTH_FIRST' : 'GREEDY',
    'elk.layered.thoroughness': isLarge ? '1' : '7',
    'elk.layered.nodePlacement.strategy': isLarge
      ? 'SIMPLE'
      : arrows.length <= 60
        ? 'NETWORK_SIMPLEX'
        : 'BRANDES_KOEPF',
    ...(isLarge && { 'elk.layered.crossingMinimization.greedySwitch.type': 'OFF' }),
    ...(hasFrames && { 'elk.hierarchyHandling': 'INCLUDE_CHILDREN' }),
    ...(before && !hasFrames && { 'elk.layered.crossingMinimization.semiInteractive': 'true' }),
  };
}

function frameOptions({ title, note }: Frame): LayoutOptions {
  const { heading, padding } = FRAME;
  const width = frameHeadingWidth(title, note);
  return {
    'elk.padding': `[top=${heading + 6},left=${padding},bottom=${padding},right=${padding}]`,
    'elk.nodeSize.constraints': 'MINIMUM_SIZE',
    'elk.nodeSize.minimum': `(${width},0)`,
  };
}

function blockOf(root: ElkNode): Block {
  const block: Block = { ...rectOf(root), rects: new Map(), routes: new Map() };
  const collect = ({ children = [] }: ElkNode, corner: Point): void => {
    for (const child of children) {
      const rect = moved(rectOf(child), corner);
      block.rects.set(child.id, rect);
      collect(child, rect);
    }
  };
  collect(root, block);
  for (const { id, sections = [], labels } of root.edges ?? []) {
    const points = sections.flatMap(({ startPoint, bendPoints = [], endPoint }) => [
      startPoint,
      ...bendPoints,
      endPoint,
    ]);
    block.routes.set(id, { points, label: labels?.[0] && rectOf(labels[0]) });
  }
  return block;
}

function rectOf({ x = 0, y = 0, width = 0, height = 0 }: Partial<Rect>): Rect {
  return { x, y, width, height };
}
