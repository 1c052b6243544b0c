import type { PackName } from '../../core/workspace/packs.ts';
import { hasJava, hasTypeScript, type Workspace } from '../../core/workspace/types.ts';
import { looksLikeProject } from '../state/project.ts';
import { changesFrom } from './changes.ts';
import { loadRuntime } from './download.ts';
import { openFrame } from './frame.ts';
import { Inbox, Refusal } from './inbox.ts';
import type { Answer, Chunk, Question, Request } from './protocol.ts';

export const PATIENCE_SECONDS = 5;
const START_SECONDS = 30;
const TICKS_A_SECOND = 2;

/** Why a sandbox is no more. `because` is a clause. */
export type Ending = { why: 'timeout'; seconds: number } | { why: 'fault'; because: string };

const NOT_DOWNLOADED: Ending = {
  why: 'fault',
  because: 'the container could not be downloaded. Check the connection and reload',
};

/** Making it takes longer than a frame, so all sandboxes share one. */
let script: Blob | undefined;

interface Watcher {
  onEvents(): void;
  onEnd(ending: Ending): void;
}

interface Pending {
  id: number;
  isBoot: boolean;
  seconds: number;
  ticksLeft: number;
  settle(answer: Answer | null): void;
}

/** The page's side of one sandbox. Once it has ended or been disposed of, it answers null. */
export class Sandbox {
  /** That of its latest run. */
  inbox = new Inbox();
  readonly #runtime = loadRuntime().then(
    (runtime) => (script ??= new Blob([runtime.default], { type: 'text/javascript' })),
  );
  readonly #frame = openFrame(this.#runtime);
  #watcher: Watcher | undefined;
  #pending: Pending | undefined;
  #queue: Promise<unknown> = this.#runtime.catch(() => undefined);
  #seconds = PATIENCE_SECONDS;
  #workspace: Workspace | undefined;
  #hasRunCode = false;
  #requests = 0;
  readonly #handed = new Set<string>();
  #downloads = 0;
  #alive = true;
  #clock: ReturnType<typeof setInterval> | undefined;

  constructor() {
    this.#frame.port.onmessage = ({ data }) => this.#receive(data);
  }

  get alive(): boolean {
    return this.#alive;
  }

  /** None of the user's code has run in it. So a boot has no time limit, and leaves nothing behind that could reach the next. */
  get hasOnlyRead(): boolean {
    return this.#alive && this.#workspace !== undefined && !this.#hasRunCode;
  }

  /** The engine compiles a function when it is first called. A spare sandbox gets that done while nobody waits. */
  warmUp(workspace: Workspace): Promise<unknown> {
    return this.ask({ ask: 'warm-up', workspace }, START_SECONDS);
  }

  /** A new sandbox is asked this first, so that neither it nor the worker's start counts against the workspace's time. */
  load(packs: PackName[]): void {
    void this.ask({ ask: 'load', packs }, START_SECONDS);
  }

  async run(workspace: Workspace, seconds: number, watcher: Watcher): Promise<Answer | null> {
    this.#watcher = watcher;
    this.#seconds = seconds;
    try {
      await this.#runtime;
    } catch {
      this.#end(NOT_DOWNLOADED);
    }
    await this.#queue;
    const { files, parsed = [], settings } = workspace;
    const before = this.#workspace;
    this.#workspace = workspace;
    // A small workspace in XML alone is held to the time limit too, since its expressions can loop.
    this.#hasRunCode ||= hasTypeScript(files) || !(hasJava(files) || looksLikeProject(files));
    this.inbox = new Inbox(this.inbox.classes);
    return this.ask({
      ask: 'run',
      files: changesFrom(before?.files, files),
      parsed: changesFrom(before?.parsed, parsed),
      settings,
    });
  }

  /** Questions are put one at a time, and each has its own time limit. */
  ask(question: Question, seconds: number = this.#seconds): Promise<Answer | null> {
    this.#hasRunCode ||= question.ask === 'execute';
    const put = (settle: (answer: Answer | null) => void): void => {
      if (!this.#alive) return settle(null);
      const id = ++this.#requests;
      this.#pending = { id, isBoot: question.ask === 'run', seconds, ticksLeft: seconds * TICKS_A_SECOND, settle };
      this.#clock ??= setInterval(() => this.#tick(), 1000 / TICKS_A_SECOND);
      this.#frame.port.postMessage({ ...question, id } satisfies Request);
    };
    const answer = this.#queue.then(() => new Promise<Answer | null>(put));
    this.#queue = answer;
    return answer;
  }

  dispose(): void {
    this.#alive = false;
    clearInterval(this.#clock);
    this.#frame.remove();
    this.#settle(null);
  }

  /** Time is counted in ticks, so that a page that was busy or asleep does not blame the sandbox. */
  #tick(): void {
    if (this.#downloads > 0 || (this.#pending?.isBoot && this.hasOnlyRead)) return;
    if (this.#pending) {
      if (this.#pending.ticksLeft-- === 0) this.#end({ why: 'timeout', seconds: this.#pending.seconds });
    } else if (this.#watcher && !document.hidden) {
      // A timer can hang when nothing is asked.
      void this.ask({ ask: 'ping' });
    }
  }

  #receive(data: unknown): void {
    try {
      const reply = this.inbox.receive(data);
      // This can be trusted, since Java's mode is announced before any of its code starts.
      this.#hasRunCode ||= this.inbox.mode === 'run';
      if (reply.say === 'crash') this.#end({ why: 'fault', because: `the container failed: ${reply.message}` });
      else if (reply.say === 'events') this.#watcher?.onEvents();
      else if (reply.say === 'need') void this.#hand(reply.chunk);
      else if (reply.say === 'answer' && reply.id === this.#pending?.id) this.#settle(reply.answer);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      this.#end({ why: 'fault', because: error.message });
    }
  }

  /** The clock stands still meanwhile, so each chunk is handed over only once. */
  async #hand(name: string): Promise<void> {
    const { chunks } = await loadRuntime();
    if (!Object.hasOwn(chunks, name) || this.#handed.has(name)) return;
    this.#handed.add(name);
    this.#downloads++;
    try {
      this.#frame.port.postMessage({ name, text: (await chunks[name]()).default } satisfies Chunk);
    } catch {
      this.#end(NOT_DOWNLOADED);
    }
    this.#downloads--;
  }

  #settle(answer: Answer | null): void {
    this.#pending?.settle(answer);
    this.#pending = undefined;
  }

  #end(ending: Ending): void {
    if (!this.#alive) return;
    this.dispose();
    this.#watcher?.onEnd(ending);
  }
}
