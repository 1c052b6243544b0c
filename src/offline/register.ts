import { useRun, useView } from '../state/index.ts';

/** The editor is fetched right after the graph, and goes first too. */
const PAUSE_AFTER_GRAPH_MS = 1500;
/** A run without beans never draws a graph. */
const PAUSE_AFTER_RUN_MS = 8000;

/** Has the whole app stored for offline use, once the first graph no longer needs the connection. */
export function keepOffline(): void {
  if (!import.meta.env.PROD) return;
  const stopView = useView.subscribe(({ graphDrawn }) => {
    if (!graphDrawn) return;
    stopView();
    setTimeout(register, PAUSE_AFTER_GRAPH_MS);
  });
  const stopRun = useRun.subscribe(({ status }) => {
    if (status === 'booting') return;
    stopRun();
    setTimeout(() => useView.getState().graphDrawn || register(), PAUSE_AFTER_RUN_MS);
  });
}

async function register(): Promise<void> {
  try {
    await (await navigator.serviceWorker.register('service-worker.js')).update();
  } catch {
    // There is no connection, no TLS or no storage. The app works all the same.
  }
}
