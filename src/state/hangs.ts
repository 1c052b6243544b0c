// Remembers which workspaces hung, so that a reload does not run them again unasked.
import type { Workspace, WorkspaceFile } from '../../core/workspace/types.ts';
import { storage } from './storage.ts';

const REMEMBERED = 20;
/** A run is noted before its time is up, because it may take the whole tab down first. */
const SUSPECT_AFTER_MS = 2000;

export function hungBefore(workspace: Workspace): boolean {
  const known = remembered();
  return known.length > 0 && known.includes(fingerprint(workspace));
}

export function noteHang(workspace: Workspace, hung: boolean): void {
  const known = remembered();
  if (!hung && known.length === 0) return;
  const print = fingerprint(workspace);
  const others = known.filter((other) => other !== print);
  storage.setItem('hangs', (hung ? [print, ...others] : others).slice(0, REMEMBERED).join(' '));
}

/** Notes the workspace as hung for as long as `work` seems to be. */
export async function suspectDuring<T>(workspace: Workspace, work: Promise<T>): Promise<T> {
  const timer = setTimeout(() => noteHang(workspace, true), SUSPECT_AFTER_MS);
  return work.finally(() => clearTimeout(timer));
}

function remembered(): string[] {
  return storage.getItem('hangs')?.split(' ').filter(Boolean) ?? [];
}

const hashes = new WeakMap<WorkspaceFile, string>();

/** After an edit, only one file is gone through again. */
function fingerprint({ files, settings }: Workspace): string {
  for (const file of files) if (!hashes.has(file)) hashes.set(file, hashOf(`${file.path}\0${file.text}`));
  return hashOf(
    `${files
      .map((file) => hashes.get(file))
      .sort()
      .join()}\0${settings?.main ?? ''}`,
  );
}

/** FNV-1a. */
function hashOf(text: string): string {
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return (hash >>> 0).toString(36);
}
