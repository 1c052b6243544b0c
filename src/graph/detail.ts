import { useViewportStore } from '@xyflow/react';

/** From further away less is drawn, and what is drawn is larger. */
export type Detail = 'full' | 'names' | 'shapes';

export const READABLE_ZOOM = 0.5;

/** A group or a frame has little to say but its name, so that is set large sooner. */
export const GROUP_ZOOM = 0.72;

export function useDetail(fullFrom: number = READABLE_ZOOM): Detail {
  return useViewportStore(({ transform: [, , zoom] }) =>
    zoom >= fullFrom ? 'full' : zoom >= 0.19 ? 'names' : 'shapes',
  );
}
