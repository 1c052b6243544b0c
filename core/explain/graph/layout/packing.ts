// Puts blocks that no arrow joins side by side.
import { boundsOf, fitOf, joined, overlap, type Block, type Point, type Rect } from './geometry.ts';

const GAP = 24;
/** Looking for the nearest free place costs the square of the number of blocks. */
const MAX_KEPT = 300;

/** Blocks stay where their boxes were `before`, unless most of them are new. */
export function pack(blocks: Block[], aspect: number, before?: ReadonlyMap<string, Rect>): Block {
  const bySize = blocks.toSorted((a, b) => b.height - a.height);
  const wishes = before && blocks.length <= MAX_KEPT ? bySize.map((block) => formerCorner(block, before)) : [];
  const isMostlyKnown = wishes.filter(Boolean).length * 2 >= blocks.length;
  const corners = isMostlyKnown ? nearWishes(bySize, wishes, aspect) : tightest(bySize, aspect);
  return joined(bySize.map((block, at) => [block, corners[at]]));
}

/** The corner at which its boxes move least. */
function formerCorner(block: Block, before: ReadonlyMap<string, Rect>): Point | undefined {
  const shifts = [...block.rects].flatMap(([id, { x, y }]) => {
    const old = before.get(id);
    return old ? [{ x: old.x - x, y: old.y - y }] : [];
  });
  if (shifts.length === 0) return undefined;
  const median = (axis: 'x' | 'y'): number =>
    shifts.map((each) => each[axis]).sort((a, b) => a - b)[shifts.length >> 1];
  return { x: block.x + median('x'), y: block.y + median('y') };
}

function nearWishes(blocks: Block[], wishes: (Point | undefined)[], aspect: number): Point[] {
  const corners: Point[] = [];
  const taken: Rect[] = [];
  const isFree = (rect: Rect): boolean => taken.every((other) => !overlap(rect, other, GAP - 1));
  const take = (at: number, rect: Rect): void => void taken.push((corners[at] = rect));
  for (const [at, { width, height }] of blocks.entries()) {
    const wish = wishes[at];
    if (wish && isFree({ ...wish, width, height })) take(at, { ...wish, width, height });
  }
  for (const [at, { width, height }] of blocks.entries()) {
    if (corners[at]) continue;
    const [wish, bounds] = [wishes[at], boundsOf(taken)];
    const cost = (rect: Rect): number =>
      1 / fitOf(boundsOf([bounds, rect]), aspect) +
      Math.hypot(rect.x - (wish ?? bounds).x, rect.y - (wish ?? bounds).y) / (wish ? 2 : 50);
    const places = taken.flatMap((other) => [
      { x: other.x + other.width + GAP, y: other.y, width, height },
      { x: other.x, y: other.y + other.height + GAP, width, height },
    ]);
    const ranked = places.map((rect) => ({ rect, cost: cost(rect) })).sort((a, b) => a.cost - b.cost);
    take(at, ranked.find(({ rect }) => isFree(rect))?.rect ?? { x: 0, y: 0, width, height });
  }
  return corners;
}

/** Tries strips of several widths, and takes the one that can be shown largest. */
function tightest(blocks: Block[], aspect: number): Point[] {
  const area = blocks.reduce((sum, { width, height }) => sum + (width + GAP) * (height + GAP), 0);
  const widest = blocks.reduce((most, { width }) => Math.max(most, width + GAP), 0);
  const ideal = Math.max(Math.sqrt(area * aspect), widest);
  const tries = [0.8, 0.9, 1, 1.1, 1.25, 1.5, 2].map((scale) => inStrip(blocks, Math.max(ideal * scale, widest)));
  const fits = tries.map((rects) => fitOf(boundsOf(rects), aspect));
  return tries[fits.indexOf(Math.max(...fits))];
}

/** Each block goes to the highest place along the skyline of those before it. */
function inStrip(blocks: Block[], stripWidth: number): Rect[] {
  let skyline: Point[] = [{ x: 0, y: 0 }];
  return blocks.map(({ width, height }) => {
    const span = width + GAP;
    let best = { x: 0, y: Infinity };
    for (const [at, { x }] of skyline.entries()) {
      if (x + span > stripWidth) break;
      let y = 0;
      for (let under = at; under < skyline.length && skyline[under].x < x + span; under++)
        y = Math.max(y, skyline[under].y);
      if (y < best.y) best = { x, y };
    }
    const end = best.x + span;
    skyline = [
      ...skyline.filter(({ x }) => x < best.x),
      { x: best.x, y: best.y + height + GAP },
      { x: end, y: skyline.findLast(({ x }) => x <= end)!.y },
      ...skyline.filter(({ x }) => x > end),
    ].filter((step, at, steps) => step.y !== steps[at - 1]?.y);
    return { ...best, width, height };
  });
}
