import { Copy, Scissors, SquareTerminal } from 'lucide-react';
import { useMemo, useState, type ReactNode } from 'react';
import { authorOf, lastAtOrBefore } from '../../core/explain/timeline/index.ts';
import { hasJava } from '../../core/workspace/types.ts';
import { select, useRun, useView, useWorkspace } from '../state/index.ts';
import { goToEvent, useTimeline } from '../timeline/playback.ts';
import { Badge, Button, classes, Empty, TabTools, toast, VirtualList, type Tone } from '../ui/index.ts';
import styles from './Console.module.css';
import { linesOf, type OutputLine } from './lines.ts';

export function Console(): ReactNode {
  const timeline = useTimeline();
  const index = useRun((run) => run.index);
  const lines = useMemo(() => linesOf(index), [index]);
  const latest = useView(({ step }) => lastAtOrBefore(lines, step));
  // The lines of one print share a step, so the step alone cannot say which of them was picked.
  const [picked, setPicked] = useState(-1);
  const cap = index.ofType('capped').find(({ what }) => what !== 'calls');
  const java = index.ofType('java').at(0);
  const isJava = useWorkspace(({ files }) => hasJava(files));
  if (lines.length === 0 && java?.mode === 'read') {
    return (
      <Empty icon={SquareTerminal} title="Java is read here, not run">
        So it prints nothing. {java.reason}
      </Empty>
    );
  }
  if (lines.length === 0) {
    return (
      <Empty icon={SquareTerminal} title="Nothing has been printed">
        What your beans print with <code>{isJava ? 'System.out' : 'console.log'}</code> shows here, tied to the step
        that printed it.
      </Empty>
    );
  }

  function pick(row: number): void {
    setPicked(row);
    goToEvent(lines[row].id);
    select({ kind: 'event', id: lines[row].id });
  }

  return (
    <div className={styles.console}>
      <TabTools>
        <Button size="sm" variant="ghost" icon={Copy} onClick={() => copy(lines)}>
          Copy output
        </Button>
      </TabTools>
      <VirtualList
        label="Output"
        count={lines.length}
        rowHeight={1.55}
        current={lines[picked]?.id === lines[latest]?.id ? picked : latest}
        onPick={pick}
        row={(row) => {
          const { id, level, text, logged } = lines[row];
          const isFirst = lines[row - 1]?.id !== id;
          return {
            className: classes(styles.line, row > latest && styles.later),
            children: (
              <>
                <span className={styles.step}>
                  {isFirst && `step ${(timeline.at(id)!.position + 1).toLocaleString('en')}`}
                </span>
                {isFirst && logged && <Badge tone={toneOf(logged)}>log</Badge>}
                {isFirst && !logged && level !== 'log' && <Badge tone={level}>{isJava ? 'stderr' : level}</Badge>}
                <samp className={styles.text}>{text}</samp>
                <span className={styles.author}>{isFirst && authorOf(index, index.events[id])}</span>
              </>
            ),
          };
        }}
      />
      {cap && (
        <p className={styles.cap} data-tone="warn">
          <Scissors aria-hidden />
          The program went on, but only its first {cap.limit.toLocaleString('en')}{' '}
          {cap.what === 'output' ? 'characters of output' : 'events'} are kept.
        </p>
      )}
    </div>
  );
}

function toneOf(logLevel: string): Tone {
  return /^(ERROR|FATAL|SEVERE)/.test(logLevel) ? 'error' : logLevel.startsWith('WARN') ? 'warn' : 'neutral';
}

async function copy(lines: OutputLine[]): Promise<void> {
  try {
    await navigator.clipboard.writeText(lines.map(({ text }) => text).join('\n'));
    toast('The output is copied.');
  } catch {
    toast('The browser did not allow copying.', { tone: 'error' });
  }
}
