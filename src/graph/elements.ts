// A layout as React Flow takes it. Sizes and handles are preset, so nothing has to be measured.
import { Position, type NodeHandle } from '@xyflow/react';
import type { Rect } from '../../core/explain/graph/index.ts';
import type { ArrowEdge } from './ArrowLine.tsx';
import type { BeanBoxNode } from './BeanBox.tsx';
import type { Drawing } from './drawing.ts';
import type { FrameNode } from './FrameBox.tsx';
import type { GroupBoxNode } from './GroupBox.tsx';

export type CanvasNode = BeanBoxNode | GroupBoxNode | FrameNode;

/** With these, an edge is drawn at once, and also when one of its ends is out of sight. */
const HANDLES: NodeHandle[] = [
  { type: 'source', position: Position.Right, x: 0, y: 0 },
  { type: 'target', position: Position.Left, x: 0, y: 0 },
];

export function nodesOf({ graph, layout }: Drawing): CanvasNode[] {
  const placed = ({ id, x, y, width, height }: Rect & { id: string }) => ({
    id,
    position: { x, y },
    // A transform for each would make every frame dearer to put together.
    style: { left: x, top: y, transform: 'none' },
    width,
    height,
    measured: { width, height },
    handles: HANDLES,
  });
  const frames = layout.frames.map((frame): FrameNode => ({
    ...placed(frame),
    type: 'frame',
    data: { frame },
    zIndex: -1,
  }));
  const boxes = layout.boxes.map((box): CanvasNode => {
    const nodes = box.beans.map((key) => graph.nodes.get(key)!);
    return box.kind === 'bean'
      ? { ...placed(box), type: 'bean', data: { box, node: nodes[0] } }
      : { ...placed(box), type: 'closed', data: { box, nodes } };
  });
  return [...frames, ...boxes];
}

export function edgesOf({ graph, layout }: Drawing): ArrowEdge[] {
  const titles = new Map(layout.boxes.map(({ id, title }) => [id, title]));
  const titleOf = (id: string): string => titles.get(id) ?? 'several beans';
  return layout.arrows.map((arrow) => ({
    id: arrow.id,
    type: 'arrow',
    source: arrow.from,
    target: arrow.to,
    ariaLabel: `${titleOf(arrow.from)} to ${titleOf(arrow.to)}: ${arrow.words.join(' ').trim() || 'a reference'}`,
    data: { arrow, graph, edges: arrow.edges.map((id) => graph.edges.get(id)!) },
  }));
}
