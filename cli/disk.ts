// Lists a folder without ever leaving it.
import { readdirSync, realpathSync, statSync } from 'node:fs';
import { join, sep } from 'node:path';

/** `path` is from the root, with forward slashes, and `location` is where it really is. */
export type DiskEntry =
  | { kind: 'file'; path: string; location: string; size: number }
  | { kind: 'folder'; path: string; location: string }
  | { kind: 'unread'; path: string; isFolder: boolean; why: string };

/** `enters` says whether to look inside a folder. */
export function* entriesOf(root: string, enters: (path: string) => boolean): Generator<DiskEntry> {
  const realRoot = realpathSync(root);
  const inside = realRoot.endsWith(sep) ? realRoot : realRoot + sep;

  function* visit(path: string, given: string, isLink: boolean, around: string[]): Generator<DiskEntry> {
    let isFolder = false;
    try {
      const location = isLink ? realpathSync(given) : given;
      const stats = statSync(location);
      isFolder = stats.isDirectory();
      if (isFolder && path && !enters(path)) return;
      if (path && !(location + sep).startsWith(inside))
        return yield { kind: 'unread', path, isFolder, why: 'it is a link that leads out of the folder' };
      // A pipe or a device would never finish being read.
      if (stats.isFile()) yield { kind: 'file', path, location, size: stats.size };
      if (!isFolder || around.includes(location)) return;
      const entries = readdirSync(location, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
      yield { kind: 'folder', path, location };
      const [folder, within] = [join(location, sep), [...around, location]];
      for (const entry of entries) {
        const { name } = entry;
        yield* visit(path ? `${path}/${name}` : name, folder + name, entry.isSymbolicLink(), within);
      }
    } catch (error) {
      yield { kind: 'unread', path, isFolder, why: reasonOf(error) };
    }
  }

  yield* visit('', realRoot, false, []);
}

export function reasonOf(error: unknown): string {
  const { code, message } = error as NodeJS.ErrnoException;
  const reasons: Record<string, string> = {
    ENOENT: 'there is no such file or folder',
    ENOTDIR: 'there is no such file or folder',
    EACCES: 'reading it is not permitted',
    ELOOP: 'it is a link that leads back to itself',
  };
  return reasons[code ?? ''] ?? message;
}
