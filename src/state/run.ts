// What came of running the workspace. runner.ts writes it.
import { create } from 'zustand';
import { TraceIndex } from '../../core/explain/trace-index.ts';
import type { Problem } from '../../core/trace/events.ts';
import type { Command, Workspace, WorkspaceFile } from '../../core/workspace/types.ts';
import { useWorkspace } from './workspace.ts';

export type RunStatus =
  | 'booting'
  | 'ready'
  | 'failed'
  /** It ran out of time, or misbehaved. */
  | 'stopped'
  /** These files hung before, so they wait until the user asks. */
  | 'held'
  /** The user would not wait for the files to be read. */
  | 'cancelled'
  /** The run would give away what a lesson asks the reader to predict, so it waits for `boot`. */
  | 'waiting';

export interface RunState {
  /** Counts the runs that have been shown. Commands extend a run, and leave it as it is. */
  number: number;
  status: RunStatus;
  /** The trace to show. It is a new object whenever the trace grows. */
  index: TraceIndex;
  /** The files and settings that `index` came from. */
  files: WorkspaceFile[];
  settings: Workspace['settings'];
  /** The text does not parse, so `index` is that of the last run in which it did. */
  stale: boolean;
  /** What was shown before this run, in the same workspace. */
  previous: TraceIndex | null;
  /** Those of the latest run, even when `index` is stale. They have no `step` then, nor while a new `index` is being checked. */
  problems: Problem[];
  /** The files that `problems` are about. */
  checkedFiles: WorkspaceFile[];
  /** Why the run was stopped. It is among `problems` too. */
  stop: Problem | null;
  /** What the user has done since the boot. */
  commands: Command[];
  /** A command is running. */
  busy: boolean;
}

export const NO_RUN: Omit<RunState, 'number'> = {
  status: 'booting',
  index: new TraceIndex([]),
  files: [],
  settings: undefined,
  stale: false,
  previous: null,
  problems: [],
  checkedFiles: [],
  stop: null,
  commands: [],
  busy: false,
};

export const useRun = create<RunState>(() => ({ ...NO_RUN, number: 0 }));

/** Whether the run on the screen is alive, and so can take commands. */
export function canExecute({ status, stale }: RunState): boolean {
  return (status === 'ready' || status === 'failed') && !stale;
}

/** Whether the run's problems are about the files as they are now. */
export function useIsChecked(): boolean {
  const checkedFiles = useRun((run) => run.checkedFiles);
  return useWorkspace(({ files }) => files === checkedFiles);
}
