// Lays a picture out for the room that it has, and tells whether its names can be read there.
import { useEffect, useState, type RefObject } from 'react';
import { layOut, type Layout } from '../../core/explain/graph/index.ts';
import { diagramOfPicture, type Picture } from '../../core/explain/questions/index.ts';
import { engine } from '../graph/engine.ts';

/** With more boxes than this, an answer has only its tree. */
export const MAX_DRAWN = 150;
/** With more, no window could show them all, so the picture is laid out only when it is asked for. */
const MAX_TRIED = 45;
/** Names are set in 14 pixels, and are not shown in less than 11. */
const LEAST_SCALE = 0.78;
const MOST_SCALE = 1.3;
export const MARGIN = 12;
const CAPTION_HEIGHT = 24;

export interface Drawn {
  picture: Picture;
  layout: Layout;
  scale: number;
  /** All of it is in sight at that scale. */
  isReadable: boolean;
}

export function usePictureLayout(
  picture: Picture | undefined,
  room: RefObject<HTMLElement | null>,
  isWanted: boolean,
): Drawn | 'pending' | 'none' {
  const [drawn, setDrawn] = useState<Drawn | 'pending' | 'none'>('pending');
  const isTried = picture !== undefined && picture.shapes.length <= (isWanted ? MAX_DRAWN : MAX_TRIED);
  useEffect(() => {
    if (!isTried) return;
    let isCurrent = true;
    const { clientWidth: width, clientHeight } = room.current!;
    const height = Math.max(1, clientHeight - (picture.caption ? CAPTION_HEIGHT : 0));
    layOut(diagramOfPicture(picture), { engine, aspect: width / height }).then(
      (layout) => {
        const fit = Math.min(width / (layout.bounds.width + 2 * MARGIN), height / (layout.bounds.height + 2 * MARGIN));
        const scale = Math.max(LEAST_SCALE, Math.min(fit, MOST_SCALE));
        if (isCurrent) setDrawn({ picture, layout, scale, isReadable: fit >= LEAST_SCALE });
      },
      // The tree says all that the picture would have.
      () => isCurrent && setDrawn('none'),
    );
    return () => void (isCurrent = false);
  }, [picture, room, isTried]);
  return isTried ? drawn : 'none';
}
