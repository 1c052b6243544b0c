// Times the graph in Chromium, on a built app that is being served: node bench/graph.js URL
import { chromium } from '@playwright/test';

const url = process.argv[2];
if (!url) {
  console.error('Usage: node bench/graph.js URL, where `npx beanscope --no-open` or `npm start` serves the app.');
  process.exit(2);
}

const ROUNDS = 5;
const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];

/** Each bean has two constructor references, to those at a half and at a third of its number. */
function workspaceOf(count) {
  const beans = Array.from({ length: count }, (_, at) => {
    const refs = at < 3 ? [] : [at / 2, at / 3].map((other) => `<constructor-arg ref="b${Math.floor(other)}"/>`);
    return `<bean id="b${at}" class="bench.Node">${refs.join('')}</bean>`;
  });
  const xml = `<beans xmlns="http://www.springframework.org/schema/beans">\n${beans.join('\n')}\n</beans>`;
  const node = 'export class Node { constructor(public left?: Node, public right?: Node) {} }';
  const files = [
    { path: 'beans.xml', text: xml },
    { path: 'bench/node.ts', text: node },
  ];
  return { name: 'Benchmark', files, settings: {} };
}

/** Runs in the page. Gives the time from navigation to the frame after the first that has boxes and arrows. */
async function untilDrawn() {
  const frame = () => new Promise(globalThis.requestAnimationFrame);
  const count = (selector) => globalThis.document.querySelectorAll(selector).length;
  while (count('.react-flow__node') === 0 || count('.react-flow__edge, [data-tangle]') === 0) await frame();
  await frame();
  const arrows = Number(
    globalThis.document.querySelector('[data-tangle]')?.dataset.tangle ?? count('.react-flow__edge'),
  );
  return { time: globalThis.performance.now(), boxes: count('.react-flow__node'), arrows };
}

async function draw(browser, count) {
  const page = await browser.newPage({ viewport: { width: 1920, height: 1080 } });
  await page.route('**/workspace.json', (route) => route.fulfill({ json: workspaceOf(count) }));
  await page.route('**/workspace-events', (route) => route.fulfill({ status: 204 }));
  await page.goto(`${url}?local`, { waitUntil: 'commit' });
  const drawn = await page.evaluate(untilDrawn);
  await page.close();
  return drawn;
}

const browser = await chromium.launch({ executablePath: process.env.CHROMIUM_PATH });
const runs = new Map([10, 1000, 5000].map((count) => [count, []]));
// The sizes take turns, so that a busy machine slows them alike.
for (let round = 0; round < ROUNDS; round++)
  for (const [count, results] of runs) results.push(await draw(browser, count));
await browser.close();

const timeOf = (count) => median(runs.get(count).map(({ time }) => time));
console.table(
  [...runs].map(([beans, [{ boxes, arrows }]]) => ({
    beans,
    boxes,
    arrows,
    'ms to drawn': Math.round(timeOf(beans)),
    'times 10 beans': Number((timeOf(beans) / timeOf(10)).toFixed(2)),
  })),
);
