// The files of a run: those of the workspace, below `/`, and what the program writes, which stays in memory.
import { ClassLoader } from '../../../lang/index.ts';
import { perRun } from '../../../lang/per-run.ts';
import { UTF_8 } from './charsets.ts';

const FOLDER = null;

/** A text is a file of the workspace that nothing has read yet. */
type Entry = number[] | string | typeof FOLDER;

/** Takes `.` and `..` out of the names of a path. */
export function normalNames(names: readonly string[], isAbsolute: boolean): string[] {
  const kept: string[] = [];
  for (const name of names.filter((each) => each !== '' && each !== '.')) {
    if (name === '..' && kept.length > 0 && kept.at(-1) !== '..') kept.pop();
    else if (name !== '..' || !isAbsolute) kept.push(name);
  }
  return kept;
}

export const canonical = (path: unknown): string => `/${normalNames(String(path).split('/'), true).join('/')}`;
const parentOf = (path: unknown): string => canonical(`${path}/..`);

/** A path is anything that prints as one. */
class Disk {
  readonly #entries = new Map<string, Entry>([['/', FOLDER]]);
  #temporaries = 0;

  constructor() {
    for (const folder of ['/tmp', '/home/user']) this.makeFolders(folder);
    for (const [path, text] of ClassLoader.current.resources) {
      this.makeFolders(parentOf(path));
      this.#entries.set(canonical(path), text);
    }
  }

  exists(path: unknown): boolean {
    return this.#entries.has(canonical(path));
  }

  isFolder(path: unknown): boolean {
    return this.#entries.get(canonical(path)) === FOLDER;
  }

  isFile(path: unknown): boolean {
    return this.exists(path) && !this.isFolder(path);
  }

  /** The bytes themselves, so a file is written by adding to them. */
  bytes(path: unknown): number[] | undefined {
    const entry = this.#entries.get(canonical(path));
    if (typeof entry !== 'string') return entry ?? undefined;
    this.#entries.set(canonical(path), UTF_8.encode(entry));
    return this.bytes(path);
  }

  /** Undefined if its folder is missing, or it is one. */
  openToWrite(path: unknown, appends: boolean = false): number[] | undefined {
    if (this.isFolder(path) || !this.isFolder(parentOf(path))) return undefined;
    if (!appends || !this.exists(path)) this.#entries.set(canonical(path), []);
    return this.bytes(path);
  }

  makeFolder(path: unknown): boolean {
    return !this.exists(path) && this.isFolder(parentOf(path)) && !!this.#entries.set(canonical(path), FOLDER);
  }

  makeFolders(path: unknown): boolean {
    if (!this.exists(path)) this.makeFolders(parentOf(path));
    return this.makeFolder(path);
  }

  /** The names of what is directly in a folder. */
  list(path: unknown): string[] {
    const prefix = canonical(path).replace(/\/?$/, '/');
    const below = [...this.#entries.keys()].filter((each) => each.startsWith(prefix) && each !== prefix);
    return below
      .map((each) => each.slice(prefix.length))
      .filter((name) => !name.includes('/'))
      .sort();
  }

  remove(path: unknown): boolean {
    return canonical(path) !== '/' && this.list(path).length === 0 && this.#entries.delete(canonical(path));
  }

  move(from: unknown, to: unknown): boolean {
    if (!this.exists(from) || !this.isFolder(parentOf(to))) return false;
    const [old, place] = [canonical(from), canonical(to)];
    for (const [path, entry] of [...this.#entries].filter(([each]) => `${each}/`.startsWith(`${old}/`))) {
      this.#entries.delete(path);
      this.#entries.set(place + path.slice(old.length), entry);
    }
    return true;
  }

  temporaryName(folder: unknown, prefix: string | null, suffix: string): string {
    return `${folder ?? '/tmp'}/${prefix ?? ''}${++this.#temporaries}${suffix}`;
  }
}

export const disk = perRun(() => new Disk());
