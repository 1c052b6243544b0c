// What the scripts share. They are plain JavaScript with no dependencies, because they run before anything is installed.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath, URL } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

/**
 * Runs a command line in the project's root, and says whether it went well.
 * @param {string} command
 * @param {import('node:child_process').SpawnSyncOptions} [options]
 * @returns {boolean}
 */
export function succeeds(command, options) {
  const PATH = [join(ROOT, 'node_modules', '.bin'), process.env.PATH].join(delimiter);
  const env = { ...process.env, PATH };
  return spawnSync(command, { cwd: ROOT, shell: true, stdio: 'inherit', env, ...options }).status === 0;
}

/**
 * The same, but a failure ends the script.
 * @param {string} command
 * @param {import('node:child_process').SpawnSyncOptions} [options]
 */
export function run(command, options) {
  console.error(`> ${command}`);
  if (!succeeds(command, options)) stop(`Failed: ${command}`);
}

/**
 * @param {string} message
 * @returns {never}
 */
export function stop(message) {
  console.error(message);
  process.exit(1);
}

/**
 * Installs the locked dependencies, unless they are all there.
 * @param {import('node:child_process').SpawnSyncOptions} [options]
 */
export function installMissing(options) {
  const [major, minor] = process.versions.node.split('.').map(Number);
  // The same as `engines`, which is what the locked tools accept.
  if (!(major >= 24 || (major === 22 && minor >= 13) || (major === 20 && minor >= 19)))
    stop(`This needs Node 20.19, 22.13, or 24 and later, and this is ${process.version}.`);
  const { packages } = readJson('package-lock.json');
  const isMissing = Object.entries(packages).some(
    ([folder, { version, optional }]) =>
      folder && !optional && readJson(join(folder, 'package.json'))?.version !== version,
  );
  // An outer `npm install --global` or `npm pack --dry-run` hands its flags down.
  if (isMissing) run('npm ci --include=dev --no-audit --no-fund --no-global --no-dry-run', options);
}

/** @param {string} path */
function readJson(path) {
  return existsSync(join(ROOT, path)) ? JSON.parse(readFileSync(join(ROOT, path), 'utf8')) : undefined;
}
