import { useViewportStore } from '@xyflow/react';

/** From further away less is drawn, and what is drawn is larger. */
export type Detail = 'full' | 'names' | 'shapes';

export const READABLE_ZOOM = 0.5;

export function useDetail(): Detail {
  return useViewportStore(({ transform: [, , zoom] }) =>
    zoom >= READABLE_ZOOM ? 'full' : zoom >= 0.19 ? 'names' : 'shapes',
  );
}
