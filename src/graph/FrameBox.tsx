import type { Node, NodeProps } from '@xyflow/react';
import { Boxes, Minimize2 } from 'lucide-react';
import { memo, type ReactNode } from 'react';
import type { Frame } from '../../core/explain/graph/index.ts';
import { IconButton } from '../ui/index.ts';
import { HANDLES } from './box-parts.tsx';
import styles from './boxes.module.css';
import { GROUP_ZOOM, useDetail } from './detail.ts';
import { toggleGroup } from './options.ts';

export type FrameNode = Node<{ frame: Frame }, 'frame'>;

/** A context, a group that is open, or a tray. */
export const FrameBox = memo(function FrameBox({ data: { frame } }: NodeProps<FrameNode>): ReactNode {
  const detail = useDetail(GROUP_ZOOM);
  if (frame.kind === 'tray')
    return (
      <div className={styles.frame} data-tray>
        {HANDLES}
      </div>
    );
  return (
    <div className={styles.frame} data-frame={frame.title}>
      <div className={styles.frameHeading} data-detail={detail}>
        <Boxes aria-hidden />
        <b>{frame.title}</b>
        <span className={detail === 'full' ? undefined : 'visually-hidden'}>{frame.note}</span>
        {frame.kind === 'group' && (
          <IconButton size="sm" icon={Minimize2} label={`Close ${frame.title}`} onClick={() => toggleGroup(frame.id)} />
        )}
      </div>
    </div>
  );
});
