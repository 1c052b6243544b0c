import { Clock as ClockIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import type { TraceIndex } from '../../core/explain/trace-index.ts';
import { durationText } from '../../core/trace/durations.ts';
import { Button } from '../ui/index.ts';
import styles from './Calls.module.css';
import { runCommand, useCanRun } from './run-command.ts';

const LEAPS = [1000, 10_000, 60_000];

/** Scheduled tasks run only when the virtual clock is moved. */
export function Clock({ index }: { index: TraceIndex }): ReactNode {
  const canRun = useCanRun();
  if (index.ofType('scheduled').length === 0) return null;
  return (
    <div role="group" aria-label="Clock" className={styles.clock}>
      <p>
        <ClockIcon aria-hidden /> The clock is at <b>{durationText(index.ofType('clock').at(-1)?.clock ?? 0)}</b>
      </p>
      <Button size="sm" disabled={!canRun} onClick={() => runCommand({ kind: 'advance' })}>
        Next task
      </Button>
      {LEAPS.map((millis) => (
        <Button key={millis} size="sm" disabled={!canRun} onClick={() => runCommand({ kind: 'advance', millis })}>
          +{durationText(millis)}
        </Button>
      ))}
    </div>
  );
}
