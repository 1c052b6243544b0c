import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import { CLI, expect, oneBean } from '../support/index.ts';
import { test } from './support.ts';

/** Makes the command say which address it has really bound. */
const TELL_ADDRESS = `import { Server } from 'node:net';
const { listen } = Server.prototype;
Server.prototype.listen = function (...args) {
  return listen.apply(this, args).once('listening', () => console.error(JSON.stringify(this.address())));
};`;

test('the local server is on loopback, answers only to its own name, and serves only its folder', async ({
  request,
}, info) => {
  mkdirSync(info.outputPath('shop'), { recursive: true });
  writeFileSync(info.outputPath('shop/beans.xml'), oneBean('inside'));
  writeFileSync(info.outputPath('outside.xml'), oneBean('outside'));
  const preload = `data:text/javascript,${encodeURIComponent(TELL_ADDRESS)}`;
  const cli = spawn(process.execPath, ['--import', preload, CLI, info.outputPath('shop'), '--port', '0', '--no-open']);
  try {
    const { address, port } = JSON.parse(String(await once(cli.stderr, 'data')));
    expect(address).toBe('127.0.0.1');
    const get = (path: string, headers = {}) => request.get(`http://${address}:${port}/${path}`, { headers });
    expect((await (await get('workspace.json')).json()).files).toEqual([
      { path: 'beans.xml', text: oneBean('inside') },
    ]);
    expect((await get('workspace.json', { Host: 'elsewhere.example' })).status()).toBe(403);
    for (const path of ['beans.xml', '..%2fcli%2fbeanscope.js']) expect((await get(path)).status(), path).toBe(404);
  } finally {
    cli.kill();
  }
});
