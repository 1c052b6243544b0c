import { beforeEach, expect, it } from 'vitest';
import { ClassLoader } from '../../lang/index.ts';
import { standardStreams } from '../../lang/output.ts';
import { SystemExit } from '../index.ts';
import {
  CompletableFuture,
  ExecutionException,
  finishThreads,
  REPEAT_MILLIS,
  sleep,
  Thread,
  ThreadLocal,
  ThreadPool,
  TimeoutException,
  virtualTime,
} from './index.ts';

let lines: string[];
const note = (text: string) => lines.push(`${Thread.currentThread().getName()} ${text} ${virtualTime()}`);

beforeEach(() => {
  ClassLoader.current = new ClassLoader();
  lines = [];
  standardStreams.output = { log: note, error: (line) => lines.push(line) };
});

it('runs a started thread when its starter waits, with thread locals of its own', () => {
  const local = new ThreadLocal(() => 'fresh');
  local.set('mine');
  const thread = new Thread(() => (sleep(30), note(local.get())));
  thread.begin();
  note('started');
  thread.awaitEnd();
  note(local.get());
  expect(lines).toEqual(['main started 0', 'Thread-0 fresh 30', 'main mine 30']);
});

it('lets sleeps overlap as far as a pool has threads', () => {
  const pool = new ThreadPool({ coreSize: 2 });
  for (const future of [1, 2, 3].map((n) => pool.submit(() => (sleep(100), note(`job${n}`))))) future.get();
  expect(lines).toEqual(['pool-1-thread-1 job1 100', 'pool-1-thread-2 job2 100', 'pool-1-thread-1 job3 200']);
  expect(virtualTime()).toBe(200);
});

it('shows a result only when its time has come', () => {
  const future = new ThreadPool({ coreSize: 1 }).submit(() => (sleep(1000), 7));
  expect(() => future.get(300)).toThrow(TimeoutException);
  expect([future.isDone(), virtualTime()]).toEqual([false, 300]);
  expect([future.get(), virtualTime()]).toEqual([7, 1000]);
  expect(() => new ThreadPool({ coreSize: 1 }).submit(() => JSON.parse('')).get()).toThrow(ExecutionException);
});

it('repeats endless work for a stretch, and stops a loop that only sleeps', () => {
  let ticks = 0;
  new ThreadPool({ coreSize: 1 }).scheduleAtFixedRate(() => ticks++, 0, 1000);
  new Thread(() => {
    for (;;) sleep(500);
  }).begin();
  sleep(2500);
  expect(virtualTime()).toBe(2500);
  finishThreads();
  expect(ticks).toBeGreaterThan(REPEAT_MILLIS / 1000);
});

it('ends a run whose main sleeps for ever, when the others have had their stretch', () => {
  let ticks = 0;
  new ThreadPool({ coreSize: 1 }).scheduleAtFixedRate(() => ticks++, 1000, 1000);
  expect(() => sleep(Infinity)).toThrow(SystemExit);
  expect(ticks).toBe(REPEAT_MILLIS / 1000);
});

it('lets ten thousand tasks sleep at once', () => {
  const pool = new ThreadPool({ coreSize: 10_000 });
  for (const future of Array.from({ length: 10_000 }, () => pool.submit(() => sleep(60_000)))) future.get();
  expect(virtualTime()).toBe(60_000);
});

it('refuses a wait that nothing ends, and prints what a thread throws', () => {
  new Thread(() => JSON.parse('')).begin();
  expect(() => new CompletableFuture().join()).toThrow(/main waits for a future.* not supported/);
  expect(lines[0]).toMatch(/^Exception in thread "Thread-0" /);
});
