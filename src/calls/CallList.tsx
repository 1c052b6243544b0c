import { RotateCcw } from 'lucide-react';
import { memo, type KeyboardEvent, type ReactNode } from 'react';
import { summaryOf, type CallEntry } from '../../core/explain/calls/index.ts';
import type { TraceIndex } from '../../core/explain/trace-index.ts';
import { goToEvent, replay } from '../timeline/playback.ts';
import { VirtualList } from '../ui/index.ts';
import styles from './Calls.module.css';

interface CallListProps {
  index: TraceIndex;
  calls: readonly CallEntry[];
  current: number;
}

/** To pick a call is to go to its end, where its whole diagram has happened. */
export const CallList = memo(function CallList({ index, calls, current }: CallListProps): ReactNode {
  const endOf = (row: number): number => index.endOf(calls[row].id)?.id ?? index.events.length - 1;
  const play = (row: number): void => replay(calls[row].id, endOf(row));

  function playByKey({ key }: KeyboardEvent): void {
    if (key === 'Enter') play(current);
  }

  function entry(row: number): ReactNode {
    const { label, caller, outcome, hasFailed } = summaryOf(index, calls[row]);
    return (
      <>
        <code className={styles.label} title={label}>
          {label}
        </code>
        <span className={styles.outcome}>
          {caller}
          {outcome && (
            <span className={hasFailed ? styles.failed : undefined}>
              {' '}
              {hasFailed ? '· threw' : '· got'} {outcome}
            </span>
          )}
        </span>
        <span
          className={styles.replay}
          title="Play it again (Enter)"
          onClick={(event) => {
            event.stopPropagation();
            play(row);
          }}
        >
          <RotateCcw aria-hidden />
        </span>
      </>
    );
  }

  return (
    <div className={styles.history} onKeyDown={playByKey}>
      <VirtualList
        label="Calls so far"
        count={calls.length}
        rowHeight={2.7}
        current={current}
        onPick={(row) => goToEvent(endOf(row))}
        row={(row) => ({ className: styles.entry, children: entry(row) })}
      />
    </div>
  );
});
