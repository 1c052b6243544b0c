// A closing page cannot wait for IndexedDB. It leaves its last change in localStorage, and the next page saves it.
import { saveDraft, type Change } from './database.ts';

const PREFIX = 'beanscope:unsaved:';

export function leaveBehind(change: Change): void {
  try {
    localStorage.setItem(PREFIX + change.writer, JSON.stringify(change));
  } catch {
    // The write to IndexedDB is under way too, and usually ends in time.
  }
}

export function takeBack(writer: string): void {
  if (leftKeys().includes(PREFIX + writer)) localStorage.removeItem(PREFIX + writer);
}

/** Gives the id under which each draft's change was saved. */
export async function rescue(): Promise<Map<string, string>> {
  const ids = new Map<string, string>();
  for (const key of leftKeys()) {
    try {
      const change = JSON.parse(localStorage.getItem(key)!) as Change;
      ids.set(change.id, (await saveDraft(change))?.id ?? change.id);
      localStorage.removeItem(key);
    } catch {
      // It stays for a later try.
    }
  }
  return ids;
}

function leftKeys(): string[] {
  try {
    return Object.keys(localStorage).filter((key) => key.startsWith(PREFIX));
  } catch {
    return [];
  }
}
