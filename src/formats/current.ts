// Between a snapshot and the screen.
import type { TraceIndex } from '../../core/explain/trace-index.ts';
import { versionFor } from '../../core/workspace/formats/additions.ts';
import { useAsked } from '../questions/state.ts';
import {
  boot,
  execute,
  openWorkspace,
  setStep,
  showFile,
  showTab,
  useRun,
  useView,
  useWorkspace,
} from '../state/index.ts';
import type { Opening, Origin, Selection, WorkspaceState } from '../state/index.ts';
import { landmarkOf, locate } from './landmark.ts';
import { isSameContent, MAX_COMMANDS, SNAPSHOT } from './snapshot.ts';
import type { Content, Snapshot, StoredSelection, StoredView } from './snapshot.ts';

/** What each workspace was opened from, so that fields that this release does not know are passed on. */
const sources = new WeakMap<Origin, Snapshot>();

/** Each workspace as it was first opened. One that is brought back has the same origin. */
const originals = new WeakMap<Origin, WorkspaceState>();
/** The view to restore once the workspace has run, which may be long after it was opened. */
let awaited: { files: Content['files']; view: StoredView } | undefined;

useWorkspace.subscribe((now) => originals.has(now.origin) || originals.set(now.origin, now));

useRun.subscribe(({ number, files }, before) => {
  if (number === before.number || files !== awaited?.files) return;
  const { view } = awaited;
  awaited = undefined;
  // A new run first moves to its own end.
  queueMicrotask(() => lookAt(view));
});

/** Whether the name, files and settings are as they first came. A snapshot may hold anyone's edits. */
export function isPristine(workspace: WorkspaceState): boolean {
  const original = originalOf(workspace);
  return !sources.has(workspace.origin) && original.name === workspace.name && isSameContent(original, workspace);
}

export function originalOf(workspace: WorkspaceState): WorkspaceState {
  return originals.get(workspace.origin) ?? workspace;
}

export function snapshotOf(workspace: WorkspaceState, view?: StoredView): Snapshot {
  const { origin, name, files, settings, guide, pinned, openFile } = workspace;
  const source = sources.get(origin);
  const seen = { ...source?.view, ...NOTHING_SEEN, ...view, openFile: openFile ?? undefined };
  return { ...source, ...SNAPSHOT, version: versionFor(workspace), name, files, settings, view: seen, guide, pinned };
}

const NOTHING_SEEN: StoredView = { commands: undefined, step: undefined, selection: undefined };

/** Nothing, while the run on the screen is not that of the files. */
export function currentView(): StoredView | undefined {
  const { index, commands, files, status } = useRun.getState();
  if (status === 'booting' || files !== useWorkspace.getState().files) return undefined;
  const { step, selection, bottomTab, showInfrastructure } = useView.getState();
  return {
    commands: commands.length > 0 ? commands.slice(0, MAX_COMMANDS) : undefined,
    step: step >= index.events.length - 1 ? undefined : step < 0 ? 'start' : landmarkOf(index, step),
    selection: selection ? storedSelection(index, selection) : undefined,
    tab: bottomTab === 'lifecycle' ? undefined : bottomTab,
    infrastructure: showInfrastructure || undefined,
    question: useAsked.getState().at(-1),
  };
}

export function currentSnapshot(): Snapshot {
  return snapshotOf(useWorkspace.getState(), currentView());
}

/** For `openWorkspace`. The step and the selection follow by themselves. */
export function openingOf(snapshot: Snapshot, origin: Origin): Opening {
  const { name, files, settings, guide, pinned, view = {} } = snapshot;
  const { commands, openFile, tab: bottomTab } = view;
  sources.set(origin, snapshot);
  awaited = { files, view };
  return { name, files, settings, guide, pinned, origin, commands, openFile, bottomTab };
}

export function openSnapshot(snapshot: Snapshot, origin: Origin): Promise<void> {
  return openWorkspace(openingOf(snapshot, origin));
}

/** Repeats a view on the workspace that has just been booted. */
export async function replayView(view: StoredView): Promise<void> {
  const { files } = useWorkspace.getState();
  const isCurrent = (): boolean => useWorkspace.getState().files === files;
  // A lesson waits for a prediction, which the sender has left behind.
  if (useRun.getState().status === 'waiting' && (view.commands || view.step)) await boot();
  if (view.openFile) showFile(view.openFile);
  if (view.tab) useView.setState({ bottomTab: view.tab });
  for (const command of view.commands ?? []) if (isCurrent()) await execute(command);
  if (isCurrent()) lookAt(view);
}

/** Goes to a view's step, selection and answer, in the run that is on the screen. */
export function lookAt(view: StoredView, openFile: string | null = useWorkspace.getState().openFile): void {
  const { step, selection, tab, infrastructure = false, question } = view;
  const { index } = useRun.getState();
  useView.setState({ showInfrastructure: infrastructure, selection: selection ? selectionIn(index, selection) : null });
  useAsked.setState(question ? [question] : [], true);
  if (step) setStep(step === 'start' ? -1 : (locate(index, step) ?? Infinity));
  // The editor has followed the step and the selection, but the view may have had another file open.
  if (openFile) showFile(openFile);
  // Where one pane is shown at a time, a comparison is what the sender meant to show.
  if (tab === 'compare' && useView.getState().pane === 'graph') showTab(tab);
}

function storedSelection(index: TraceIndex, selection: Selection): StoredSelection | undefined {
  if (selection.kind === 'event')
    return index.events[selection.id] && { kind: 'event', at: landmarkOf(index, selection.id) };
  if (selection.kind !== 'bean') return selection;
  const since = selection.instance === undefined ? undefined : index.identityOf(selection.instance)?.since;
  return { kind: 'bean', key: selection.key, instance: since === undefined ? undefined : landmarkOf(index, since) };
}

function selectionIn(index: TraceIndex, stored: StoredSelection): Selection | null {
  if (stored.kind === 'event') {
    const id = locate(index, stored.at);
    return id === undefined ? null : { kind: 'event', id };
  }
  if (stored.kind !== 'bean') return stored;
  const instance = stored.instance && index.events[locate(index, stored.instance) ?? -1]?.instance;
  const isItsOwn = instance !== undefined && index.identityOf(instance)?.key === stored.key;
  return { kind: 'bean', key: stored.key, instance: isItsOwn ? instance : undefined };
}
