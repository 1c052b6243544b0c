// What a visitor waits for.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { ROOT } from '../../tooling/scripts/shell.js';
import { open, RUN_STATUS, settled, withApp } from '../app.js';
import { beansOf, elementOf, NODE_FILE, workspaceOf, xmlFile } from '../beans.js';
import { library } from '../build.js';
import { bootAgain, fromLastKeyUntilDrawn, paste, timeMoves, untilDrawn } from '../in-page.js';
import { figure, line, median } from '../report.js';

/** Each adds a bean whose name starts with `added`. `after` is the text that follows the name. */
const EDITS = [
  {
    style: 'xml',
    lesson: 'autowiring',
    file: 'beans.xml',
    before: '<bean class="java.util.ArrayList" id="',
    after: '"/></beans>',
  },
  { style: 'ts', lesson: 'scanning', file: 'zoo/park/staff.ts', before: "@Component('", after: "') class Added {}" },
  {
    style: 'java',
    lesson: 'scanning',
    file: 'java/zoo/park/Keeper.java',
    before: '@Service("',
    after: '") class Added {}',
  },
];
const KEY_GAP_MS = 120;
const FRAME_MS = 1000 / 60;
/** The engine goes on compiling for a long time, and its code is in the heap too. */
const BYTES_OF_NOISE = 1e6;

export function editToGraph() {
  return withApp(async (newPage) => {
    for (const { style, lesson, file, before, after } of EDITS) {
      const page = await newPage();
      await page.goto(`./#lesson=${lesson}&style=${style}`);
      await page.getByRole('region', { name: 'Prediction' }).waitFor();
      await page.keyboard.press('ControlOrMeta+Enter');
      await page.getByTitle(file.replace('java/', ''), { exact: true }).click({ timeout: 20_000 });
      await settled(page);
      const text = readFileSync(join(ROOT, 'public/lessons', lesson, file), 'utf8').replace('</beans>', '');
      await page.keyboard.press('ControlOrMeta+A');
      await page.evaluate(paste, `${text}${before}added${after}`);
      for (let left = after.length; left > 0; left--) await page.keyboard.press('ArrowLeft');
      let bean = 'added';
      for (const [label, keys] of [
        ['one key', 'a'],
        ['a word', 'typed'],
      ]) {
        const times = [];
        for (let edit = 0; edit < 7; edit++) {
          await page.waitForTimeout(2000);
          const drawn = await page.evaluateHandle(fromLastKeyUntilDrawn, (bean += keys));
          await page.keyboard.type(keys, { delay: KEY_GAP_MS });
          times.push(await drawn.evaluate(({ time }) => time));
        }
        line(`${style}, ${label}`, spread(times), median(times) <= 250);
      }
      await page.close();
    }
  });
}

/** @param {number[]} times */
function spread(times) {
  return [figure(median(times), 'ms'), `slowest ${figure(Math.max(...times), 'ms')}`];
}

const LOOK_UPS = `import type { ApplicationContext } from 'beanscope';
export function main(context: ApplicationContext): void {
  for (let turn = 0; turn < 100_000; turn++) context.getBean('b' + (turn % 20));
}`;

export function stepAndScrub() {
  const busy = [xmlFile(beansOf(20).map(elementOf)), NODE_FILE, { path: 'bench/main.ts', text: LOOK_UPS }];
  return withApp(async (newPage) => {
    for (const [beans, files] of [
      [20, busy],
      [11_200, workspaceOf(11_200).files],
    ]) {
      let events = 0;
      await (await library()).runWorkspace({ files }, { onEvent: () => events++ });
      const page = await newPage();
      await open(page, { name: 'Benchmark', files, settings: {} });
      await settled(page);
      const devtools = await page.context().newCDPSession(page);
      await devtools.send('Performance.enable', { timeDomain: 'threadTicks' });
      for (const how of ['step', 'scrub', 'jump']) {
        const before = await workDone(devtools);
        const times = await page.evaluate(timeMoves, how);
        const work = `mean CPU time ${figure(((await workDone(devtools)) - before) / times.length, 'ms')}`;
        line(
          `${how}, ${figure(beans, 'beans')}`,
          [...spread(times), work, figure(events, 'events')],
          median(times) <= FRAME_MS,
        );
      }
      await page.close();
    }
  });
}

/**
 * @param {import('@playwright/test').CDPSession} devtools
 * @returns {Promise<number>} the milliseconds for which the page's thread has run
 */
async function workDone(devtools) {
  const { metrics } = await devtools.send('Performance.getMetrics');
  return 1000 * metrics.find(({ name }) => name === 'TaskDuration').value;
}

export function download() {
  return withApp(async (newPage) => {
    const page = await newPage();
    const requests = [];
    page.context().on('request', (request) => requests.push({ url: request.url(), time: Date.now() }));
    await page.addInitScript(`new MutationObserver(() => {
      if (document.querySelector('.react-flow__node')) window.drawnAt ??= Date.now();
    }).observe(document, { childList: true, subtree: true })`);
    await page.goto('./');
    const drawnAt = await (await page.waitForFunction('window.drawnAt')).jsonValue();
    const early = requests.filter(({ url, time }) => time < drawnAt && url.startsWith('http'));
    const urls = new Set(early.map(({ url }) => url));
    let bytes = 0;
    for (const url of urls) bytes += gzipSync(await (await page.request.get(url)).body()).length;
    const hasEditor = [...urls].some((url) => url.includes('code-editor'));
    const figures = [
      figure(bytes / 1000, 'kB'),
      figure(urls.size, 'files'),
      `the editor ${hasEditor ? 'before' : 'after'}`,
    ];
    line('the first example', figures, bytes <= 892_000 && !hasEditor);
  });
}

export function manyBoots() {
  return withApp(async (newPage) => {
    const page = await newPage();
    await page.goto('./');
    await settled(page);
    const devtools = await page.context().newCDPSession(page);
    async function after(boots) {
      await page.locator(RUN_STATUS).evaluate(bootAgain, boots);
      await page.waitForTimeout(1000);
      for (let round = 0; round < 3; round++) await devtools.send('HeapProfiler.collectGarbage');
      const { usedSize } = await devtools.send('Runtime.getHeapUsage');
      const { nodes } = await devtools.send('Memory.getDOMCounters');
      return { usedSize, nodes, workers: page.workers().length };
    }
    const stages = [await after(1), await after(99), await after(100)];
    const [, middle, last] = stages;
    const row = (what, read, holds) => line(`${what} after 1, 100, 200`, stages.map(read), holds);
    row('heap', ({ usedSize }) => figure(usedSize / 1e6, 'MB'), last.usedSize - middle.usedSize <= BYTES_OF_NOISE);
    row('nodes', ({ nodes }) => nodes, last.nodes <= middle.nodes);
    row('workers', ({ workers }) => workers, last.workers <= middle.workers);
  });
}

export function draw() {
  return withApp(async (newPage) => {
    const times = new Map([10, 1000, 5000].map((count) => [count, []]));
    for (let round = 0; round < 3; round++) {
      for (const [count, taken] of times) {
        const page = await newPage();
        await open(page, workspaceOf(count));
        taken.push(await page.evaluate(untilDrawn));
        await page.close();
      }
    }
    const most = 4 * median(times.get(10));
    for (const [count, taken] of times)
      line(figure(count, 'beans'), spread(taken), count === 1000 ? median(taken) <= most : undefined);
  });
}
