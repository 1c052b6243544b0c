// Threads take turns on the one real stack: a task runs to its end on top of a thread that waits.
// Its sleeps move only its own clock, and what it ends in (a result, a free worker) is held back until that time comes.
import { Halt, notSupported } from '../../lang/unsupported.ts';
import { traced, tracer } from '../../trace/index.ts';
import { SystemExit } from '../system.ts';
import { STACK_STATES, THREAD_START, threads, virtualTime, type Threads, type ThreadState } from './current.ts';
import { InterruptedException } from './exceptions.ts';

/** How long work that repeats for ever goes on after `main` has returned, in virtual milliseconds. */
export const REPEAT_MILLIS = 10_000;
/** A task that sleeps this often, when it is `REPEAT_MILLIS` ahead of whoever waits, counts as endless. */
const MAX_LATE_SLEEPS = 100;
/** How long a wait with no timeout is tried, while only repeating work or a sleeping loop goes on. */
const PATIENCE_MILLIS = 600_000;
const MAX_REPEATS = 10_000;
const HOUR = 3_600_000;
/** A task that has slept this often may be waiting for another to set a flag. */
const POLLING_SLEEPS = 200;
const MAX_POLLING_DEPTH = 16;
const MAX_POLLS = 1000;

/** What the scheduler needs of a `Thread`. */
export interface Runner {
  readonly state: ThreadState;
  daemon: boolean;
  interrupted: boolean;
  /** Is given what a task threw. */
  uncaught(error: unknown): void;
}

export interface TaskOptions {
  /** Virtual milliseconds from now. */
  delay?: number;
  /** It is one turn of work that never ends by itself. */
  repeats?: boolean;
  /** The span that handed it off. */
  from?: number;
}

export interface Task {
  at: number;
  run(): void;
  /** Without one it is bookkeeping, which runs no code of the user's. */
  thread?: Runner;
  daemon: boolean;
  repeats?: boolean;
  from?: number;
  starter: ThreadState;
}

interface Turn {
  thread: Runner;
  /** Past this time its sleeps are counted. */
  horizon: number;
  lateSleeps: number;
  sleeps: number;
  /** It has handed off work of its own. */
  hasStarted?: boolean;
  startedAt: number;
}

/** Unwinds a task that cannot be left waiting. */
class Abandoned extends Halt {}

class Schedule {
  /** Soonest first. */
  readonly tasks: Task[] = [];
  /** The tasks that are on the stack, outermost first. */
  readonly turns: Turn[] = [];
  isEnding = false;
  polledAt = 0;
  polls = 0;
  /** Those of `main`. */
  sleeps = 0;
}

const schedules = new WeakMap<Threads, Schedule>();

function schedule(): Schedule {
  const run = threads();
  if (!schedules.has(run)) {
    schedules.set(run, new Schedule());
    run.finish = (isEnd) => (isEnd ? finishThreads() : settleThreads());
    run.await = (isDone, timeout) => waitUntil(isDone, 'a callback', { timeout, uninterruptible: true });
    run.advance = (millis) => advanceClock(millis ?? Math.max(0, (schedule().tasks.at(0)?.at ?? 0) - virtualTime()));
  }
  return schedules.get(run)!;
}

/** The thread of the task that is running. It is undefined on `main`. */
export const runningThread = (): Runner | undefined => schedule().turns.at(-1)?.thread;

export const currentSpan = (): number | undefined => tracer?.openSpans.at(-1)?.id;

function countDue(time: number): number {
  const { tasks } = schedule();
  let [low, high] = [0, tasks.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (tasks[middle].at <= time) low = middle + 1;
    else high = middle;
  }
  return low;
}

function add(task: Task): Task {
  const { tasks, turns } = schedule();
  if (turns.length > 0) turns.at(-1)!.hasStarted = true;
  tasks.splice(countDue(task.at), 0, task);
  return task;
}

/** Has `run` run on `thread`, when its time has come and another thread waits. */
export function startTask(thread: Runner, run: () => void, options: TaskOptions = {}): Task {
  const { delay = 0, repeats, from = currentSpan() } = options;
  const starter = threads().current;
  return add({ at: starter.time + Math.max(0, delay), run, thread, daemon: thread.daemon, repeats, from, starter });
}

/** Bookkeeping for a later time. It keeps the program from ending unless it is `daemon`. */
export function setTimer(run: () => void, options: TaskOptions & { daemon?: boolean } = {}): Task {
  const { delay = 0, repeats, daemon = runningThread()?.daemon ?? false } = options;
  const starter = threads().current;
  return add({ at: starter.time + Math.max(0, delay), run, daemon, repeats, starter });
}

export function cancelTask(task: Task | undefined): void {
  const { tasks } = schedule();
  if (task && tasks.includes(task)) tasks.splice(tasks.indexOf(task), 1);
}

/** Whether the running task has slept past the time at which the others are. */
export function isAhead(): boolean {
  return virtualTime() > (schedule().turns.at(-1)?.startedAt ?? Infinity);
}

/** Does `effect` when the other threads have reached the running one's time. It may run the user's code. */
export function inDueTime(effect: () => void): void {
  if (isAhead()) startTask(runningThread()!, effect, { from: RESUMED });
  else effect();
}

/** Stands for the span that handed off a task which only goes on where its thread left off. */
const RESUMED = -1;

/** For a thread that has been handed something: it cannot be earlier than the thread that gave it. */
export function catchUp(time: number): void {
  const { current } = threads();
  current.time = Math.max(current.time, time);
}

function perform(task: Task, deadline: number): void {
  cancelTask(task);
  const run = threads();
  const waiting = run.current;
  const { thread } = task;
  if (!thread) {
    const { time } = waiting;
    waiting.time = task.at;
    try {
      return task.run();
    } finally {
      waiting.time = time;
    }
  }
  const { turns } = schedule();
  const horizon = Number.isFinite(deadline) ? deadline + REPEAT_MILLIS : task.at + PATIENCE_MILLIS;
  const turn = { thread, horizon, lateSleeps: 0, sleeps: 0, startedAt: Math.max(task.at, thread.state.time) };
  const restorers = STACK_STATES.map((putAside) => putAside());
  const depth = turns.push(turn);
  if (task.starter !== thread.state) starters.set(thread.state, task.starter);
  run.current = thread.state;
  catchUp(task.at);
  const from = task.from === RESUMED ? undefined : task.from;
  const event = { thread: thread.state.name, clock: thread.state.time, from, resumed: task.from === RESUMED };
  try {
    traced(tracer?.begin({ type: 'thread', ...event }), () => STACK_BOTTOM[THREAD_START](task));
  } catch (error) {
    if (!(error instanceof Halt)) thread.uncaught(error);
    else throw error;
  } finally {
    turns.length = depth - 1;
    run.current = waiting;
    for (const restore of restorers) restore();
  }
}

const STACK_BOTTOM = {
  [THREAD_START](task: Task): void {
    try {
      task.run();
    } catch (error) {
      if (!(error instanceof Abandoned)) throw error;
    }
  },
};

/** `main` has no turn, so its interrupt is kept by its `Thread`, which sets this. */
export const mainThreads = new WeakMap<Threads, Runner>();

function checkInterrupt(what: string): void {
  const thread = runningThread() ?? mainThreads.get(threads());
  if (!thread?.interrupted) return;
  thread.interrupted = false;
  throw new InterruptedException(`${what} interrupted`);
}

function runUntil(time: number, accepts: (task: Task) => boolean = () => true): void {
  const { tasks } = schedule();
  for (let next; (next = tasks.find(accepts)) && next.at <= time;) perform(next, time);
  catchUp(time);
}

/** Moves the clock of the running thread, and lets the work that falls due meanwhile run. */
export function advanceClock(millis: number): void {
  const run = schedule();
  const turn = run.turns.at(-1);
  const wake = virtualTime() + millis;
  if (!turn) return wake === Infinity || (++run.sleeps > MAX_REPEATS && wake > HOUR) ? endIdleRun() : runUntil(wake);
  if (wake === Infinity || (wake > turn.horizon && ++turn.lateSleeps > MAX_LATE_SLEEPS)) abandon(turn);
  // It may hold a lock, so it gives way only to what it started itself, until it seems to be polling for another.
  const { state } = turn.thread;
  const isOwn = (task: Task): boolean => (task.starter === state && task.thread !== turn.thread) || isFor(task, state);
  if (++turn.sleeps > POLLING_SLEEPS && run.turns.length < MAX_POLLING_DEPTH) runUntil(wake);
  else if (turn.hasStarted) runUntil(wake, isOwn);
  else catchUp(wake);
}

/** For a `main` that only keeps the program alive: the others go on for a stretch, and then it is stopped. */
function endIdleRun(): never {
  runUntil(virtualTime() + REPEAT_MILLIS);
  const message = `main never ends, so the program was stopped after ${Math.round(virtualTime() / 1000)} s of virtual time.`;
  tracer?.problem('warning', { code: 'not-supported', message });
  throw new SystemExit(0);
}

/** Whether it is what a task that `starter` started has ended in. */
const isFor = (task: Task, starter: ThreadState): boolean => starters.get(task.starter) === starter;

const starters = new WeakMap<ThreadState, ThreadState>();

function abandon({ thread }: Turn): never {
  const message = `The thread ${thread.state.name} sleeps in a loop that does not seem to end, so it was stopped.`;
  const title = 'A task runs to its end here before the thread that waits goes on. Give the loop an end of its own.';
  tracer?.problem('warning', { code: 'not-supported', message, fix: { title } });
  throw new Abandoned(message);
}

/** `Thread.sleep`. */
export function sleep(millis: number): void {
  checkInterrupt('sleep');
  advanceClock(millis);
  checkInterrupt('sleep');
}

export interface WaitOptions {
  /** In virtual milliseconds. */
  timeout?: number;
  uninterruptible?: boolean;
}

/** Lets other threads run until `isDone`. It returns false if the time ran out. `what` is what is waited for. */
export function waitUntil(isDone: () => boolean, what: string, options: WaitOptions = {}): boolean {
  const { tasks, turns, isEnding } = schedule();
  const deadline = virtualTime() + Math.max(0, options.timeout ?? Infinity);
  for (let repeats = 0, hasWaited = false; ; hasWaited = true) {
    if (!options.uninterruptible) checkInterrupt('wait');
    if (isDone()) {
      if (hasWaited) keepBooks();
      return true;
    }
    const next = tasks.at(0);
    if (!next || next.at > deadline || (next.repeats && deadline === Infinity && ++repeats > MAX_REPEATS)) break;
    perform(next, deadline);
    catchUp(next.at);
  }
  if (deadline < Infinity) return (catchUp(deadline), false);
  if (isEnding && turns.at(-1)?.thread.daemon) throw new Abandoned('The program has ended.');
  const { name } = threads().current;
  throw notSupported(`A wait that no thread can end by running to its own end (${name} waits for ${what})`);
}

/** So that a worker whose result has just been seen is free for the next task. */
function keepBooks(): void {
  const due = schedule().tasks.slice(0, Math.min(countDue(virtualTime()), 64));
  for (const task of due) if (!task.thread) perform(task, task.at);
}

/** A task that has slept ahead has run past the point at which this would have woken it. */
export function interrupt(thread: Runner): void {
  thread.interrupted = true;
  if (thread.state.time <= virtualTime()) return;
  const message = `The thread ${thread.state.name} is interrupted too late: its task has run to its end, sleeps included.`;
  const title = 'On a JVM its sleep would have thrown an InterruptedException. Here a task cannot be stopped halfway.';
  tracer?.problem('warning', { code: 'not-supported', message, fix: { title } });
}

/** Runs what has been started and is not repeating work, for a program that goes on. */
export function settleThreads(): void {
  const { tasks } = schedule();
  const limit = virtualTime() + REPEAT_MILLIS;
  for (let last; (last = tasks.find((task) => !task.repeats && task.at <= limit));) step(last);
}

function step(towards: Task): void {
  const [next] = schedule().tasks;
  perform(next, towards.at);
  catchUp(next.at);
}

/** What a JVM does when `main` has returned: it waits for the threads that are not daemons. */
export function finishThreads(repeatMillis: number = REPEAT_MILLIS): void {
  const run = schedule();
  const limit = virtualTime() + repeatMillis;
  // Work that hands itself on for ever is repeating work too, though it does not say so.
  let late = 0;
  const keepsAlive = (task: Task): boolean =>
    !task.daemon && (task.at <= limit || (!task.repeats && late++ < MAX_REPEATS));
  run.isEnding = true;
  try {
    for (let last; (last = run.tasks.find(keepsAlive));) step(last);
  } finally {
    run.isEnding = false;
  }
}

/** For a question whose answer was "not yet". A thread that only keeps asking lets the others go on. */
export function poll(): void {
  const run = schedule();
  if (run.polledAt !== virtualTime()) run.polls = 0;
  if (++run.polls < MAX_POLLS) return void (run.polledAt = virtualTime());
  const next = run.tasks.at(0);
  if (next) step(next);
}
