// What the box of a bean and that of a group have in common.
import { Handle, Position } from '@xyflow/react';
import { Fragment, memo, type ReactNode } from 'react';
import { MIN_NAME_SIZE, nameSize, wordsOf, type Box } from '../../core/explain/graph/index.ts';
import type { Problem } from '../../core/trace/events.ts';
import { SEVERITIES } from '../problems/severities.ts';
import { Badge } from '../ui/index.ts';
import styles from './boxes.module.css';
import type { Detail } from './detail.ts';

/** React Flow draws an edge only between handles, though each route here comes from the layout. */
export const HANDLES = (
  <>
    <Handle type="source" position={Position.Right} isConnectable={false} className={styles.handle} />
    <Handle type="target" position={Position.Left} isConnectable={false} className={styles.handle} />
  </>
);

export const Title = memo(function Title({ box: { title, width }, detail }: { box: Box; detail: Detail }): ReactNode {
  if (detail === 'full') return <span className={styles.title}>{title}</span>;
  const fontSize = nameSize(title, width);
  return (
    <span className={styles.title} data-fits={fontSize > MIN_NAME_SIZE || undefined} style={{ fontSize }}>
      {wordsOf(title).map((word, at) => (
        <Fragment key={at}>
          {word}
          <wbr />
        </Fragment>
      ))}
    </span>
  );
});

/** Notes are left to the inspector: a real project has one for nearly every bean. */
export function ProblemMark({ problems = [] }: { problems?: Problem[] }): ReactNode {
  const grave = problems.filter(({ severity }) => severity !== 'info');
  if (grave.length === 0) return null;
  const severity = grave.some((each) => each.severity === 'error') ? 'error' : 'warning';
  const { tone, icon } = SEVERITIES[severity];
  return (
    <Badge tone={tone} icon={icon} data-problem={severity} title={grave.map(({ message }) => message).join('\n')}>
      {grave.length}
    </Badge>
  );
}
