// `npm start`: installs what is missing, builds, and serves. Arguments after `--` go to the command line.
import { installMissing, run } from './shell.js';

installMissing();
run('npm run --silent build');
await import('../../dist/cli/beanscope.js');
