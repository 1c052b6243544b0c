// Paths in a workspace. A folder is only what paths have in common, unless it was just made and is still empty.
import { filenameOf } from '../../../core/lang/paths.ts';

/** Whether `path` is `other`, or lies in that folder. */
export function isWithin(path: string, other: string): boolean {
  return path === other || path.startsWith(`${other}/`);
}

export function tidyPath(typed: string): string {
  const names = typed.split(/[\\/]/).map((name) => name.trim());
  return names.filter((name) => name !== '' && name !== '.').join('/');
}

/** Why nothing new can be at `path`, if so. */
export function objectionTo(path: string, files: string[], emptyFolders: string[] = []): string | undefined {
  if (path === '') return 'Give it a name.';
  if (path.split('/').includes('..')) return 'A path stays inside the workspace, so it cannot contain “..”.';
  const [odd] = /[<>:"|?*\p{Cc}]/u.exec(path) ?? [];
  if (odd) return `A name cannot contain “${odd}”.`;
  // Exported to a disk that ignores case, one would overwrite the other.
  const lower = path.toLowerCase();
  const same = [...files, ...emptyFolders].find((other) => isWithin(other.toLowerCase(), lower));
  if (same) return `${same.slice(0, path.length)} exists already.`;
  const file = files.find((other) => isWithin(lower, other.toLowerCase()));
  return file && `${file} is a file, not a folder.`;
}

export interface TreeRow {
  path: string;
  /** Folders that hold only one folder are joined: `src/main/resources`. */
  label: string;
  depth: number;
  isFolder: boolean;
}

type Folder = Map<string, Folder | null>;

const collator = new Intl.Collator('en', { numeric: true });

export function treeRows(files: string[], emptyFolders: string[], collapsed: ReadonlySet<string>): TreeRow[] {
  const root: Folder = new Map();
  const folderAt = (names: string[]): Folder =>
    names.reduce((folder, name) => folder.get(name) ?? folder.set(name, new Map()).get(name)!, root);
  for (const path of files) folderAt(path.split('/').slice(0, -1)).set(filenameOf(path), null);
  for (const path of emptyFolders) folderAt(path.split('/'));

  const rows: TreeRow[] = [];
  function list(folder: Folder, prefix: string, depth: number): void {
    const entries = [...folder].sort(([a, x], [b, y]) => Number(!x) - Number(!y) || collator.compare(a, b));
    for (let [label, inside] of entries) {
      while (inside?.size === 1 && [...inside.values()][0]) {
        const [[name, only]] = inside;
        [label, inside] = [`${label}/${name}`, only];
      }
      const path = prefix + label;
      rows.push({ path, label, depth, isFolder: inside !== null });
      if (inside && !collapsed.has(path)) list(inside, `${path}/`, depth + 1);
    }
  }
  list(root, '', 0);
  return rows;
}
