import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { request, type IncomingMessage } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { afterAll, describe, expect, it, onTestFinished } from 'vitest';
import { localWorkspace } from './local-workspace.ts';
import { appServer } from './server.ts';

const scratch = mkdtempSync(join(tmpdir(), 'beanscope-'));
for (const folder of ['app', 'shop']) mkdirSync(join(scratch, folder));
writeFileSync(join(scratch, 'app/index.html'), 'the app');
writeFileSync(join(scratch, 'shop/beans.xml'), '<beans/>');
writeFileSync(join(scratch, 'outside.txt'), 'not to be served');
for (const folder of ['app', 'shop']) symlinkSync(join(scratch, 'outside.txt'), join(scratch, folder, 'link.txt'));
afterAll(() => rmSync(scratch, { recursive: true }));

async function start(path?: string) {
  const server = appServer(join(scratch, 'app'), path ? localWorkspace(join(scratch, path)) : undefined);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => {
    server.close();
    server.closeAllConnections();
  });
  return async (path: string, options = {}): Promise<IncomingMessage> =>
    (
      await once(
        request({ host: '127.0.0.1', port: (server.address() as any).port, path, ...options }).end(),
        'response',
      )
    )[0];
}

describe('the server', () => {
  it('serves the app and nothing beside it', async () => {
    const get = await start();
    expect(await text(await get('/?local'))).toBe('the app');
    for (const path of ['/../outside.txt', '/%2e%2e/outside.txt', '/link.txt', '/%', '/%00', '/workspace.json']) {
      expect((await get(path)).statusCode, path).toBe(404);
    }
    expect((await get('/', { method: 'POST' })).statusCode).toBe(405);
  });

  it('refuses a request that names another host', async () => {
    const get = await start('shop');
    expect((await get('/workspace.json', { headers: { host: 'localhost.example' } })).statusCode).toBe(403);
    expect((await get('/workspace.json', { headers: { host: 'localhost:1' } })).statusCode).toBe(200);
  });

  it('serves the workspace, less what a link would bring in from outside', async () => {
    const get = await start('shop');
    const { name, files, notes } = JSON.parse(await text(await get('/workspace.json')));
    expect([name, files]).toEqual(['shop', [{ path: 'beans.xml', text: '<beans/>' }]]);
    expect(notes.join()).toContain('link.txt');
  });

  it('tells of changes on disk, in new folders too', async () => {
    const get = await start('shop');
    const events = (await get('/workspace-events')).setEncoding('utf8');
    await once(events, 'data');
    for (const change of [
      () => mkdirSync(join(scratch, 'shop/demo')),
      () => writeFileSync(join(scratch, 'shop/demo/a.ts'), ''),
    ]) {
      change();
      expect(await once(events, 'data')).toEqual(['data: changed\n\n']);
    }
  });
});
