// Finds the files in what was picked or dropped.
import { counted } from '../../../core/explain/timeline/sentence.ts';
import { isWorthWalking } from '../../../core/workspace/files/layout.ts';
import { MAX_LISTED, tooManyFiles } from '../../../core/workspace/files/limits.ts';
import type { Progress } from '../state.ts';
import type { Listing } from './protocol.ts';

export type Given = File | FileSystemDirectoryEntry;

export async function list(
  given: Given[],
  signal: AbortSignal,
  report: (progress: Progress) => void,
): Promise<Listing> {
  const pathOf = (each: Given): string => (each instanceof File && each.webkitRelativePath) || each.name;
  const [top] = pathOf(given[0]).split('/');
  const isOneFolder = given[0] instanceof File ? pathOf(given[0]).includes('/') : given.length === 1;
  // A folder is the root, as on the command line. The roots of a project are known by their `src`, so that stays.
  const rootLength = isOneFolder && top !== 'src' ? top.length + 1 : 0;
  const name = isOneFolder || given.length === 1 ? top : counted(given.length, 'file');
  const listing: Listing = { name, files: [], skipped: [], notes: [] };
  const skipped = new Set<string>();
  let seen = 0;

  async function walk(folder: FileSystemDirectoryEntry, prefix: string): Promise<void> {
    const entries = await entriesOf(folder, signal);
    if ((seen += entries.length) > MAX_LISTED) throw tooManyFiles();
    report({ doing: `Looking for files: ${seen.toLocaleString('en')} so far` });
    const names = new Set(entries.map((entry) => entry.name));
    await Promise.all(
      entries.filter(({ isFile }) => isFile).map((entry) => guarded(prefix + entry.name, add(entry, prefix))),
    );
    for (const entry of entries.filter(({ isDirectory }) => isDirectory)) {
      const path = prefix + entry.name;
      if (!isWorthWalking(path, (sibling) => names.has(sibling))) skipped.add(`${path}/`);
      else await guarded(path, walk(entry as FileSystemDirectoryEntry, `${path}/`));
    }
  }

  async function add(entry: FileSystemEntry, prefix: string): Promise<void> {
    const file = await new Promise<File>((resolve, reject) => (entry as FileSystemFileEntry).file(resolve, reject));
    listing.files.push({ path: prefix + entry.name, file });
  }

  /** One file that cannot be opened is no reason to refuse the rest. */
  function guarded(path: string, work: Promise<void>): Promise<void> {
    return work.catch((error: unknown) => {
      if (signal.aborted || !(error instanceof DOMException)) throw error;
      listing.notes.push(`${path} was left out: the browser could not open it.`);
    });
  }

  for (const each of given) {
    const path = pathOf(each).slice(rootLength);
    // For a picked folder the browser has listed everything, and these alone could fill the limit.
    const [noise] = /^(.*?\/)??(node_modules|\.git)\//.exec(path) ?? [];
    if (noise) skipped.add(noise);
    else if (each instanceof File) listing.files.push({ path, file: each });
    else if (path === '' || isWorthWalking(path)) await walk(each, path && `${path}/`);
    else skipped.add(`${path}/`);
  }
  return { ...listing, skipped: [...skipped] };
}

/** A reader gives its entries in batches, and then an empty one. */
async function entriesOf(folder: FileSystemDirectoryEntry, signal: AbortSignal): Promise<FileSystemEntry[]> {
  const reader = folder.createReader();
  const entries: FileSystemEntry[] = [];
  while (entries.length <= MAX_LISTED) {
    signal.throwIfAborted();
    const batch = await new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject));
    if (batch.length === 0) break;
    entries.push(...batch);
  }
  return entries;
}
