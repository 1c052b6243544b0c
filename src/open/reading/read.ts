import type { Progress } from '../state.ts';
import type { Arrival, Listing, Reply } from './protocol.ts';

/** Reads, inflates and decodes in a worker, so that the page goes on and a cancel ends it at once. */
export function read(listing: Listing, signal: AbortSignal, report: (progress: Progress) => void): Promise<Arrival> {
  signal.throwIfAborted();
  const doing = `Reading ${listing.name}`;
  report({ doing });
  const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
  return new Promise<Arrival>((resolve, reject) => {
    signal.addEventListener('abort', () => reject(signal.reason));
    worker.onerror = () => reject(new Error('The reader could not be loaded. Check the connection, and try again.'));
    worker.onmessage = ({ data }: MessageEvent<Reply>) => {
      if ('share' in data) report({ doing, share: data.share });
      else if ('arrival' in data) resolve(data.arrival);
      else reject(new Error(data.refusal));
    };
    worker.postMessage(listing);
  }).finally(() => worker.terminate());
}
