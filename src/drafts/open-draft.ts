import { FormatError } from '../../core/workspace/formats/errors.ts';
import { openingOf } from '../formats/current.ts';
import { draftInHistory } from '../share/address.ts';
import { openWorkspace, storage, type Origin } from '../state/index.ts';
import { toast } from '../ui/index.ts';
import { loadedDrafts, save } from './autosave.ts';
import { loadDraft } from './database.ts';
import { rescue } from './rescue.ts';

/** Gives false when there is no such draft, or it cannot be read. */
export async function openDraft(id: string): Promise<boolean> {
  try {
    await save();
    const draft = await loadDraft(id).catch(() => undefined);
    if (!draft) return false;
    const { readSnapshot } = await import('../formats/read.ts');
    const snapshot = readSnapshot(draft.snapshot, 'This draft');
    const origin: Origin = draft.lesson ? { kind: 'lesson', id: draft.lesson } : { kind: 'draft', id };
    loadedDrafts.set(origin, draft);
    await openWorkspace({ ...openingOf(snapshot, origin), ...(draft.editsLesson && { hidesLesson: false }) });
    return true;
  } catch (error) {
    const unloaded = 'Your draft is safe, but could not be opened. Check the connection, and reload.';
    toast(error instanceof FormatError ? error.message : unloaded, { tone: 'error', sticky: true });
    return false;
  }
}

/** The draft that this tab had open, before a reload or further back in its history. */
export async function openOwnDraft(url: URL): Promise<boolean> {
  const known = draftInHistory();
  const rescued = await rescue();
  const id = known && (rescued.get(known) ?? known);
  if (!id) return false;
  if (!url.searchParams.has('local')) return openDraft(id);
  if (await loadDraft(id).catch(() => undefined)) {
    const action = { label: 'Open the draft', run: () => void openDraft(id) };
    toast('These are the files on disk. What you typed here is kept as a draft.', { action });
  }
  return false;
}

/** A new tab goes on where the last one left off. */
export async function openLastDraft(): Promise<boolean> {
  const id = storage.getItem('last-draft');
  return id !== null && openDraft(id);
}
