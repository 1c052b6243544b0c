// The thread that is running, and its clock. This much is always loaded; what starts other threads is not.
import { perRun } from '../../lang/per-run.ts';

export class ThreadState {
  /** Milliseconds that it has slept or waited since the run began. Each thread has its own, so sleeps overlap. */
  time = 0;
  readonly locals = new Map<ThreadLocal<unknown>, unknown>();

  constructor(public name: string) {}
}

export interface Threads {
  current: ThreadState;
  /** Lets the work that has been started run. `isEnd` says that `main` has returned. It is set by the scheduler. */
  finish?: (isEnd: boolean) => void;
  /** Moves the clock by that much, or else to the next work that is due. It is set by the scheduler too. */
  advance?: (millis?: number) => void;
  /** Lets other threads run until `isDone`, or for that long. So is this. */
  await?: (isDone: () => boolean, millis: number) => void;
}

export const threads = perRun((): Threads => ({ current: new ThreadState('main') }));

/** Where no other thread was ever started, nothing can end the wait, so it lasts its whole time. */
export function waitFor(isDone: () => boolean, millis: number): void {
  const run = threads();
  if (run.await) run.await(isDone, millis);
  else run.current.time += millis;
}

export const virtualTime = (): number => threads().current.time;

/** The machine's time, plus the sleeps that took none. */
export const currentTimeMillis = (): number => Date.now() + Math.floor(virtualTime());

export const nanoTime = (): number => Math.round((performance.now() + virtualTime()) * 1e6);

export class ThreadLocal<T> {
  constructor(private readonly initial: () => T) {}

  get(): T {
    const { locals } = threads().current;
    if (!locals.has(this)) locals.set(this, this.initial());
    return locals.get(this) as T;
  }

  set(value: T): void {
    threads().current.locals.set(this, value);
  }

  remove(): void {
    threads().current.locals.delete(this);
  }
}

/**
 * State that follows the call stack. A task runs on top of the stack of the thread that waits, so each of these puts
 * that thread's state aside, and returns what brings it back.
 */
export const STACK_STATES: (() => () => void)[] = [];

/** The name of the frame at which a task's own stack begins. */
export const THREAD_START = 'start of thread';
