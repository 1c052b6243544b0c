import type { BrowserContextOptions, Page } from '@playwright/test';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { deflateSync } from 'node:zlib';
import { test as base, booted, button, expect, withoutServiceWorker } from '../support/index.ts';

export const FIXTURES = 'src/formats/fixtures';
export const fixture = (name: string) => readFileSync(`${FIXTURES}/${name}`, 'utf8').trim();
export const said = (page: Page, text: string | RegExp) => page.getByRole('listitem').filter({ hasText: text });

/** A static host that has the app under a sub-path. */
interface Host {
  url: string;
  requests: string[];
  /** Pages of its own, by path from its root. */
  pages: Record<string, string>;
  rewrite(path: string, body: Buffer): Buffer | string;
  isDown: boolean;
}

export const test = base.extend<{
  host: Host;
  stranger: (url: string, options?: BrowserContextOptions) => Promise<Page>;
}>({
  /** Opens an address in a fresh browser profile. */
  stranger: async ({ browser }, use) => {
    const pages: Page[] = [];
    const errors: Error[] = [];
    await use(async (url, options) => {
      const page = await browser.newPage(options);
      pages.push(page.on('pageerror', (error) => errors.push(error)));
      await page.addInitScript(withoutServiceWorker);
      await page.goto(url);
      await booted(page);
      return page;
    });
    for (const page of pages) await page.close();
    expect(errors).toEqual([]);
  },
  host: async ({ baseURL }, use) => {
    const under = '/some/course/';
    const host: Host = { url: '', requests: [], pages: {}, rewrite: (_path, body) => body, isDown: false };
    const server = createServer(async (request, response) => {
      const path = request.url!.split('?')[0];
      if (host.isDown) return void request.socket.destroy();
      host.requests.push(path);
      if (path in host.pages)
        return void response.writeHead(200, { 'Content-Type': 'text/html' }).end(host.pages[path]);
      if (!path.startsWith(under)) return void response.writeHead(404).end();
      try {
        const answer = await fetch(baseURL + path.slice(under.length));
        const body = host.rewrite(path.slice(under.length), Buffer.from(await answer.arrayBuffer()));
        const headers = { 'Content-Type': answer.headers.get('Content-Type') ?? '', 'Cache-Control': 'no-store' };
        response.writeHead(answer.status, headers).end(body);
      } catch {
        response.writeHead(502).end();
      }
    });
    await once(server.listen(0, '127.0.0.1'), 'listening');
    host.url = `http://127.0.0.1:${(server.address() as AddressInfo).port}${under}`;
    await use(host);
    server.close();
    server.closeAllConnections();
  },
});

/** A link's fragment, made without the app. */
export function fragmentOf(texts: Record<string, string>, more: object = {}): string {
  const files = Object.entries(texts).map(([path, text]) => ({ path, text }));
  const json = JSON.stringify({ format: 'beanscope-workspace', version: 1, name: 'Sent', files, ...more });
  const body = deflateSync(json).toString('base64url');
  return `#share=1.${body.length}.${body}z`;
}

export async function visit(page: Page, url: string): Promise<void> {
  await page.goto(url);
  await booted(page);
}

/** From the open Share dialog. */
export async function shownLink(page: Page): Promise<string> {
  const link = page.getByRole('textbox', { name: 'Link', exact: true });
  await expect(link).toHaveValue(/#/);
  return link.inputValue();
}

export async function saved(page: Page, click: () => Promise<void>): Promise<string> {
  const [download] = await Promise.all([page.waitForEvent('download'), click()]);
  const path = test.info().outputPath(download.suggestedFilename());
  await download.saveAs(path);
  return path;
}

export async function openFile(page: Page, path: string): Promise<void> {
  await button(page, 'Open').click();
  const item = page.getByRole('menuitem', { name: path.endsWith('.zip') ? /zip/i : /^files/i });
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), item.click()]);
  await chooser.setFiles(path);
}

/** As a browser does that is set to block a site's data. */
export function blockStorage(): void {
  for (const name of ['localStorage', 'indexedDB']) {
    Object.defineProperty(window, name, {
      get() {
        throw new DOMException('Access is denied.', 'SecurityError');
      },
    });
  }
}
