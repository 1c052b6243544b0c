import { CirclePause, CircleX, Scissors, type LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Problem } from '../../core/trace/events.ts';
import { shortPlace } from '../problems/short-place.ts';
import {
  applyEdits,
  boot,
  longerSeconds,
  reveal,
  runLonger,
  useIsChecked,
  useRun,
  useView,
  useWorkspace,
} from '../state/index.ts';
import { Button, Sentence, type Tone } from '../ui/index.ts';
import styles from './RunNotice.module.css';

/** Says why the graph is not simply that of the files, when it is not. */
export function RunNotice(): ReactNode {
  const { status, stale, stop, problems, index } = useRun();
  // A project's problems are right under its graph, which needs the room.
  const isProject = useWorkspace((workspace) => workspace.isProject);
  const isListed = useView(({ bottomTab }) => bottomTab === 'problems') && isProject;
  const caps = index.ofType('capped').map(({ what, limit }) => `${limit.toLocaleString('en')} ${CAPPED[what]}`);
  const cap = caps.length > 0 && `Only the first ${caps.join(' and ')} are kept.`;
  if (status === 'held') {
    return (
      <Notice tone="warn" icon={CirclePause} text="These files hung the last time, so they have not been run.">
        <Button size="sm" onClick={boot}>
          Run anyway
        </Button>
      </Notice>
    );
  }
  if (status === 'cancelled') {
    return (
      <Notice tone="warn" icon={CirclePause} text="Reading was cancelled.">
        <Button size="sm" onClick={boot}>
          Read again
        </Button>
      </Notice>
    );
  }
  if (stop) {
    return (
      <Notice tone="error" icon={CirclePause} text={stop.message} note={cap}>
        <Place problem={stop} />
        {stop.code === 'run-timed-out' && (
          <Button size="sm" onClick={runLonger}>
            Run for {longerSeconds()} seconds
          </Button>
        )}
      </Notice>
    );
  }
  const failure = (status === 'failed' || stale) && problems.find(({ severity }) => severity === 'error');
  if (failure && (stale || !isListed)) {
    return (
      <Notice
        tone="error"
        icon={CircleX}
        text={failure.message}
        note={stale ? 'This is the last graph that worked.' : cap}
      >
        <Place problem={failure} />
        <QuickFix problem={failure} />
      </Notice>
    );
  }
  return cap && <Notice tone="warn" icon={Scissors} text={cap} />;
}

const CAPPED = { events: 'events', output: 'characters of output', calls: 'calls that pass through no proxy' };

interface NoticeProps {
  tone: Tone;
  icon: LucideIcon;
  text: string;
  note?: ReactNode;
  children?: ReactNode;
}

function Notice({ tone, icon: Icon, text, note, children }: NoticeProps): ReactNode {
  return (
    <div role="alert" aria-label="Run notice" className={styles.notice} data-tone={tone}>
      <Icon aria-hidden className={styles.icon} />
      <p className={styles.text}>
        <Sentence text={text} /> <span className={styles.note}>{note}</span>
      </p>
      <div className={styles.actions}>{children}</div>
    </div>
  );
}

function Place({ problem: { source } }: { problem: Problem }): ReactNode {
  if (!source) return null;
  return (
    <button type="button" className={styles.place} onClick={() => reveal(source, { focus: true })}>
      {shortPlace(source)}
    </button>
  );
}

function QuickFix({ problem: { fix } }: { problem: Problem }): ReactNode {
  const isCurrent = useIsChecked();
  if (!fix?.edits) return null;
  return (
    <Button size="sm" disabled={!isCurrent} onClick={() => applyEdits(fix.edits!)}>
      <span className={styles.fix}>
        <Sentence text={fix.title} />
      </span>
    </Button>
  );
}
