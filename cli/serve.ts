import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { UsageError, type Call } from './arguments.ts';
import { localWorkspace } from './local-workspace.ts';
import { appServer } from './server.ts';

/** A browser keeps saved work by origin, so the port should be the same each time. */
const USUAL_PORT = 4750;

export async function serve({ path, port, open, overrides }: Extract<Call, { command: 'serve' }>): Promise<number> {
  const workspace = path === undefined ? undefined : localWorkspace(path, overrides);
  const app = join(dirname(fileURLToPath(import.meta.url)), '..', 'app');
  if (!existsSync(join(app, 'index.html'))) {
    console.error('beanscope: The app has not been built. Run npm run build first.');
    return 1;
  }
  const server = appServer(app, workspace);
  try {
    await listen(server, port ?? USUAL_PORT);
  } catch (error) {
    const why = (error as NodeJS.ErrnoException).code === 'EADDRINUSE' ? 'is in use' : 'is not allowed';
    if (port !== undefined)
      throw new UsageError(`Port ${port} ${why}. Give another port, or use --port 0 to take any free one.`);
    await listen(server, 0);
  }
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/${workspace ? '?local' : ''}`;
  console.log(`Beanscope is at ${url}`);
  if (open) openInBrowser(url);
  return 0;
}

async function listen(server: Server, port: number): Promise<void> {
  await once(server.listen(port, '127.0.0.1'), 'listening');
}

function openInBrowser(url: string): void {
  const openers: Record<string, string[]> = { darwin: ['open'], win32: ['cmd', '/c', 'start', ''] };
  const [opener, ...options] = openers[process.platform] ?? ['xdg-open'];
  // Where there is no browser to open, the printed URL is enough.
  spawn(opener, [...options, url], { stdio: 'ignore', detached: true })
    .on('error', () => undefined)
    .unref();
}
