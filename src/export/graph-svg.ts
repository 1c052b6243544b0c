// The graph at one step, as a picture.
import { centreOf, pathOf, stateAt, STATUS_WORDS, statusOf } from '../../core/explain/graph/index.ts';
import type { BeanEdge, BeanGraph, Layout, Rect } from '../../core/explain/graph/index.ts';
import { FRAME, LAYER, textWidth } from '../../core/explain/graph/sizes.ts';
import { STATUS_LOOKS } from '../graph/status.ts';
import { element, escapeMarkup, type Attributes } from './markup.ts';
import { pictureOf, type Look, type Picture } from './picture.ts';

interface Scene extends Look {
  graph: BeanGraph;
  layout: Layout;
  step: number;
}

const MARGIN = 24;
const PADDING = 12;
const UNHELD = new Set(['depends-on', 'factory', 'lookup', 'expression']);
/** Pointing right, with the tip at the origin. The label says the rest. */
const HEADS = { triangle: 'M0,0L-9,-4.5V4.5Z', dot: 'M-1,0a3.5,3.5 0 1 0 -7,0a3.5,3.5 0 1 0 7,0' };

export function graphPictureOf(scene: Scene): Picture {
  const { layout, colour } = scene;
  return pictureOf(scene, inset(layout.bounds, -MARGIN), colour('canvas'), [
    ...layout.frames.map((frame) => drawFrame(scene, frame)),
    ...layout.arrows.map((arrow) => drawArrow(scene, arrow)),
    ...layout.boxes.map((box) => drawBox(scene, box)),
  ]);
}

function drawFrame({ colour }: Scene, frame: Layout['frames'][number]): string {
  const heading = [frame.title, frame.note].filter(Boolean).join(' · ');
  const place = { x: frame.x + FRAME.padding, y: frame.y + 24, fill: colour('text-muted'), 'font-weight': 600 };
  return (
    rect(frame, { rx: 14, fill: 'none', stroke: colour('border-strong'), 'stroke-opacity': 0.5 }) +
    (frame.kind === 'tray' ? '' : text(heading, 13, frame.width - 2 * FRAME.padding, place))
  );
}

function drawBox({ graph, step, colour }: Scene, box: Layout['boxes'][number]): string {
  const node = box.kind === 'bean' ? graph.nodes.get(box.beans[0]) : undefined;
  const status = node && statusOf(node, stateAt(node, step));
  const tone = colour(status ? STATUS_LOOKS[status].tone : 'neutral');
  const made = node?.layers.filter(({ since }) => since <= step).length ?? 0;
  let card: Rect = box;
  const shells = box.layers.map((words, at) => {
    const shell = card;
    const { heading, rim } = LAYER;
    card = { ...inset(shell, rim), y: shell.y + heading, height: shell.height - heading - rim };
    if (box.layers.length - at > made) return rect(shell, { rx: 12, fill: 'none', stroke: colour('border') });
    const place = { x: shell.x + PADDING, y: shell.y + 15, fill: colour('advice'), 'font-weight': 600 };
    return (
      rect(shell, { rx: 12, fill: colour('advice-soft'), stroke: colour('advice') }) +
      text(words, 11, shell.width, place)
    );
  });
  const [x, room] = [card.x + PADDING, card.width - 2 * PADDING];
  const word = status ? STATUS_WORDS[status] : '';
  const dashes = node?.isStandIn || (node && node.kind !== 'bean' && node.kind !== 'inner') ? '5 4' : undefined;
  const muted = colour('text-muted');
  return element(
    'g',
    {},
    element('title', {}, escapeMarkup(node?.name ?? box.title)),
    ...shells,
    rect(card, { rx: 9, fill: colour('surface'), stroke: tone, 'stroke-width': 1.4, 'stroke-dasharray': dashes }),
    text(box.title, 15, room, { x, y: card.y + 22, fill: colour('text'), 'font-weight': 620 }),
    text(box.subtitle, 12, room, { x, y: card.y + 38, fill: muted }),
    text(word, 11, room, { x, y: card.y + 56, fill: tone, 'font-weight': 600 }),
    text(box.tags.join(' · '), 11, room - textWidth(word, 11), {
      x: x + room,
      y: card.y + 56,
      fill: muted,
      'text-anchor': 'end',
    }),
  );
}

function drawArrow({ graph, step, colour }: Scene, arrow: Layout['arrows'][number]): string {
  const { kind, points, label, words } = arrow;
  const edge = kind === 'bundle' ? undefined : graph.edges.get(arrow.edges[0]);
  const own = kind === 'advises' ? 'advice' : 'text-muted';
  const stroke = colour((edge && tokenOf(graph, edge, step)) ?? own);
  const pen = { stroke, 'stroke-width': kind === 'constructor' || kind === 'advises' ? 2.2 : 1.6 };
  const dashes = kind === 'advises' ? '0.1 5' : UNHELD.has(kind) ? '6 5' : undefined;
  const [from, to] = points.slice(-2);
  const transform = `translate(${to.x} ${to.y}) rotate(${(Math.atan2(to.y - from.y, to.x - from.x) * 180) / Math.PI})`;
  const line = element(
    'g',
    { ...pen, 'stroke-linecap': 'round', 'stroke-linejoin': 'round' },
    element('path', { d: pathOf(points), fill: 'none', 'stroke-dasharray': dashes }),
    element('path', { d: kind === 'advises' ? HEADS.dot : HEADS.triangle, fill: stroke, transform }),
  );
  if (!label) return line;
  const { x, y } = centreOf(label);
  const centred = { x, 'text-anchor': 'middle' };
  return (
    line +
    rect(label, { rx: 5, fill: colour('canvas') }) +
    text(words[0], 11, Infinity, { ...centred, y: y + (words[1] ? -3 : 4), fill: colour(own) }) +
    text(words[1], 12, Infinity, { ...centred, y: y + (words[0] ? 10 : 4), fill: colour('text'), 'font-weight': 550 })
  );
}

/** Nothing, for an edge that is simply wired by that step. */
function tokenOf({ nodes }: BeanGraph, edge: BeanEdge, step: number): string | undefined {
  const { to, kind, failedAt = Infinity, earlyAt = Infinity, wiredAt = Infinity } = edge;
  if (failedAt <= step || ['missing', 'left-out'].includes(nodes.get(to)!.kind)) return 'error';
  if (earlyAt <= step) return 'info';
  return wiredAt <= step || kind === 'parent' ? undefined : 'border-strong';
}

function rect({ x, y, width, height }: Rect, attributes: Attributes): string {
  return element('rect', { x, y, width, height, ...attributes });
}

/** It is cut to the room that there is. */
function text(content: string, size: number, room: number, attributes: Attributes): string {
  if (!content) return '';
  let used = 0;
  const fitting = [...content].filter((character) => (used += textWidth(character, size)) <= room - size);
  const shown = used <= room + 1 ? content : `${fitting.join('')}…`;
  return element('text', { 'font-size': size, ...attributes }, escapeMarkup(shown));
}

function inset({ x, y, width, height }: Rect, by: number): Rect {
  return { x: x + by, y: y + by, width: width - 2 * by, height: height - 2 * by };
}
