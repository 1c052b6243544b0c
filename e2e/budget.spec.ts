import { gzipSync } from 'node:zlib';
import type { Page } from '@playwright/test';
import { expect, focusEditor, openExample, openFiles, runStatus, test } from './support/index.ts';

const WITHOUT_JAVA = 892_000;
const FOR_JAVA = 450_000;

/** The gzipped size of all that is asked for before the first graph. It must all be from this origin. */
async function downloads(page: Page, baseURL: string, open: () => Promise<void>): Promise<Record<string, number>> {
  const requests: { url: string; time: number }[] = [];
  page.context().on('request', (request) => requests.push({ url: request.url(), time: Date.now() }));
  await page.addInitScript(() => {
    new MutationObserver(() => {
      if (document.querySelector('.react-flow__node')) (window as any).drawnAt ??= Date.now();
    }).observe(document, { childList: true, subtree: true });
  });
  await open();
  await focusEditor(page);
  const drawnAt = await (await page.waitForFunction(() => (window as any).drawnAt)).jsonValue();
  const fetched = requests.filter(({ url }) => !/^(blob|data):/.test(url));
  expect(fetched.filter(({ url }) => !url.startsWith(baseURL))).toEqual([]);
  const before = new Set(
    fetched.filter(({ time, url }) => time < drawnAt && !url.includes('/workspace')).map(({ url }) => url),
  );
  const sizes: Record<string, number> = {};
  for (const url of before) sizes[url] = gzipSync(await (await page.request.get(url)).body()).length;
  return sizes;
}

const total = (sizes: number[]): number => sizes.reduce((a, b) => a + b, 0);

test('the first graph waits for 892 kB at most, and Java adds 450 kB at most', async ({ page, baseURL }) => {
  const plain = await downloads(page, baseURL!, () => openExample(page));
  expect(Object.keys(plain).join()).not.toMatch(/code-editor|(java|spring)-pack|wasm/);
  expect(total(Object.values(plain)), JSON.stringify(plain, null, 1)).toBeLessThanOrEqual(WITHOUT_JAVA);

  const other = await page.context().newPage();
  const files = {
    'App.java': '@SpringBootApplication class App { java.time.LocalDate day; }',
    'application.yml': 'till.open: true',
  };
  const java = await downloads(other, baseURL!, () => openFiles(other, files));
  for (const part of ['java-pack', 'wasm', 'time-pack', 'yaml']) expect(Object.keys(java).join()).toContain(part);
  const [without, withJava] = [plain, java].map((sizes) => total(Object.values(sizes)));
  expect(withJava - without, JSON.stringify(java, null, 1)).toBeLessThanOrEqual(FOR_JAVA);
  test.info().annotations.push({ type: 'bytes', description: `${without} + ${withJava - without}` });
});

test('200 boots leave nothing behind', async ({ page }) => {
  test.setTimeout(600_000);
  await openExample(page);
  await focusEditor(page);
  const devtools = await page.context().newCDPSession(page);

  async function afterBoots(count: number) {
    await runStatus(page).evaluate(async (status, count) => {
      const until = async (wanted: string) => {
        while (status.dataset.status !== wanted)
          await new Promise((next) =>
            new MutationObserver((_, self) => next(self.disconnect())).observe(status, { attributes: true }),
          );
      };
      for (let boots = 0; boots < count; boots++) {
        dispatchEvent(new KeyboardEvent('keydown', { key: 'Enter', ctrlKey: true }));
        await until('booting');
        await until('ready');
      }
    }, count);
    await page.waitForTimeout(1000);
    for (let round = 0; round < 3; round++) await devtools.send('HeapProfiler.collectGarbage');
    return {
      heap: (await devtools.send('Runtime.getHeapUsage')).usedSize,
      ...(await devtools.send('Memory.getDOMCounters')),
    };
  }

  // The engine goes on compiling and optimising during the first boots.
  const early = await afterBoots(50);
  const late = await afterBoots(150);
  expect(late.heap - early.heap).toBeLessThan(2_000_000);
  expect(late.nodes - early.nodes).toBeLessThan(100);
  expect(page.frames().length).toBeLessThanOrEqual(3);
  expect(page.workers().length).toBeLessThanOrEqual(6);
});
