// Pinning a run, and what can be done with the pin.
import { DEFAULT_SETTINGS, type WorkspaceFile } from '../../core/workspace/types.ts';
import { MAX_COMMANDS, type PinnedRun } from '../formats/snapshot.ts';
import { LESSON_FILE } from '../lessons/format/style.ts';
import { bootAndReplay, changeSettings, inThisWorkspace, setFiles, useRun, useWorkspace } from '../state/index.ts';
import { toast } from '../ui/index.ts';
import { outcomeOf, rememberOutcome } from './outcome.ts';

let dismissUndo: (() => void) | undefined;

/** A lesson's text changes nothing in a run, and has the answers. */
export function programOf(files: WorkspaceFile[]): WorkspaceFile[] {
  return files.filter(({ path }) => path !== LESSON_FILE);
}

/** Whether the run on the screen is that of the files and settings as they are now. */
export function useCanPin(): boolean {
  const files = useWorkspace((workspace) => workspace.files);
  const settings = useWorkspace((workspace) => workspace.settings);
  return useRun((run) => run.files === files && run.settings === settings && run.status !== 'booting' && !run.busy);
}

export function pin(): void {
  replacePin(currentRun(), 'This run has taken the place of the pinned one.');
}

export function unpin(): void {
  replacePin(undefined, 'The run is no longer pinned.');
}

/** The pinned run comes onto the screen, and the one that was there is pinned. */
export function swap(): void {
  const { files, pinned } = useWorkspace.getState();
  if (!pinned) return;
  useWorkspace.setState({ pinned: currentRun() });
  setFiles([...programOf(pinned.files), ...files.filter(({ path }) => path === LESSON_FILE)]);
  changeSettings({ ...DEFAULT_SETTINGS, ...pinned.settings });
  void bootAndReplay(pinned.commands ?? []);
}

/** Gives the pinned run the calls of the run on the screen. */
export function shareCalls(): void {
  const commands = useRun.getState().commands.slice(0, MAX_COMMANDS);
  useWorkspace.setState(({ pinned }) => ({ pinned: pinned && { ...pinned, commands } }));
}

function currentRun(): PinnedRun {
  const run = useRun.getState();
  const pinned = { files: programOf(run.files), settings: run.settings, commands: run.commands.slice(0, MAX_COMMANDS) };
  rememberOutcome(pinned, outcomeOf(run));
  return pinned;
}

/** A pinned run may hold the only copy of a text, so it can be had back. */
function replacePin(pinned: PinnedRun | undefined, message: string): void {
  const before = useWorkspace.getState().pinned;
  useWorkspace.setState({ pinned });
  const run = inThisWorkspace(() => useWorkspace.setState({ pinned: before }));
  dismissUndo?.();
  if (before) dismissUndo = toast(message, { action: { label: 'Undo', run } });
}
