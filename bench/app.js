// The built app in Chromium.
import { spawn } from 'node:child_process';
import { createInterface } from 'node:readline';
import { chromium } from '@playwright/test';
import { findOrInstallChromium } from '../tooling/scripts/chromium.js';
import { CLI } from './build.js';

/** @typedef {import('@playwright/test').Page} Page */

export const RUN_STATUS = '[role=status][aria-label=Run]';

/**
 * Serves the app, and starts a browser, for as long as `work` takes. Each page that it opens has an empty cache.
 * @param {(newPage: () => Promise<Page>) => Promise<void>} work
 */
export async function withApp(work) {
  const executablePath = await findOrInstallChromium();
  const server = spawn(process.execPath, [CLI, '--no-open'], { stdio: ['ignore', 'pipe', 'inherit'] });
  let browser;
  try {
    const baseURL = await addressOf(server);
    browser = await chromium.launch({ executablePath });
    await work(async () => {
      const page = await browser.newPage({ baseURL, viewport: { width: 1440, height: 900 } });
      page.setDefaultTimeout(120_000);
      // The service worker would download the whole app meanwhile, and take requests past `page.route`.
      await page.addInitScript('if (window === top) navigator.serviceWorker.register = () => new Promise(() => {})');
      return page;
    });
  } finally {
    await browser?.close();
    server.kill();
  }
}

/** @param {import('node:child_process').ChildProcess} server */
async function addressOf(server) {
  for await (const line of createInterface({ input: server.stdout })) {
    const address = /http:\/\/\S+/.exec(line);
    if (address) return address[0];
  }
  throw new Error('The app could not be served.');
}

/**
 * Opens a workspace as `beanscope PATH` would serve it.
 * @param {Page} page
 * @param {object} workspace
 */
export async function open(page, workspace) {
  await page.route('**/workspace.json', (route) => route.fulfill({ json: workspace }));
  await page.route('**/workspace-events', (route) => route.fulfill({ status: 204 }));
  await page.goto('./?local', { waitUntil: 'commit' });
}

/**
 * Waits for the boot and the editor, and puts the cursor in the editor.
 * @param {Page} page
 */
export async function settled(page) {
  await page.waitForSelector(`${RUN_STATUS}[data-status=ready]`);
  await page.getByRole('textbox', { name: /^Code of / }).focus();
  await page.waitForTimeout(3000);
}
