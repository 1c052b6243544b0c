// Half of parsing Java is the grammar's work, and in a large project a second core does that part.
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { MessageChannel, receiveMessageOnPort, Worker, type MessagePort } from 'node:worker_threads';
import type { FlatTree } from '../core/java/syntax/ahead.ts';
import { isJavaToParse } from '../core/project/sources.ts';
import type { Ahead } from '../core/workspace/parse-sources.ts';
import type { WorkspaceFile } from '../core/workspace/types.ts';
import type { Progress } from './folder.ts';

/** Fewer are parsed before the thread has started. */
const FILES_WORTH_A_THREAD = 200;
const TEXTS_IN_A_MESSAGE = 20;

interface Thread {
  worker: Worker;
  /** It takes lists of texts, and answers each text with its tree. */
  port: MessagePort;
}

export class SecondThread implements Progress {
  #listed = 0;
  #thread?: Thread;
  readonly #files: WorkspaceFile[] = [];
  #sent = 0;

  /** It starts while the files are still being listed. */
  listed(path: string): void {
    if (!path.endsWith('.java') || ++this.#listed !== FILES_WORTH_A_THREAD || availableParallelism() < 2) return;
    const { port1, port2 } = new MessageChannel();
    const worker = new Worker(join(__filename, '../grammar.js'), {
      workerData: port2,
      transferList: [port2],
      execArgv: [],
      // It keeps nothing, so more room would only add to the peak.
      resourceLimits: { maxYoungGenerationSizeMb: 3 },
    });
    // Without it, the work is only slower.
    worker.on('error', () => undefined).unref();
    this.#thread = { worker, port: port1 };
  }

  read(file: WorkspaceFile): void {
    if (!this.#thread || !isJavaToParse(file.path)) return;
    if (this.#files.push(file) === this.#sent + TEXTS_IN_A_MESSAGE) this.#send(this.#thread);
  }

  /** The files that it has been given. */
  get ahead(): Ahead {
    if (!this.#thread) return [];
    this.#send(this.#thread);
    return fromBothEnds(this.#files, this.#thread);
  }

  #send({ port }: Thread): void {
    port.postMessage(this.#files.slice(this.#sent).map(({ text }) => text));
    this.#sent = this.#files.length;
  }
}

/** The thread starts at the first file. This one never waits for it, but goes on from the last until they meet. */
function* fromBothEnds(files: WorkspaceFile[], { port, worker }: Thread): Ahead {
  for (let [first, last] = [0, files.length - 1]; first <= last;) {
    const answer = receiveMessageOnPort(port);
    yield answer ? [files[first++], answer.message as FlatTree | undefined] : [files[last--]];
  }
  port.close();
  void worker.terminate();
}
