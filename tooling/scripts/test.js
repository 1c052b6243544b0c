// `npm test`: installs what is missing, and runs every check.
import { findOrInstallChromium } from './chromium.js';
import { installMissing, run } from './shell.js';

installMissing();
for (const check of ['prettier --check .', 'eslint .', 'tsc', 'vitest run', 'npm run --silent build']) run(check);
process.env.CHROMIUM_PATH = await findOrInstallChromium();
run('playwright test');
