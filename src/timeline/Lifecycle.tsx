import { ListTree } from 'lucide-react';
import { useMemo, type KeyboardEvent, type ReactNode } from 'react';
import { lastAtOrBefore, rowsOf } from '../../core/explain/timeline/index.ts';
import { select, useRun, useSelectedBean } from '../state/index.ts';
import { Button, Empty, VirtualList } from '../ui/index.ts';
import { FailurePath } from './FailurePath.tsx';
import { clearFilters, toggleFold, useRowFilter } from './filter.ts';
import { Filters } from './Filters.tsx';
import styles from './Lifecycle.module.css';
import { goToPosition, useCurrentStep, useTimeline } from './playback.ts';
import { stepRow } from './StepRow.tsx';

/** How many levels of nesting get an indent of their own. A deeper chain is drawn from the shallowest row in view. */
const INDENTS = 10;

export function Lifecycle(): ReactNode {
  const timeline = useTimeline();
  const step = useCurrentStep();
  const filter = useRowFilter();
  const selected = useSelectedBean();
  const isBooting = useRun(({ status }) => status === 'booting');
  const rows = useMemo(() => rowsOf(timeline, filter), [timeline, filter]);
  if (!step) return <Empty icon={ListTree} title={isBooting ? 'Booting…' : 'Nothing has happened yet'} />;

  const current = lastAtOrBefore(rows, step.id);
  const isFlat = filter.bean !== undefined || filter.phase !== undefined;

  function pick(row: number): void {
    goToPosition(rows[row].position);
    select({ kind: 'event', id: rows[row].id });
  }

  function foldByKey({ key, target }: KeyboardEvent): void {
    if (key === 'Enter' && (target as Element).role === 'tree' && !isFlat && current >= 0) toggleFold(rows[current]);
  }

  function hiddenDepth(first: number, last: number): number {
    const depths = rows.slice(first, last + 1).map(({ depth }) => depth);
    return Math.max(0, ...depths) > INDENTS ? Math.min(...depths) : 0;
  }

  return (
    <div className={styles.lifecycle} onKeyDown={foldByKey}>
      <Filters timeline={timeline} />
      {timeline.failure && <FailurePath failure={timeline.failure} />}
      {rows.length === 0 ? (
        <Empty title="No step matches these filters">
          <Button size="sm" onClick={clearFilters}>
            Show every step
          </Button>
        </Empty>
      ) : (
        <VirtualList
          label="Steps"
          role="tree"
          count={rows.length}
          rowHeight={1.7}
          current={current}
          onPick={pick}
          row={(row, first, last) =>
            stepRow(timeline.index, rows[row], {
              indent: isFlat ? 0 : Math.max(0, rows[row].depth - hiddenDepth(first, last)),
              isDeep: !isFlat && rows[row].depth > INDENTS,
              fold: isFlat || rows[row].last === rows[row].position ? undefined : filter.folded.has(rows[row].id),
              isLater: rows[row].id > step.id,
              selected,
            })
          }
        />
      )}
    </div>
  );
}
