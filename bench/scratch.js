import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';

let root;
process.on('exit', () => root && rmSync(root, { recursive: true, force: true }));

/**
 * A folder with these files, which is removed when the benchmark ends.
 * @param {import('./shapes.js').Files} files
 * @returns {string}
 */
export function folderOf(files) {
  root ??= mkdtempSync(join(tmpdir(), 'beanscope-bench-'));
  const folder = mkdtempSync(join(root, 'files-'));
  for (const { path, text } of files) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
  return folder;
}
