import {
  ABSTRACT,
  asFunction,
  BY_NAME,
  ClassLoader,
  declare,
  IllegalArgumentException,
  overloads,
  type Members,
} from '../../../lang/index.ts';
import {
  FutureTask,
  nextNumber,
  numberedThreads,
  poll,
  ThreadPool,
  TimeoutException,
  waitUntil,
  type Future,
  type Thread,
} from '../../threads/index.ts';
import { caller } from '../calls.ts';
import { perRun } from '../../../lang/per-run.ts';
import { elementsOf } from '../sequences.ts';
import { giving } from './futures.ts';
import { asRunnable, CONCURRENT, each, given, INTERRUPTED, TIMEOUT, type Action } from './support.ts';
import { millisOf, type TimeUnit } from './time-unit.ts';

type Work = () => unknown;
export type Factory = (task: unknown) => Thread;

/** The container gives an executor a `Runnable`, which need not be a function. */
export class Pool extends ThreadPool {
  override execute(task: Action): void {
    super.execute(asFunction(given(task), ClassLoader.builtIn.resolve('java.lang.Runnable')));
  }
}

// A subclass in Java has functions of these names, which lead back here.
export const POOL = Pool.prototype;

const executeOn = caller(`${CONCURRENT}.Executor`, 'execute(java.lang.Runnable)');
const call = caller(`${CONCURRENT}.Callable`, 'call()');

export function submit(executor: unknown, work: Work): FutureTask {
  const future = new FutureTask(given(work));
  executeOn(executor, future);
  return future;
}

const submitAll = (executor: unknown, tasks: unknown): Future[] =>
  elementsOf(tasks).map((task) => submit(executor, () => call(task)));

function invokeAll(executor: unknown, tasks: unknown, amount?: bigint, unit?: TimeUnit): Future[] {
  const futures = submitAll(executor, tasks);
  waitUntil(() => futures.every((future) => future.isDone()), 'its tasks', { timeout: millisOf(amount, unit) });
  for (const future of futures) future.cancel();
  return futures;
}

function invokeAny(executor: unknown, tasks: unknown, amount?: bigint, unit?: TimeUnit): unknown {
  const futures = submitAll(executor, tasks);
  if (futures.length === 0) throw new IllegalArgumentException('invokeAny needs at least one task.');
  const winner = (): Future | undefined =>
    futures.find(({ outcome }) => outcome?.failed === false) ??
    (futures.every((future) => future.isDone()) ? futures.at(-1) : undefined);
  waitUntil(() => winner() !== undefined, 'its tasks', { timeout: millisOf(amount, unit) });
  const first = winner();
  for (const future of futures) future.cancel();
  if (!first) throw new TimeoutException();
  return first.get();
}

const TASKS = 'Collection<? extends Callable<T>> tasks';

const SUBMITTING: Members = {
  '<T> Future<T> submit(Callable<T> task)': submit,
  ...each(
    ['Future<?> submit(Runnable task)', '<T> Future<T> submit(Runnable task, T result)'],
    (self: unknown, task: Action, result?: unknown) => submit(self, giving(task, result)),
  ),
  [`<T> List<Future<T>> invokeAll(${TASKS}) ${INTERRUPTED}`]: invokeAll,
  [`<T> List<Future<T>> invokeAll(${TASKS}, ${TIMEOUT}) ${INTERRUPTED}`]: invokeAll,
  [`<T> T invokeAny(${TASKS}) ${INTERRUPTED}, ExecutionException`]: invokeAny,
  [`<T> T invokeAny(${TASKS}, ${TIMEOUT}) ${INTERRUPTED}, ExecutionException, TimeoutException`]: invokeAny,
};

export const ENDING: Members = {
  'void shutdown()': (self: Pool) => POOL.shutdown.call(self),
  'List<Runnable> shutdownNow()': (self: Pool) => POOL.shutdownNow.call(self).map(asRunnable),
  'boolean isShutdown()': (self: Pool) => POOL.isShutdown.call(self),
  'boolean isTerminated()': (self: Pool) => POOL.isTerminated.call(self) || (poll(), false),
  [`boolean awaitTermination(${TIMEOUT}) ${INTERRUPTED}`]: (self: Pool, amount: bigint, unit: TimeUnit) =>
    POOL.awaitTermination.call(self, millisOf(amount, unit)),
};

export const EXECUTING: Members = {
  ...ENDING,
  'void execute(Runnable command)': (self: Pool, task: Action) => POOL.execute.call(self, task),
};

const [shutdown, isTerminated] = ['shutdown()', 'isTerminated()'].map((key) =>
  caller<boolean>(`${CONCURRENT}.ExecutorService`, key),
);

declare(`@FunctionalInterface interface ${CONCURRENT}.Executor`, { 'void execute(Runnable command)': BY_NAME });
declare(`interface ${CONCURRENT}.ExecutorService extends Executor, AutoCloseable`, {
  ...each(Object.keys({ ...SUBMITTING, ...ENDING }), ABSTRACT),
  'void close()': (self: unknown) => {
    shutdown(self);
    waitUntil(() => isTerminated(self), 'an executor to end', { uninterruptible: true });
  },
});
declare(
  `abstract class ${CONCURRENT}.AbstractExecutorService implements ExecutorService`,
  {
    'new()': function (this: new () => object) {
      return new this();
    },
    ...SUBMITTING,
  },
  { runtime: class {} },
);

/** A thread of a pool is handed its tasks, so what a factory is given to run is never run. */
export const threadsOf = (factory?: Factory): (() => Thread) | undefined =>
  factory && (() => factory(asRunnable(() => {})));

class ForkJoinPool extends Pool {}

/** As on a machine with eight processors. */
const PARALLELISM = 7;

export const commonPool = perRun(
  () =>
    new ForkJoinPool({
      coreSize: 0,
      maxSize: PARALLELISM,
      newThread: numberedThreads('ForkJoinPool.commonPool-worker-', true),
      growsFirst: true,
    }),
);

export const forkJoinPool = (size: number = PARALLELISM + 1): Pool =>
  new ForkJoinPool({
    coreSize: 0,
    maxSize: size,
    growsFirst: true,
    newThread: numberedThreads(`ForkJoinPool-${nextNumber('ForkJoinPool')}-worker-`, true),
  });

declare(
  `class ${CONCURRENT}.ForkJoinPool extends AbstractExecutorService`,
  {
    ...overloads('new(#)', ' int', forkJoinPool),
    ...EXECUTING,
    'static ForkJoinPool commonPool()': commonPool,
    'static int getCommonPoolParallelism()': () => PARALLELISM,
    'int getParallelism()': (self: Pool) => self.options.maxSize,
    [`boolean awaitQuiescence(${TIMEOUT})`]: (self: Pool, amount: bigint, unit: TimeUnit) =>
      waitUntil(() => self.activeCount === 0, 'an executor', { timeout: millisOf(amount, unit) }),
  },
  { runtime: ForkJoinPool },
);

class CompletionService {
  readonly finished: Future[] = [];

  constructor(readonly executor: (task: unknown) => void) {}

  start(work: Work): Future {
    const future = new FutureTask(work);
    future.whenSettled(() => this.finished.push(future));
    this.executor(future);
    return future;
  }
}

const COMPLETING: Members = {
  'Future<V> submit(Callable<V> task)': (self: CompletionService, work: Work) => self.start(given(work)),
  'Future<V> submit(Runnable task, V result)': (self: CompletionService, task: Action, result: unknown) =>
    self.start(giving(task, result)),
  'Future<V> poll()': (self: CompletionService) => self.finished.shift() ?? (poll(), null),
  ...each(
    [`Future<V> take() ${INTERRUPTED}`, `Future<V> poll(${TIMEOUT}) ${INTERRUPTED}`],
    ({ finished }: CompletionService, amount?: bigint, unit?: TimeUnit) => {
      waitUntil(() => finished.length > 0, 'a task to finish', { timeout: millisOf(amount, unit) });
      return finished.shift();
    },
  ),
};

declare(`interface ${CONCURRENT}.CompletionService<V>`, each(Object.keys(COMPLETING), ABSTRACT));
declare(
  `class ${CONCURRENT}.ExecutorCompletionService<V> implements CompletionService<V>`,
  { 'new(Executor executor)': (executor: (task: unknown) => void) => new CompletionService(executor), ...COMPLETING },
  { runtime: CompletionService },
);
