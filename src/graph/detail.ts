import { useViewportStore } from '@xyflow/react';

/** From further away less is drawn, and what is drawn is larger. */
export type Detail = 'full' | 'names' | 'shapes';

export const READABLE_ZOOM = 0.5;

/** A group or a frame has little to say but its name, so that is set large sooner. */
export const GROUP_ZOOM = 0.72;

/** From further away, a name that fills its box is hard to read, and a badge cannot be read at all. */
export const NAMES_ZOOM = 0.36;

export function useIsFar(): boolean {
  return useViewportStore(({ transform: [, , zoom] }) => zoom < NAMES_ZOOM);
}

export function useDetail(fullFrom: number = READABLE_ZOOM): Detail {
  return useViewportStore(({ transform: [, , zoom] }) =>
    zoom >= fullFrom ? 'full' : zoom >= 0.19 ? 'names' : 'shapes',
  );
}
