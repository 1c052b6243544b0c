// The graph is one stop for Tab. Inside it, keys move the selection.
import { centreOf, type Layout, type Point } from '../../core/explain/graph/index.ts';
import { select } from '../state/index.ts';
import type { Camera } from './camera.ts';
import type { Drawing } from './drawing.ts';
import { focusOn, toggleFocus, toggleGroup, useGraphOptions } from './options.ts';
import { useScene } from './scene.ts';
import { isEdge, selectEdge } from './subject.ts';

type PlacedBox = Layout['boxes'][number];

export const KEYS: [keys: string, action: string][] = [
  ['Tab, then ← ↑ → ↓', 'go from bean to bean'],
  ['E', 'go through the arrows of a bean'],
  ['Enter', 'show only its neighbours, or open a group'],
  ['Esc', 'show every bean, or clear the selection'],
  ['+ − 0', 'zoom in, zoom out, fit'],
];

export const DIRECTIONS: Record<string, Point> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

/** The bean whose edges E goes through. */
let pivot: PlacedBox['id'] | undefined;

/** Gives false for a key that means nothing here. */
export function pressKey(key: string, { graph, layout }: Drawing, camera: Camera): boolean {
  const { subject, groupCursor } = useScene.getState();
  const bean = isEdge(subject) ? (subject.to === pivot ? subject.to : subject.from) : subject?.key;
  const here = layout.boxes.find(({ id, beans }) => (groupCursor ? id === groupCursor : bean && beans.includes(bean)));
  if (Object.hasOwn(DIRECTIONS, key)) {
    const next = here ? nearest(layout.boxes, here, DIRECTIONS[key]) : layout.boxes[0];
    if (next) goTo(next, camera);
  } else if (key === 'Enter' && here) {
    useScene.setState({ groupCursor: undefined });
    if (here.kind === 'group') toggleGroup(here.id);
    else toggleFocus(here.beans[0]);
  } else if (key.toLowerCase() === 'e' && bean) {
    pivot = bean;
    const edges = layout.arrows
      .flatMap(({ kind, edges }) => (kind === 'bundle' ? [] : edges.map((id) => graph.edges.get(id)!)))
      .filter(({ from, to }) => from === bean || to === bean);
    const next = edges[edges.findIndex((edge) => edge === subject) + 1];
    if (next) selectEdge(next);
    else select({ kind: 'bean', key: bean });
  } else if (key === 'Escape') {
    if (useGraphOptions.getState().focus) focusOn(undefined);
    else select(null);
  } else if (key === '+' || key === '=' || key === '-') camera.zoom(key === '-' ? 'out' : 'in');
  else if (key === '0') camera.fit();
  else return false;
  return true;
}

function goTo(box: PlacedBox, camera: Camera): void {
  useScene.setState({ groupCursor: box.kind === 'group' ? box.id : undefined });
  select(box.kind === 'bean' ? { kind: 'bean', key: box.beans[0] } : null);
  camera.show(box, true);
}

/** The closest box that way. To be off to one side counts for more than to be far. */
function nearest(boxes: PlacedBox[], from: PlacedBox, way: Point): PlacedBox | undefined {
  const origin = centreOf(from);
  const ahead = boxes.flatMap((box) => {
    const { x, y } = centreOf(box);
    const along = (x - origin.x) * way.x + (y - origin.y) * way.y;
    const across = Math.abs((x - origin.x) * way.y + (y - origin.y) * way.x);
    return along > (way.x ? from.width : from.height) / 2 ? [{ box, cost: along + across * 2 }] : [];
  });
  return ahead.sort((a, b) => a.cost - b.cost)[0]?.box;
}
