// Lays out a tangle of a thousand arrows. Routing each of them takes seconds and gives a thin, unreadable spindle, so
// here each layer is a band of columns that fills the window, and the arrows go straight, behind the boxes.
import { groupBy } from '../../../lang/groups.ts';
import type { Arrow } from '../diagram.ts';
import { boundsOf, centreOf, type Block, type Rect, type Route } from './geometry.ts';
import type { Cluster } from './elk.ts';

export const MAX_ROUTED = 900;

const GAP = { box: 24, band: 120 };

export function inBands({ boxes, arrows }: Cluster, aspect: number): Block {
  const needs = groupBy(arrows, ({ from }) => from);
  const depths = depthsOf(
    boxes.map(({ id }) => id),
    needs,
  );
  const area = boxes.reduce((sum, { width, height }) => sum + (width + GAP.box) * (height + GAP.box), 0);
  const fullHeight = Math.sqrt(area / aspect) * 1.15;
  const layers = [...groupBy(boxes, ({ id }) => depths.get(id)!)].sort(([a], [b]) => a - b).map(([, layer]) => layer);
  // A long chain would be one endless row, so thin layers share their columns.
  const bands = layers.length ** 2 > boxes.length ? [layers.flat()] : layers;

  const rects = new Map<string, Rect>();
  const levelOf = (id: string): number => {
    const levels = (needs.get(id) ?? []).flatMap(({ to }) => rects.get(to)?.y ?? []);
    return levels.reduce((sum, y) => sum + y, 0) / (levels.length || 1);
  };
  let right = 0;
  for (const band of bands) {
    const sorted = band.map((box) => ({ box, level: levelOf(box.id) })).sort((a, b) => a.level - b.level);
    const count = Math.ceil(band.reduce((sum, { height }) => sum + height + GAP.box, 0) / fullHeight);
    for (const column of groupBy(sorted.entries(), ([at]) => at % count).values()) {
      const members = column.map(([, { box }]) => box);
      const width = Math.max(...members.map((box) => box.width));
      let y = -members.reduce((sum, { height }) => sum + height + GAP.box, 0) / 2;
      for (const { id, height } of members) {
        rects.set(id, { x: right - width, y, width, height });
        y += height + GAP.box;
      }
      right -= width + GAP.box;
    }
    right -= GAP.band;
  }
  const routes = new Map(arrows.map(({ id, from, to }) => [id, straight(rects.get(from)!, rects.get(to)!)]));
  return { ...boundsOf([...rects.values()]), rects, routes };
}

/** The longest chain of needs below each box. An arrow that closes a ring does not count. */
function depthsOf(ids: string[], needs: ReadonlyMap<string, Arrow[]>): Map<string, number> {
  const depths = new Map<string, number>();
  const entered = new Set<string>();
  for (const pending = ids.toReversed(); pending.length > 0;) {
    const id = pending.at(-1)!;
    const targets = depths.has(id) ? [] : (needs.get(id) ?? []).map(({ to }) => to);
    if (!entered.has(id)) {
      entered.add(id);
      for (const target of targets) if (!entered.has(target)) pending.push(target);
      continue;
    }
    pending.pop();
    if (!depths.has(id))
      depths.set(
        id,
        targets.reduce((most, to) => Math.max(most, (depths.get(to) ?? -1) + 1), 0),
      );
  }
  return depths;
}

function straight(from: Rect, to: Rect): Route {
  const isBackwards = to.x + to.width < from.x;
  const start = { x: isBackwards ? from.x : from.x + from.width, y: centreOf(from).y };
  return { points: [start, { x: isBackwards ? to.x + to.width : to.x, y: centreOf(to).y }] };
}
