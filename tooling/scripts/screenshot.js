// `npm run screenshot`: takes the README's picture of the built app.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { chromium } from '@playwright/test';
import { findOrInstallChromium } from './chromium.js';
import { ROOT } from './shell.js';

const browser = await chromium.launch({ executablePath: await findOrInstallChromium() });
const server = spawn(process.execPath, [join(ROOT, 'dist/cli/beanscope.js'), '--port', '0', '--no-open'], {
  stdio: ['ignore', 'pipe', 'inherit'],
});
try {
  const [greeting] = await once(server.stdout, 'data');
  const page = await browser.newPage({
    viewport: { width: 1600, height: 960 },
    deviceScaleFactor: 1.5,
    reducedMotion: 'reduce',
  });
  await page.goto(/http\S+/.exec(greeting)[0]);
  await stopInsideTheAdvice(page);
  await page.screenshot({ path: join(ROOT, 'docs/screenshot.png') });
} finally {
  server.kill();
  await browser.close();
}

/** @param {import('@playwright/test').Page} page */
async function stopInsideTheAdvice(page) {
  await page.locator('.view-line', { hasText: 'id="cafe"' }).waitFor();
  await page.getByRole('button', { name: "Call barista.brew('latte')" }).click();
  await page.getByRole('tabpanel', { name: 'Calls' }).getByText('execution(* brew(..))').last().click();
  await page.getByRole('button', { name: /^barista, HouseBarista/ }).click();
  await page.mouse.move(0, 0);
  // The editor colours a file, and the graph fits itself, a moment after they are shown.
  await page.waitForTimeout(2000);
}
