// Stores one release whole, and answers from it when the network does not. The build puts `RELEASE` before this text.

declare const RELEASE: { id: string; paths: string[] };

/** The part of a service worker's global scope that is used here. TypeScript cannot have it beside the DOM's types. */
interface WorkerScope {
  registration: { scope: string };
  clients: { claim(): Promise<void> };
  skipWaiting(): Promise<void>;
  addEventListener(
    type: 'install' | 'activate',
    listen: (event: { waitUntil(work: Promise<void>): void }) => void,
  ): void;
  addEventListener(
    type: 'fetch',
    listen: (event: { request: Request; respondWith(response: Promise<Response>): void }) => void,
  ): void;
}

const worker = self as unknown as WorkerScope;
const ROOT = worker.registration.scope;
/** One origin may serve the app from several sub-paths. */
const CACHE_PREFIX = `beanscope ${ROOT} `;
const CACHE = CACHE_PREFIX + RELEASE.id;
const URLS = new Set(RELEASE.paths.map((path) => new URL(path, ROOT).href));
const DOWNLOADS_AT_ONCE = 3;
const PATIENCE_MS = 3000;

worker.addEventListener('install', (event) => event.waitUntil(install()));
worker.addEventListener('activate', (event) => event.waitUntil(activate()));
worker.addEventListener('fetch', (event) => {
  const { request } = event;
  const url = request.url.replace(/[?#].*/, '').replace(/\/index\.html$/, '/');
  if (request.method !== 'GET') return;
  // What is no part of a release, such as a local workspace, is left to the browser.
  if (isImmutable(url)) event.respondWith(storedAsset(url).then((stored) => stored ?? fetch(request)));
  else if (URLS.has(url)) event.respondWith(freshOrStored(request, url));
});

/** The build puts a hash of its content in the name of each asset. */
function isImmutable(url: string): boolean {
  return url.startsWith(`${ROOT}assets/`);
}

function storedAsset(url: string): Promise<Response | undefined> {
  return caches.match(url, { ignoreVary: true }).catch(() => undefined);
}

/** The network is asked first, so that a new release shows at the next load. */
async function freshOrStored(request: Request, url: string): Promise<Response> {
  const fresh = fetch(request, { cache: 'no-cache' });
  const late = new Promise<undefined>((giveUp) => setTimeout(giveUp, PATIENCE_MS));
  const response = await Promise.race([fresh, late]).catch(() => undefined);
  if (response && response.status < 500) return response;
  return (await caches.match(url, { cacheName: CACHE, ignoreVary: true })) ?? fresh;
}

/** It fails unless every file arrives, and the release before then stays in use. */
async function install(): Promise<void> {
  const cache = await caches.open(CACHE);
  const waiting = [...URLS];
  async function download(): Promise<void> {
    for (let url = waiting.pop(); url; url = waiting.pop()) {
      const stored = isImmutable(url) ? await storedAsset(url) : undefined;
      const response =
        stored ?? (await fetch(url, { cache: isImmutable(url) ? 'default' : 'no-cache', priority: 'low' }));
      if (!response.ok) throw new Error(`${url} gave ${response.status}.`);
      await cache.put(url, response);
    }
  }
  await Promise.all(Array.from({ length: DOWNLOADS_AT_ONCE }, download));
  await worker.skipWaiting();
}

/** The release before stays, because a tab that is still open may yet ask for a part of it. */
async function activate(): Promise<void> {
  const older = (await caches.keys()).filter((name) => name.startsWith(CACHE_PREFIX) && name !== CACHE);
  await Promise.all(older.slice(0, -1).map((name) => caches.delete(name)));
  await worker.clients.claim();
}
