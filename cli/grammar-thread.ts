// What second-thread.ts runs.
import { workerData } from 'node:worker_threads';
import { loadJavaParser, parseAhead, type FlatTree } from '../core/java/syntax/ahead.ts';
import type { Job } from './second-thread.ts';

/** The main thread parses a file again that has no tree, and says what is wrong with it. */
function treeOf(text: string): FlatTree | undefined {
  try {
    return parseAhead(text);
  } catch {
    return undefined;
  }
}

void loadJavaParser().then(() => {
  const { texts, port } = workerData as Job;
  for (const text of texts) port.postMessage(treeOf(text));
});
