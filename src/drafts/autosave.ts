// Keeps the open workspace in its draft, and the page's address pointing at it.
import { saveLinkFile } from '../export/download.ts';
import { currentSnapshot, currentView } from '../formats/current.ts';
import { useAsked } from '../questions/state.ts';
import { addressWith, builtInFragment, draftInHistory, setAddress } from '../share/address.ts';
import {
  charactersIn,
  openWorkspace,
  renameWorkspace,
  reopening,
  storage,
  useRun,
  useView,
  useWorkspace,
} from '../state/index.ts';
import type { Origin, WorkspaceState } from '../state/index.ts';
import { toast } from '../ui/index.ts';
import type { Draft } from './database.ts';
import { Session } from './session.ts';
import { troubleOf, TROUBLES, useDraft, type Trouble } from './status.ts';

const SAVE_EVERY_MS = 300;
/** A draft is written whole, which holds up the page if it is large. So that waits until nothing has happened for a while. */
const LARGE = { characters: 500_000, pauseMs: 2000 };

/** The draft that a workspace is about to be opened from. */
export const loadedDrafts = new WeakMap<Origin, Draft>();

/** A workspace that is brought back, as an undo does, has the same origin and goes on in the same draft. */
const sessions = new WeakMap<Origin, Session>();
let session: Session | undefined;
let isLarge = false;
let timer: ReturnType<typeof setTimeout> | undefined;
/** The fragment that the open workspace came with. Any other was pasted, and is about to be opened. */
let ownFragment = '';
let dismissTrouble: (() => void) | undefined;

export function startAutosave(): void {
  useWorkspace.subscribe((now, before) => {
    isLarge = charactersIn(now.files) > LARGE.characters;
    if (now.opened !== before.opened) return begin(now);
    if (!session) return;
    // Files on disk are changed in another window, and need no draft.
    const isFromDisk = now.origin.kind === 'local' && !document.hasFocus();
    if (isFromDisk && !session.draftId && !session.hasUnsavedWork) session.kept = now;
    session.workspace = now;
    // A reload may come before the first save has ended.
    if (!draftInHistory() && location.hash === ownFragment && session.hasUnsavedWork)
      setAddress(location.href, session.id);
    saveSoon();
  });
  useRun.subscribe((now, before) => {
    const startsBoot = now.status === 'booting' && before.status !== 'booting';
    return startsBoot && !isLarge ? save() : saveSoon();
  });
  useAsked.subscribe(saveSoon);
  useView.subscribe(({ playing }) => playing || saveSoon());
  document.addEventListener('visibilitychange', () => document.hidden && save());
  addEventListener('pagehide', () => {
    session?.saveAtOnce(currentView());
    void save();
  });
  addEventListener('beforeunload', (event) => {
    if (!session?.hasUnsavedWork) return;
    if (useDraft.getState().trouble || !session.saveAtOnce(currentView())) event.preventDefault();
  });
}

/** Takes back an address that opened nothing. */
export function restoreAddress(): void {
  setAddress(Object.assign(new URL(location.href), { hash: ownFragment }).href, session?.draftId);
}

export async function save(): Promise<void> {
  clearTimeout(timer);
  timer = undefined;
  const saving = session;
  if (!saving) return;
  try {
    const draft = await saving.save(currentView());
    if (draft && saving === session) noteSaved(draft);
  } catch (error) {
    if (saving === session && saving.hasUnsavedWork) noteTrouble(troubleOf(error));
  }
}

export async function renameAndSave(name: string): Promise<void> {
  const renamed = session;
  renameWorkspace(name);
  await renamed?.rename(name);
  if (renamed !== session) return;
  // A save that was under way has brought the old name back.
  renameWorkspace(name);
  await save();
}

function saveSoon(): void {
  if (timer !== undefined && !isLarge) return;
  clearTimeout(timer);
  timer = setTimeout(save, isLarge ? LARGE.pauseMs : SAVE_EVERY_MS);
}

function begin(workspace: WorkspaceState): void {
  const left = session;
  left?.save(undefined).catch(() => left.hasUnsavedWork && offerBack(left.workspace));
  const { origin } = workspace;
  const resumed = sessions.get(origin);
  session = resumed ?? new Session(workspace, loadedDrafts.get(origin));
  session.workspace = workspace;
  sessions.set(origin, session);
  const id = session.draftId;
  dismissTrouble?.();
  useDraft.setState({ id, trouble: undefined });
  if (id) storage.setItem('last-draft', id);
  setAddress(origin.kind === 'link' && !resumed ? addressWith(location.hash) : addressOf(workspace, id), id);
  ownFragment = location.hash;
  void save();
}

function addressOf(workspace: WorkspaceState, draft: string | undefined): string {
  if (workspace.origin.kind === 'local') return addressWith('', 'local');
  const fragment = draft ? undefined : builtInFragment(workspace);
  // A first visit keeps the plain address, and a link keeps its view, or its fault.
  const stays = workspace.opened === 1 || location.hash.startsWith(`#${fragment}&view=`);
  return addressWith(fragment && stays ? location.hash : (fragment ?? ''));
}

function noteSaved({ id, snapshot: { name } }: Draft): void {
  const known = useDraft.getState().id;
  const workspace = useWorkspace.getState();
  if (known && known !== id)
    toast(`Another tab changed this draft too. Both are kept: this one is now “${name}”.`, {
      tone: 'warn',
      sticky: true,
    });
  dismissTrouble?.();
  useDraft.setState({ id, trouble: undefined });
  storage.setItem('last-draft', id);
  if (location.hash === ownFragment) {
    setAddress(addressOf(workspace, id), id);
    ownFragment = location.hash;
  }
  if (workspace.name !== name) renameWorkspace(name);
}

function noteTrouble(trouble: Trouble): void {
  if (useDraft.getState().trouble === trouble) return;
  useDraft.setState({ trouble });
  const action = { label: 'Save as a file', run: () => saveLinkFile(currentSnapshot()) };
  dismissTrouble = toast(TROUBLES[trouble], { tone: 'error', sticky: true, action });
}

function offerBack(workspace: WorkspaceState): void {
  const action = { label: 'Go back', run: () => void openWorkspace(reopening(workspace)) };
  toast(`“${workspace.name}” could not be saved as a draft.`, { tone: 'error', sticky: true, action });
}
