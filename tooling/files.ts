import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { normalizePath } from 'vite';

/** The files under a folder, by their paths from it, in order. Hidden files and folders are left out. */
export function visibleFilesIn(folder: string): string[] {
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .map(normalizePath)
    .filter((path) => !/(^|\/)\./.test(path) && statSync(join(folder, path)).isFile())
    .sort();
}
