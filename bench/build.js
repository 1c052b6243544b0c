// The build that is measured.
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { ROOT } from '../tooling/scripts/shell.js';

const DIST = resolve(ROOT, process.env.BENCH_DIST ?? 'dist');
export const CLI = resolve(DIST, 'cli/beanscope.js');

/** @returns {Promise<typeof import('../core/index.ts')>} */
export function library() {
  return import(pathToFileURL(`${DIST}/lib/index.js`).href);
}
