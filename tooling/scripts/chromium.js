import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { stop, succeeds } from './shell.js';

/** The first has no window of its own to draw, and so runs the tests about a quarter faster. */
const NAMES = ['chromium-headless-shell', 'chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];

/** @returns {Promise<string>} the path of a Chromium that starts */
export async function findOrInstallChromium() {
  const given = process.env.CHROMIUM_PATH;
  if (given) return existsSync(given) ? given : stop(`CHROMIUM_PATH is ${given}, and there is no such file.`);
  const { chromium } = await import('@playwright/test');
  const find = () => [...onPath(), chromium.executablePath()].find(starts);
  const installers = [
    'playwright install --no-shell chromium',
    ...['chromium-headless-shell', 'chromium'].map(debianInstaller),
  ];
  let found = find();
  while (!found && installers.length > 0) {
    succeeds(installers.shift());
    found = find();
  }
  return found ?? stop('No Chromium could be found or installed. Install one, and set CHROMIUM_PATH to it.');
}

/** @returns {string[]} */
function onPath() {
  return NAMES.flatMap((name) => (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, name)));
}

/**
 * A download may lack system libraries, and Ubuntu's `chromium-browser` may be only a note about a snap.
 * @param {string} path
 * @returns {boolean}
 */
function starts(path) {
  return existsSync(path) && (process.platform === 'win32' || spawnSync(path, ['--version']).status === 0);
}

/**
 * @param {string} name
 * @returns {string}
 */
function debianInstaller(name) {
  const apt = `${process.getuid?.() === 0 ? '' : 'sudo -n '}apt-get`;
  return `${apt} update && ${apt} install --yes --no-install-recommends ${name}`;
}
