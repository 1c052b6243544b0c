import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import {
  beanNode,
  beansXml,
  booted,
  expect,
  openFiles,
  replaceText,
  runNotice,
  runStatus,
  showTab,
  test,
} from './support/index.ts';

const main = (body: string) => ({
  'main.ts': `const host: any = globalThis;\nexport async function main() {\n${body}\n}`,
});

const clock = (swing: string) => ({
  'beans.xml': beansXml(
    '<bean id="weight" class="x.Weight"/>\n<bean id="pendulum" class="Pendulum" init-method="swing"/>',
  ),
  'clock.ts': `export class Pendulum { swing(): void { ${swing} } }`,
});

test('users’ code cannot reach the network', async ({ page }) => {
  const requests: string[] = [];
  let connections = 0;
  const server = createServer((request, response) => {
    requests.push(request.url!);
    response.writeHead(200, { 'Access-Control-Allow-Origin': '*', 'Content-Type': 'text/javascript' }).end();
  }).on('connection', () => connections++);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const address = `127.0.0.1:${(server.address() as AddressInfo).port}`;
  try {
    await openFiles(
      page,
      main(`
      const url = 'http://${address}/';
      const until = (target: any, event: string) => new Promise((done, fail) => { target['on' + event] = done; target.onerror = fail; });
      const ways: Record<string, () => unknown> = {
        fetch: () => host.fetch(url, { mode: 'no-cors' }),
        xhr: () => { const request = new host.XMLHttpRequest(); request.open('GET', url, false); request.send(); },
        socket: () => until(new host.WebSocket('ws://${address}/'), 'open'),
        events: () => until(new host.EventSource(url), 'open'),
        import: () => new Function('url', 'return import(url)')(url),
        importScripts: () => host.importScripts(url),
        font: () => new host.FontFace('f', 'url(' + url + ')').load(),
        worker: () => until(new host.Worker(url), 'message'),
        nested: () => {
          const script = 'fetch("' + url + '").then(() => postMessage(true), () => postMessage(false))';
          return until(new host.Worker(host.URL.createObjectURL(new host.Blob([script]))), 'message')
            .then((answer: any) => answer.data || Promise.reject());
        },
      };
      const reached = [];
      for (const [name, way] of Object.entries(ways)) try { await way(); reached.push(name); } catch {}
      console.log('tried ' + Object.keys(ways).length + ', reached [' + reached + ']');`),
    );
    await expect(await showTab(page, 'Console')).toContainText('tried 9, reached []');
    expect([requests, connections]).toEqual([[], 0]);
    // The server was there to be reached.
    await page.evaluate((url) => fetch(url).then(() => undefined), `http://${address}/from-the-page`);
    expect(requests).toEqual(['/from-the-page']);
  } finally {
    server.close();
    server.closeAllConnections();
  }
});

test('users’ code cannot reach the page or its storage', async ({ page }) => {
  await page.addInitScript(() => {
    if (window !== top) return;
    const channel = new BroadcastChannel('page');
    channel.onmessage = () => channel.postMessage('heard');
  });
  await openFiles(
    page,
    main(`
    const ways: Record<string, () => unknown> = {
      page: () => host.document ?? host.parent ?? host.top,
      localStorage: () => host.localStorage,
      indexedDB: () => host.indexedDB.open('any'),
      caches: () => host.caches.keys(),
      files: () => host.navigator.storage.getDirectory(),
      channel: () => new Promise((done) => {
        const channel = new host.BroadcastChannel('page');
        channel.onmessage = done;
        channel.postMessage('hello');
        setTimeout(done, 500);
      }),
    };
    const reached = [];
    for (const [name, way] of Object.entries(ways)) try { if (await way()) reached.push(name); } catch {}
    console.log('origin ' + host.origin + ', reached [' + reached + ']');`),
  );
  await expect(await showTab(page, 'Console')).toContainText('origin null, reached []');
});

test('an endless loop is stopped where it is, is not run again by a reload, and can be mended', async ({ page }) => {
  await openFiles(page, clock('for (;;);'));
  await expect(runNotice(page)).toContainText("Stopped in pendulum's init method, after 5 seconds");
  await expect(beanNode(page, 'weight')).toBeVisible();

  await page.reload();
  await booted(page);
  await expect(runStatus(page)).toHaveText('Not run');
  await runNotice(page).getByRole('button', { name: 'Run anyway' }).click();
  await expect(runStatus(page)).toHaveText('Booting');
  await page.getByRole('button', { name: 'clock.ts' }).first().click();
  await replaceText(page, clock('')['clock.ts']);
  await expect(runStatus(page)).toHaveText('Running');
});

test('a slow run can be given longer', async ({ page }) => {
  await openFiles(page, clock('const end = Date.now() + 10_000; while (Date.now() < end); console.log("done");'));
  await runNotice(page).getByRole('button', { name: 'Run for 30 seconds' }).click();
  await expect(await showTab(page, 'Console')).toContainText('done');
  await expect(runStatus(page)).toHaveText('Running');
});

test('a hang is placed after thousands of beans too', async ({ page }) => {
  const files = clock('for (;;);');
  const many = Array.from({ length: 1000 }, (_, at) => `<bean id="cog${at}" class="x.Cog"/>`).join('');
  await openFiles(page, { ...files, 'beans.xml': files['beans.xml'].replace('<bean ', `${many}<bean `) });
  await expect(runNotice(page)).toContainText("Stopped in pendulum's init method");
});

test('a command or a timer that hangs is stopped too', async ({ page }) => {
  await openFiles(page, {
    ...clock('for (;;);'),
    'beans.xml': beansXml('<bean id="pendulum" class="Pendulum" destroy-method="swing"/>'),
  });
  await page.getByRole('button', { name: 'Close', exact: true }).click();
  await expect(runNotice(page)).toContainText("Stopped in pendulum's destroy method");
  await openFiles(page, main('setTimeout(() => { for (;;); }, 100);'));
  await expect(runNotice(page)).toContainText('Stopped, after 5 seconds');
});

test('what a timer prints or throws later is shown', async ({ page }) => {
  await openFiles(page, main(`setTimeout(() => { console.log('later'); throw new Error('too late'); }, 500);`));
  await expect(await showTab(page, 'Console')).toContainText('later');
  await expect(await showTab(page, 'Problems')).toContainText('too late');
});

test('a flood of output is capped, and the cap is shown', async ({ page }) => {
  await openFiles(page, main(`for (let line = 0; line < 20_000; line++) console.log('x'.repeat(100));`));
  await expect(runNotice(page)).toContainText('Only the first 1,000,000 characters of output are kept.');
});

test('a flood of events is capped, and the cap is shown', async ({ page }) => {
  await openFiles(page, main(`for (;;) console.log('');`));
  // A slow machine needs longer to get that far.
  if (!(await runNotice(page).textContent())!.includes('500,000'))
    await runNotice(page).getByRole('button', { name: 'Run for' }).click();
  await expect(runNotice(page)).toContainText('Only the first 500,000 events are kept.', { timeout: 60_000 });
});

const forging = (replacement: string) =>
  main(`
  const send = host.MessagePort.prototype.postMessage;
  host.MessagePort.prototype.postMessage = function (text: string) { send.call(this, text.includes('bait') ? ${replacement} : text); };
  console.log('bait');`);

test('a forged or huge message does no harm', async ({ page }) => {
  await openFiles(page, forging('{ say: "events" }'));
  await expect(runNotice(page)).toContainText('a message that makes no sense');
  await openFiles(page, forging('"x".repeat(40_000_000)'));
  await expect(runNotice(page)).toContainText('more than 32 MB at once');
  await openFiles(page, forging(`text.replace('"bait"', '{"type":"img"}')`));
  await expect(runStatus(page)).toHaveText('Finished');
  await expect(await showTab(page, 'Problems')).toContainText('could not be read');
});

test('nothing that a run leaves behind reaches the next', async ({ page }) => {
  await openFiles(page, main(`console.log('runs: ' + (host.runs = (host.runs ?? 0) + 1) + ' at ' + Math.random());`));
  const output = await showTab(page, 'Console');
  await expect(output).toContainText('runs: 1');
  const first = (await output.textContent())!;
  await page.getByRole('button', { name: 'Boot', exact: true }).click();
  await expect(output).not.toHaveText(first);
  await expect(output).toContainText('runs: 1');
  expect(await page.locator('iframe[sandbox]').count()).toBeLessThanOrEqual(2);
});
