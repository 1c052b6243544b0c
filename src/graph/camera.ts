// Where the window on the graph is, and when it moves by itself.
import { getViewportForBounds, useReactFlow, useViewportStore, type Viewport } from '@xyflow/react';
import { useEffect, useLayoutEffect, useMemo, useRef } from 'react';
import { boundsOf, centreOf, failurePathOf, type Layout, type Rect } from '../../core/explain/graph/index.ts';
import type { BeanKey } from '../../core/explain/trace-index.ts';
import { useReducedMotion } from '../ui/index.ts';
import { NAMES_ZOOM, READABLE_ZOOM } from './detail.ts';
import type { Drawing } from './drawing.ts';
import { focusOn, useGraphOptions } from './options.ts';
import { remembered, useScene } from './scene.ts';
import { isEdge } from './subject.ts';

export const MIN_ZOOM = 0.01;
const MAX_FITTED_ZOOM = 1.45;
const CLOSE_UP_ZOOM = 0.85;
const ZOOM_STEP = 1.4;

export interface Camera {
  fit(): void;
  zoom(way: 'in' | 'out'): void;
  /** Moves only if the place is out of sight, or with `closeUp` too small to read. */
  show(place: Rect, closeUp: boolean): void;
  /** The user has moved it, so it no longer follows the size of the pane. */
  release(): void;
}

type Size = Pick<Rect, 'width' | 'height'>;

export function fitted(place: Rect, { width, height }: Size): Viewport {
  // Notes come and go along the bottom. A low window cannot keep room for them.
  const padding = { x: '16px', top: '14px', bottom: height > 320 ? '38px' : '18px' } as const;
  return getViewportForBounds(place, width, height, MIN_ZOOM, MAX_FITTED_ZOOM, padding);
}

export function isInSight(place: Rect, { x, y, zoom }: Viewport, { width, height }: Size): boolean {
  const [left, top] = [place.x * zoom + x, place.y * zoom + y];
  return left >= 0 && top >= 0 && left + place.width * zoom <= width && top + place.height * zoom <= height;
}

/** All of it, unless that cannot be read: then the group that was opened last, the bean in focus, or the way to a failure. */
export function firstSight({ graph, layout, diagram }: Drawing, size: Size): Rect {
  if (fitted(layout.bounds, size).zoom >= READABLE_ZOOM) return layout.bounds;
  const { opened, focus } = useGraphOptions.getState();
  const lastOpened = layout.frames.find(({ id }) => id === [...opened].at(-1));
  const focused = focus && fitted(layout.bounds, size).zoom < NAMES_ZOOM && placeOf(layout, [focus.key]);
  const failed = diagram.grouping === 'none' ? failurePathOf(graph) : [];
  if (lastOpened) return boundsOf([lastOpened, windowAround(lastOpened, size, CLOSE_UP_ZOOM)]);
  return focused ? windowAround(focused, size, READABLE_ZOOM) : (placeOf(layout, failed) ?? layout.bounds);
}

/** What is in sight at that zoom, with a place in the middle. */
function windowAround(place: Rect, size: Size, zoom: number): Rect {
  const { x, y } = centreOf(place);
  const [width, height] = [size.width / zoom, size.height / zoom];
  return { x: x - width / 2, y: y - height / 2, width, height };
}

const boxesByBean = remembered(
  ({ boxes }: Layout) => new Map(boxes.flatMap((box) => box.beans.map((key) => [key, box]))),
);

function placeOf(layout: Layout, keys: BeanKey[]): Rect | undefined {
  const found = keys.flatMap((key) => boxesByBean(layout).get(key) ?? []);
  return found.length > 0 ? boundsOf(found) : undefined;
}

export function useCamera(drawing: Drawing | null): Camera {
  const flow = useReactFlow();
  const width = useViewportStore((viewport) => viewport.width);
  const height = useViewportStore((viewport) => viewport.height);
  const duration = useReducedMotion() ? 0 : 250;
  const isFitted = useRef(true);
  const last = useRef<{ viewKey?: string; width?: number; height?: number }>({});

  const camera = useMemo((): Camera => {
    const size = { width, height };
    const move = (viewport: Viewport): void => void flow.setViewport(viewport, { duration, interpolate: 'linear' });
    return {
      fit() {
        isFitted.current = true;
        if (drawing) move(fitted(drawing.layout.bounds, size));
      },
      zoom(way) {
        isFitted.current = false;
        void flow.zoomTo(flow.getZoom() * (way === 'in' ? ZOOM_STEP : 1 / ZOOM_STEP), { duration: duration / 2 });
      },
      show(place, closeUp) {
        const now = flow.getViewport();
        const isTooSmall = closeUp && now.zoom < READABLE_ZOOM;
        if (!isTooSmall && isInSight(place, now, size)) return;
        const zoom = Math.min(isTooSmall ? CLOSE_UP_ZOOM : now.zoom, fitted(place, size).zoom);
        const centre = centreOf(place);
        isFitted.current = false;
        move({ x: width / 2 - centre.x * zoom, y: height / 2 - centre.y * zoom, zoom });
      },
      release: () => void (isFitted.current = false),
    };
  }, [drawing, flow, width, height, duration]);

  useLayoutEffect(() => {
    if (!drawing || !width || !height) return void (last.current = {});
    const size = { width, height };
    const isNewView = last.current.viewKey !== drawing.viewKey;
    const isResized = last.current.width !== width || last.current.height !== height;
    last.current = { viewKey: drawing.viewKey, ...size };
    if (isNewView) isFitted.current = true;
    // After an edit it stays still for as long as everything is in sight.
    const isOutgrown = !isInSight(drawing.layout.bounds, flow.getViewport(), size);
    if (isFitted.current && (isNewView || isResized || isOutgrown))
      void flow.setViewport(fitted(firstSight(drawing, size), size));
  }, [drawing, flow, width, height]);

  useEffect(() => (drawing ? follow(drawing, camera) : undefined), [drawing, camera]);
  return camera;
}

/** Keeps the selection and the current step's bean in sight. */
function follow({ graph, layout }: Drawing, camera: Camera): () => void {
  return useScene.subscribe(({ subject, moment, graph: shown }, before) => {
    if (shown !== graph || before.graph !== graph) return;
    const isNewSubject = subject !== undefined && subject !== before.subject;
    if (isNewSubject) {
      const keys = isEdge(subject) ? [subject.from, subject.to] : [subject.key];
      const place = placeOf(layout, keys);
      if (place) camera.show(place, true);
      else if (useGraphOptions.getState().focus) focusOn(keys[0]);
    } else if (moment.current && moment.current !== before.moment.current) {
      const place = placeOf(layout, [moment.current]);
      if (place) camera.show(place, false);
    }
  });
}
