// `npm run test:quick [FOLDER…]`: the type check, the conformance cases, and the unit tests of the folders that have changed.
import { execSync } from 'node:child_process';
import { dirname } from 'node:path';
import { installMissing, ROOT, run } from './shell.js';

installMissing();
const changed = execSync('git ls-files --modified --others --exclude-standard && git diff --cached --name-only', {
  cwd: ROOT,
  encoding: 'utf8',
})
  .split('\n')
  .filter((path) => path.includes('/'));
const given = process.argv.slice(2);
const folders = given.length > 0 ? given : [...new Set(changed.map((path) => `${dirname(path)}/`))];
run('tsc');
run(`vitest run --passWithNoTests conformance/ ${folders.map((folder) => `"${folder}"`).join(' ')}`);
