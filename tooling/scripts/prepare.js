// npm runs this before it packs, and when it installs from a git URL. Both need the build.
import { resolve, sep } from 'node:path';
import { installMissing, ROOT, run } from './shell.js';

const { npm_command: command = '', npm_config_global: global, INIT_CWD: calledFrom = ROOT } = process.env;

// It also runs it after a plain `npm install` in the checkout, which does not.
const isOwnInstall = /^(ci|install)/.test(command) && global !== 'true' && (resolve(calledFrom) + sep).startsWith(ROOT);

if (!isOwnInstall) {
  // The standard output of `npm pack` is the name of the tarball.
  const quietly = { stdio: ['ignore', process.stderr, process.stderr] };
  installMissing(quietly);
  run('npm run --silent build', quietly);
}
