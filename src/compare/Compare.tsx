import { ArrowLeftRight, CirclePause, LoaderCircle, Pin, PinOff } from 'lucide-react';
import { useEffect, useMemo, useState, type MouseEvent, type ReactNode } from 'react';
import { compareRuns, editsBetween } from '../../core/explain/compare/index.ts';
import type { TraceIndex } from '../../core/explain/trace-index.ts';
import type { PinnedRun } from '../formats/snapshot.ts';
import { growPane, useRun, useView, useWorkspace } from '../state/index.ts';
import { Button, Empty, IconButton } from '../ui/index.ts';
import styles from './Compare.module.css';
import { Differences } from './Differences.tsx';
import { isSuspect, usePinnedOutcome, type Outcome } from './outcome.ts';
import { pin, programOf, shareCalls, swap, unpin, useCanPin } from './pin.ts';

const WANTED_HEIGHT = 420;

export function Compare(): ReactNode {
  const pinned = useWorkspace((workspace) => workspace.pinned);
  const opened = useWorkspace((workspace) => workspace.opened);
  const canPin = useCanPin();
  if (pinned) return <WithPinned key={opened} pinned={pinned} />;
  return (
    <Empty title="See what a change does">
      <p className={styles.invitation}>
        Pin this run, and then change a line, a profile or the kind of container. Both runs are shown side by side.
      </p>
      <Button variant="primary" icon={Pin} disabled={!canPin} onClick={pinFirst}>
        Pin this run
      </Button>
    </Empty>
  );
}

/** The button goes, and the keyboard stays in the tab. */
function pinFirst({ currentTarget }: MouseEvent): void {
  currentTarget.closest<HTMLElement>('[role="tabpanel"]')?.focus();
  pin();
}

function WithPinned({ pinned }: { pinned: PinnedRun }): ReactNode {
  // The pinned run would give away a lesson's answer as well as the other would.
  const hasRun = useRun(({ index }) => index.events.length > 0);
  const isBooting = useRun(({ status }) => status === 'booting');
  const [insists, setInsists] = useState(false);
  // A slow boot counts as a hang until it ends, and may have the same files.
  const isHeld = useMemo(() => hasRun && isSuspect(pinned), [hasRun, pinned]) && !insists;
  const before = usePinnedOutcome(pinned, hasRun && !isHeld);
  useEffect(() => growPane(WANTED_HEIGHT), []);
  if (before && hasRun) return <SideBySide pinned={pinned} before={before} />;
  if (!hasRun && !isBooting) {
    return (
      <Empty icon={CirclePause} title="Nothing has run yet">
        After the boot, this run is compared with the pinned one.
      </Empty>
    );
  }
  if (!isHeld) return <Empty icon={LoaderCircle} title="Running the pinned files…" />;
  return (
    <Empty icon={CirclePause} title="The pinned files hung the last time, so they have not been run">
      <Button onClick={() => setInsists(true)}>Run anyway</Button> <Button onClick={unpin}>Unpin</Button>
    </Empty>
  );
}

function SideBySide({ pinned, before }: { pinned: PinnedRun; before: Outcome }): ReactNode {
  const run = useRun();
  const { index, problems, status, files, settings } = run;
  const showsMachinery = useView((view) => view.showInfrastructure);
  const canPin = useCanPin();
  const comparison = useMemo(
    () => compareRuns(before, { index, problems }, showsMachinery),
    [before, index, problems, showsMachinery],
  );
  const edits = useMemo(
    () =>
      editsBetween(
        { files: programOf(pinned.files), settings: pinned.settings, calls: callsIn(before.index) },
        { files: programOf(files), settings, calls: callsIn(index) },
      ),
    [pinned, before, files, settings, index],
  );
  const hasOtherCalls = callsIn(before.index).join('\n') !== callsIn(index).join('\n');
  return (
    <div className={styles.compare}>
      <div className={styles.top}>
        <p role="status" aria-label="What was changed" className={styles.summary}>
          <strong>{edits.summary}</strong> {remarkOn(before, run, edits.rows.length > 0)}
        </p>
        <div className={styles.actions}>
          {hasOtherCalls && (
            <Button size="sm" disabled={!canPin} onClick={shareCalls}>
              Make the same calls in both
            </Button>
          )}
          <IconButton size="sm" icon={ArrowLeftRight} label="Swap the two runs" disabled={!canPin} onClick={swap} />
          <IconButton size="sm" icon={Pin} label="Pin this run instead" disabled={!canPin} onClick={pin} />
          <IconButton size="sm" icon={PinOff} label="Unpin" onClick={unpin} />
        </div>
      </div>
      <Differences rows={{ edits: edits.rows, ...comparison }} statuses={[before.status, status]} />
    </div>
  );
}

/** What must be known before the table is read. */
function remarkOn(before: Outcome, after: Outcome & { stale: boolean }, isEdited: boolean): string | undefined {
  if (after.stale) return 'The text cannot be read as it is now, so this is the last run that worked.';
  if ([before, after].some(({ status, index }) => status === 'stopped' || index.ofType('capped').length > 0))
    return 'A run was cut short, so what it did not reach may show as a difference.';
  if (before.status === 'ready' && after.status === 'failed') return 'The pinned run works, and this one fails.';
  if (before.status === 'failed' && after.status === 'ready') return 'The pinned run fails, and this one works.';
  return isEdited ? undefined : 'Edit a file, or pick another profile or container under Settings.';
}

function callsIn(index: TraceIndex): string[] {
  return index.ofType('command').map(({ label }) => label);
}
