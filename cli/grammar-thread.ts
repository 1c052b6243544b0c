// What second-thread.ts runs.
import { workerData, type MessagePort } from 'node:worker_threads';
import { loadJavaParser, parseAhead, type FlatTree } from '../core/java/syntax/ahead.ts';

/** The main thread parses a file again that has no tree, and says what is wrong with it. */
function treeOf(text: string): FlatTree | undefined {
  try {
    return parseAhead(text);
  } catch {
    return undefined;
  }
}

const port = workerData as MessagePort;

function answer(text: string): void {
  const tree = treeOf(text);
  port.postMessage(tree, tree && [tree.buffer as ArrayBuffer]);
}

void loadJavaParser().then(() => port.on('message', (texts: string[]) => texts.forEach(answer)));
