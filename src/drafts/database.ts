// Drafts in IndexedDB. Every change is one transaction, so tabs cannot come between its reading and its writing.
import { openDB, type DBSchema, type IDBPDatabase } from 'idb';
import { isSameContent, type Snapshot } from '../formats/snapshot.ts';

export interface Draft {
  id: string;
  /** Counts the changes of its files, settings, notes and pinned run. */
  revision: number;
  /** The session that made the last change. */
  writer: string;
  savedAt: number;
  /** It holds opened files, and nobody has edited them. */
  untouched?: boolean;
  /** The id of the lesson that it began as. */
  lesson?: string;
  /** Its lesson.md is on show, because its author is at work on it. */
  editsLesson?: boolean;
  snapshot: Snapshot;
}

/** What a session wants saved. `revision` is the one that it began from. */
export interface Change extends Omit<Draft, 'savedAt'> {
  /** The files and settings are as it last saved them, so this is not worth a copy. */
  isViewOnly: boolean;
}

interface Schema extends DBSchema {
  drafts: { key: string; value: Draft };
}

let connection: Promise<IDBPDatabase<Schema>> | undefined;

async function database(): Promise<IDBPDatabase<Schema>> {
  const forget = (): void => (connection = undefined);
  connection ??= openDB<Schema>('beanscope', 1, {
    upgrade: (created) => void created.createObjectStore('drafts', { keyPath: 'id' }),
    blocking(_current, _wanted, { target }) {
      (target as IDBDatabase).close();
      forget();
    },
    terminated: forget,
  });
  connection.catch(forget);
  return connection;
}

export function newId(): string {
  return Array.from(crypto.getRandomValues(new Uint32Array(3)), (part) => part.toString(36)).join('');
}

export async function loadDraft(id: string): Promise<Draft | undefined> {
  return (await database()).get('drafts', id);
}

/** The newest first. */
export async function listDrafts(): Promise<Draft[]> {
  return (await (await database()).getAll('drafts')).sort((a, b) => b.savedAt - a.savedAt);
}

/** Writes what `decide` makes of the stored draft, if anything. */
async function update(id: string, decide: (stored?: Draft) => Draft | undefined): Promise<Draft | undefined> {
  const { store, done } = (await database()).transaction('drafts', 'readwrite');
  async function write(): Promise<Draft | undefined> {
    const draft = decide(await store.get(id));
    if (draft) await store.put(draft);
    return draft;
  }
  return (await Promise.all([write(), done]))[0];
}

/** Gives what was written. That is a copy, under a new id, when another tab has changed the draft meanwhile. */
export function saveDraft(change: Change): Promise<Draft | undefined> {
  return update(change.id, (stored) => afterChange(stored, change));
}

export function afterChange(stored: Draft | undefined, { isViewOnly, ...change }: Change): Draft | undefined {
  const fresh = { ...change, revision: 1, savedAt: Date.now() };
  if (!stored) return isViewOnly ? undefined : { ...fresh, revision: change.revision + 1 };
  // The name is changed in the list, in any tab.
  const snapshot = { ...change.snapshot, name: stored.snapshot.name };
  const isOurs = stored.writer === change.writer || stored.revision === change.revision;
  if (isViewOnly) return isOurs ? { ...stored, snapshot, editsLesson: change.editsLesson } : undefined;
  if (isOurs || isSameContent(stored.snapshot, snapshot))
    return { ...stored, ...fresh, snapshot, revision: stored.revision + 1 };
  return { ...fresh, id: newId(), snapshot: { ...snapshot, name: `${snapshot.name} (copy)` } };
}

export async function renameDraft(id: string, name: string): Promise<void> {
  await update(id, (stored) => stored && { ...stored, snapshot: { ...stored.snapshot, name } });
}

/** Gives the draft as it was at that moment, for `restoreDraft`. */
export async function deleteDraft(id: string): Promise<Draft | undefined> {
  const { store, done } = (await database()).transaction('drafts', 'readwrite');
  return (await Promise.all([store.get(id), store.delete(id), done]))[0];
}

/** A tab that still had it open may have saved it again, and that is newer. */
export async function restoreDraft(draft: Draft): Promise<void> {
  await update(draft.id, (stored) => stored ?? draft);
}
