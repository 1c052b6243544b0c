// Serves the built app, and the one workspace that the command was given, to this machine alone.
import { readFile, realpath } from 'node:fs/promises';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import { extname, join, sep } from 'node:path';

export interface LocalWorkspace {
  /** The body of `workspace.json`, as the files are now. */
  read(): object;
  /** Returns the way to stop. */
  watch(onChange: () => void): () => void;
}

const TEXT = 'text/plain; charset=utf-8';

const MEDIA_TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.json': 'application/json',
  '.webmanifest': 'application/manifest+json',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.ico': 'image/x-icon',
  '.ttf': 'font/ttf',
  '.woff': 'font/woff',
  '.woff2': 'font/woff2',
  '.wasm': 'application/wasm',
};

/** A page elsewhere can point a name of its own at loopback, but its requests then carry that name. */
const LOOPBACK_HOST = /^(localhost|127\.0\.0\.1|\[::1\])(:\d+)?$/i;

export function appServer(appFolder: string, workspace?: LocalWorkspace): Server {
  async function answer(request: IncomingMessage, response: ServerResponse): Promise<void> {
    if (!LOOPBACK_HOST.test(request.headers.host ?? ''))
      return send(response, 403, 'Beanscope answers only to localhost.');
    if (request.method !== 'GET' && request.method !== 'HEAD')
      return send(response.setHeader('Allow', 'GET, HEAD'), 405, 'Beanscope answers only GET requests.');
    const path = request.url!.split('?')[0];
    if (workspace && path === '/workspace.json')
      return send(response, 200, JSON.stringify(workspace.read()), MEDIA_TYPES['.json']);
    if (workspace && path === '/workspace-events') return streamChanges(response, workspace);
    const name = path === '/' ? '/index.html' : path;
    const body = await readInside(appFolder, name).catch(() => undefined);
    if (!body) return send(response, 404, 'There is no such page.');
    // The build puts a hash of its content in the name of each asset.
    if (name.startsWith('/assets/')) response.setHeader('Cache-Control', 'max-age=31536000, immutable');
    send(response, 200, body, MEDIA_TYPES[extname(name)]);
  }

  return createServer((request, response) => {
    response.setHeader('Cache-Control', 'no-store');
    response.setHeader('X-Content-Type-Options', 'nosniff');
    response.setHeader('Cross-Origin-Resource-Policy', 'same-origin');
    answer(request, response).catch((error: Error) =>
      response.headersSent ? response.end() : send(response, 500, error.message),
    );
  });
}

async function readInside(folder: string, urlPath: string): Promise<Buffer | undefined> {
  const [root, file] = await Promise.all([realpath(folder), realpath(join(folder, decodeURIComponent(urlPath)))]);
  return file.startsWith(root + sep) ? readFile(file) : undefined;
}

function streamChanges(response: ServerResponse, workspace: LocalWorkspace): void {
  const stop = workspace.watch(() => response.write('data: changed\n\n'));
  response.on('close', stop);
  response.writeHead(200, { 'Content-Type': 'text/event-stream' }).write(': watching\n\n');
}

function send(response: ServerResponse, status: number, body: string | Buffer, type: string = TEXT): void {
  response.writeHead(status, { 'Content-Type': type, 'Content-Length': Buffer.byteLength(body) }).end(body);
}
