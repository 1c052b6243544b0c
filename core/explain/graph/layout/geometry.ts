import type { Size } from '../sizes.ts';

export interface Point {
  x: number;
  y: number;
}

export interface Rect extends Point, Size {}

export interface Route {
  /** From the border of one box to the border of the other. */
  points: Point[];
  label?: Rect;
}

/** Boxes, frames and routes that have their places relative to one another, and are moved as one. */
export interface Block extends Rect {
  rects: Map<string, Rect>;
  routes: Map<string, Route>;
}

export function moved<T extends Point>(point: T, { x, y }: Point): T {
  return { ...point, x: point.x + x, y: point.y + y };
}

export function centreOf({ x, y, width, height }: Rect): Point {
  return { x: x + width / 2, y: y + height / 2 };
}

export function overlap(a: Rect, b: Rect, gap: number = 0): boolean {
  return (
    a.x < b.x + b.width + gap && b.x < a.x + a.width + gap && a.y < b.y + b.height + gap && b.y < a.y + a.height + gap
  );
}

export function boundsOf(rects: readonly Rect[]): Rect {
  if (rects.length === 0) return { x: 0, y: 0, width: 0, height: 0 };
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const { x, y, width, height } of rects) {
    [left, top] = [Math.min(left, x), Math.min(top, y)];
    [right, bottom] = [Math.max(right, x + width), Math.max(bottom, y + height)];
  }
  return { x: left, y: top, width: right - left, height: bottom - top };
}

/** How much of its size a rectangle keeps when it is fitted into a window of that aspect and a height of 1. */
export function fitOf({ width, height }: Size, aspect: number): number {
  return Math.min(aspect / width, 1 / height);
}

/** One block of several, each with its corner at the place that goes with it. */
export function joined(placed: [block: Block, corner: Point][]): Block {
  const bounds = boundsOf(placed.map(([{ width, height }, { x, y }]) => ({ x, y, width, height })));
  const whole: Block = { ...bounds, rects: new Map(), routes: new Map() };
  for (const [block, corner] of placed) {
    const offset = { x: corner.x - block.x, y: corner.y - block.y };
    for (const [id, rect] of block.rects) whole.rects.set(id, moved(rect, offset));
    for (const [id, { points, label }] of block.routes)
      whole.routes.set(id, {
        points: points.map((point) => moved(point, offset)),
        label: label && moved(label, offset),
      });
  }
  return whole;
}

/** An SVG path along the points, with its corners rounded. */
export function pathOf(points: readonly Point[], radius: number = 10): string {
  const towards = (from: Point, to: Point): string => {
    const share = Math.min(0.5, radius / (Math.hypot(to.x - from.x, to.y - from.y) || 1));
    return textOf({ x: from.x + (to.x - from.x) * share, y: from.y + (to.y - from.y) * share });
  };
  const steps = points.map((point, at) => {
    if (at === 0) return `M${textOf(point)}`;
    if (at === points.length - 1) return `L${textOf(point)}`;
    return `L${towards(point, points[at - 1])}Q${textOf(point)} ${towards(point, points[at + 1])}`;
  });
  return steps.join('');
}

function textOf({ x, y }: Point): string {
  return `${Math.round(x * 10) / 10},${Math.round(y * 10) / 10}`;
}
