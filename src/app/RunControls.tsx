import { CircleCheck, CirclePause, CircleX, LoaderCircle, Pencil, Play, Square, type LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import type { TraceIndex } from '../../core/explain/trace-index.ts';
import { runCommand } from '../calls/run-command.ts';
import { boot, canExecute, useIsChecked, usePreferences, useRun, type RunStatus } from '../state/index.ts';
import { Badge, Button, IconButton, Tooltip, useIsPhone, type Tone } from '../ui/index.ts';
import { BootSettings } from './BootSettings.tsx';
import styles from './RunControls.module.css';

const BOOT_KEYS = /Mac|iPhone|iPad/.test(navigator.userAgent) ? '⌘ Enter' : 'Ctrl+Enter';

const STATES: Record<RunStatus | 'closed' | 'finished' | 'edited', [label: string, tone: Tone, icon: LucideIcon]> = {
  booting: ['Booting', 'neutral', LoaderCircle],
  ready: ['Running', 'ok', CircleCheck],
  closed: ['Closed', 'neutral', Square],
  finished: ['Finished', 'ok', CircleCheck],
  edited: ['Edited since boot', 'warn', Pencil],
  failed: ['Failed', 'error', CircleX],
  stopped: ['Stopped', 'error', CirclePause],
  held: ['Not run', 'warn', CirclePause],
  cancelled: ['Cancelled', 'warn', CirclePause],
  waiting: ['Predict first', 'accent', CirclePause],
};

export function RunControls(): ReactNode {
  const isPhone = useIsPhone();
  const status = useRun((run) => run.status);
  const isOpen = useRun(({ index }) => hasOpenContext(index));
  const canClose = useRun(canExecute) && isOpen;
  const bootOnEdit = usePreferences((preferences) => preferences.bootOnEdit);
  const edited = !useIsChecked() && !bootOnEdit;
  const ended = useRun(({ commands }) => (commands.some(({ kind }) => kind === 'close') ? 'closed' : 'finished'));
  const settled = status === 'ready' || status === 'failed';
  const [label, tone, icon] = STATES[edited && settled ? 'edited' : status === 'ready' && !isOpen ? ended : status];
  const close = (): void => runCommand({ kind: 'close' });
  return (
    <>
      {isPhone ? (
        <>
          <IconButton icon={Play} label="Boot" onClick={boot} />
          <IconButton icon={Square} label="Close" disabled={!canClose} onClick={close} />
        </>
      ) : (
        <>
          <Tooltip label="Start again from the files" shortcut={BOOT_KEYS}>
            <Button icon={Play} onClick={boot}>
              Boot
            </Button>
          </Tooltip>
          <Tooltip label="Close the context, and watch its beans being destroyed">
            <Button icon={Square} disabled={!canClose} onClick={close}>
              Close
            </Button>
          </Tooltip>
        </>
      )}
      <BootSettings />
      <span role="status" aria-label="Run" data-status={status} className={isPhone ? 'visually-hidden' : styles.status}>
        <Badge tone={tone} icon={icon}>
          {label}
        </Badge>
      </span>
    </>
  );
}

function hasOpenContext(index: TraceIndex): boolean {
  const open = new Set(index.ofType('context').map(({ context }) => context));
  for (const { phase, context, id } of index.ofType('phase')) {
    if (phase === 'close' || phase === 'destroy-singletons') open.delete(context);
    else if (phase === 'refresh' && index.endOf(id)?.error) open.delete(context);
    else if (phase === 'singletons') open.add(context);
  }
  return open.size > 0;
}
