// ELK in a worker. It is large, so it is fetched only for a graph that needs it.
import Elk from 'elkjs/lib/elk-api.js';
import workerUrl from 'elkjs/lib/elk-worker.min.js?url';
import type { LayoutEngine } from '../../core/explain/graph/index.ts';

let started: LayoutEngine | undefined;

export const engine: LayoutEngine = (graph) => (started ??= start())(graph);

function start(): LayoutEngine {
  const worker = new Worker(workerUrl);
  const elk = new Elk({ workerFactory: () => worker, algorithms: ['layered'] });
  // ELK would wait for ever for a worker that did not load.
  const hasLoaded = new Promise<boolean>((resolve) => {
    worker.addEventListener('message', () => resolve(true), { once: true });
    worker.addEventListener('error', () => resolve(false), { once: true });
  });
  return async (graph) => {
    if (await hasLoaded) return elk.layout(graph);
    started = undefined;
    throw new Error('The layout engine did not load. Check the connection, and boot again.');
  };
}
