import type { WorkspaceFile } from '../../core/workspace/types.ts';

interface Followed {
  /** The same array as `mine` when nothing changes. */
  files: WorkspaceFile[];
  /** The disk's side of each file that changed in both places. */
  conflicts: WorkspaceFile[];
}

/** Takes over what changed on disk between `before` and `now`, except in files that the user has changed too. */
export function followDisk(before: WorkspaceFile[], now: WorkspaceFile[], mine: WorkspaceFile[]): Followed {
  const [old, disk, merged] = [before, now, mine].map((files) => new Map(files.map((file) => [file.path, file.text])));
  const conflicts: WorkspaceFile[] = [];
  let changed = false;
  for (const path of new Set([...old.keys(), ...disk.keys()])) {
    const text = disk.get(path);
    if (text === old.get(path) || text === merged.get(path)) continue;
    if (merged.get(path) !== old.get(path)) {
      if (text !== undefined) conflicts.push({ path, text });
      continue;
    }
    if (text === undefined) merged.delete(path);
    else merged.set(path, text);
    changed = true;
  }
  return { files: changed ? Array.from(merged, ([path, text]) => ({ path, text })) : mine, conflicts };
}
