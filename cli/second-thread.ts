// Half of parsing Java is the grammar's work, and in a large project a second core does that part.
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { MessageChannel, receiveMessageOnPort, Worker, type MessagePort } from 'node:worker_threads';
import type { FlatTree } from '../core/java/syntax/ahead.ts';
import { toParse } from '../core/project/sources.ts';
import type { Ahead } from '../core/workspace/parse-sources.ts';
import type { WorkspaceFile } from '../core/workspace/types.ts';

/** What the thread is given. It answers each text with one message. */
export interface Job {
  texts: string[];
  port: MessagePort;
}

/** Fewer are parsed before the thread has started. */
const FILES_WORTH_A_THREAD = 200;

export function parseOnSecondThread(all: WorkspaceFile[]): Ahead {
  const files = toParse(all).filter(({ path }) => path.endsWith('.java'));
  if (files.length < FILES_WORTH_A_THREAD || availableParallelism() < 2) return [];
  const { port1, port2 } = new MessageChannel();
  const job: Job = { texts: files.map(({ text }) => text), port: port2 };
  const worker = new Worker(join(__filename, '../grammar.js'), {
    workerData: job,
    transferList: [port2],
    execArgv: [],
    // It keeps nothing, so more room would only add to the peak.
    resourceLimits: { maxYoungGenerationSizeMb: 3 },
  });
  // Without it, the work is only slower.
  worker.on('error', () => undefined).unref();
  return fromBothEnds(files, port1, worker);
}

/** The thread starts at the first file. This one never waits for it, but goes on from the last until they meet. */
function* fromBothEnds(files: WorkspaceFile[], port: MessagePort, worker: Worker): Ahead {
  for (let [first, last] = [0, files.length - 1]; first <= last;) {
    const answer = receiveMessageOnPort(port);
    yield answer ? [files[first++], answer.message as FlatTree | undefined] : [files[last--]];
  }
  port.close();
  void worker.terminate();
}
