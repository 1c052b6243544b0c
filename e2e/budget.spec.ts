import { gzipSync } from 'node:zlib';
import { expect, focusEditor, openExample, runStatus, test } from './support/index.ts';

test('under 900 kB come before the first graph, all from this origin, and the editor comes after', async ({
  page,
  baseURL,
}) => {
  const requests: { url: string; time: number }[] = [];
  page.context().on('request', (request) => requests.push({ url: request.url(), time: Date.now() }));
  await page.addInitScript(() => {
    new MutationObserver(() => {
      if (document.querySelector('.react-flow__node')) (window as any).drawnAt ??= Date.now();
    }).observe(document, { childList: true, subtree: true });
  });
  await openExample(page);
  await focusEditor(page);
  const drawnAt = await (await page.waitForFunction(() => (window as any).drawnAt)).jsonValue();
  const fetched = requests.filter(({ url }) => !/^(blob|data):/.test(url));
  expect(fetched.filter(({ url }) => !url.startsWith(baseURL!))).toEqual([]);
  const before = new Set(fetched.filter(({ time }) => time < drawnAt).map(({ url }) => url));
  const sizes: Record<string, number> = {};
  for (const url of before) sizes[url] = gzipSync(await (await page.request.get(url)).body()).length;
  expect([...before].join()).not.toContain('code-editor');
  expect(
    Object.values(sizes).reduce((a, b) => a + b),
    JSON.stringify(sizes, null, 1),
  ).toBeLessThan(900_000);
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
