import { ABSTRACT, declare, type Members } from '../../../lang/index.ts';
import { plainString, javaString } from '../../java-objects.ts';
import {
  asCompletionException,
  cancelTask,
  CompletableFuture,
  outcomeOf,
  setTimer,
  startTask,
  Thread,
  TimeoutException,
  type Executor,
  type Outcome,
} from '../../threads/index.ts';
import { caller } from '../calls.ts';
import { perRun } from '../../../lang/per-run.ts';
import { commonPool } from './executors.ts';
import { FUTURE_MEMBERS, giving, own } from './futures.ts';
import { asRunnable, CONCURRENT, each, given, TIMEOUT, type Action, type Subclass } from './support.ts';
import { runRunnable } from './thread.ts';
import { millisOf, type TimeUnit } from './time-unit.ts';

type Stage = CompletableFuture;
type Body = (...args: unknown[]) => unknown;
type JavaExecutor = (task: unknown) => void;

const toFuture = caller<Stage>(`${CONCURRENT}.CompletionStage`, 'toCompletableFuture()');
const executorOf = (executor?: JavaExecutor): Executor =>
  executor === undefined ? commonPool() : { execute: (task) => given(executor, 'An executor')(asRunnable(task)) };

function valueOf(outcome: Outcome): unknown {
  if (outcome.failed) throw outcome.error;
  return outcome.value;
}

const pair = (outcome: Outcome): unknown[] => (outcome.failed ? [null, outcome.error] : [outcome.value, null]);
const relayed = (outcome: Outcome): Outcome =>
  outcome.failed ? { failed: true, error: asCompletionException(outcome.error) } : outcome;

function settled(outcome: Outcome): Stage {
  const future = new CompletableFuture();
  future.settle(outcome);
  return future;
}

/** Its value is the list of theirs. It waits for them all, even if one fails. */
function allOf(stages: Stage[]): Stage {
  const all = new CompletableFuture();
  let waiting = stages.length + 1;
  const arrive = (): unknown =>
    --waiting === 0 && all.settle(relayed(outcomeOf(() => stages.map(({ outcome }) => valueOf(outcome!)))));
  for (const stage of stages) own(stage).whenSettled(arrive);
  arrive();
  return all;
}

function anyOf(stages: Stage[]): Stage {
  const any = new CompletableFuture();
  for (const stage of stages) own(stage).whenSettled((outcome) => any.settle(relayed(outcome)));
  return any;
}

/** From a stage whose value is a stage. */
function flattened(outer: Stage): Stage {
  const flat = new CompletableFuture();
  outer.whenSettled((outcome) => {
    const inner = outcomeOf(() => own(toFuture(given(valueOf(outcome), 'A stage'))));
    if (inner.failed) flat.settle(relayed(inner));
    else inner.value.whenSettled((result) => flat.settle(relayed(result)));
  });
  return flat;
}

type Then = (stage: Stage, body: Body, executor?: Executor) => Stage;

const onValue =
  (use: (body: Body, value: never) => unknown): Then =>
  (stage, body, executor) =>
    stage.stage((outcome) => use(body, valueOf(outcome) as never) ?? null, executor);

const apply = onValue((body, value) => body(value));
const accept = onValue((body, value) => void body(value));
const run = onValue((body) => void body());
const recover: Then = (stage, body, executor) =>
  stage.stage((outcome) => (outcome.failed ? body(outcome.error) : outcome.value), executor);

const whenComplete: Then = (stage, body, executor) =>
  stage.stage((outcome) => {
    const own = outcomeOf(() => body(...pair(outcome)));
    return valueOf(own.failed && !outcome.failed ? own : outcome);
  }, executor);

const [OTHER, OTHER_T, ANY] = ['? extends U', '? extends T', '?'].map((type) => `CompletionStage<${type}> other, `);

/** `#` is the class of the result. One that takes another stage says how the two are joined. */
const STAGES: [signature: string, then: Then, join?: (stages: Stage[]) => Stage][] = [
  ['<U> #<U> thenApply(Function<? super T, ? extends U> fn', apply],
  ['#<Void> thenAccept(Consumer<? super T> action', accept],
  ['#<Void> thenRun(Runnable action', run],
  ['<U> #<U> thenCompose(Function<? super T, ? extends CompletionStage<U>> fn', (...args) => flattened(apply(...args))],
  [
    `<U, V> #<V> thenCombine(${OTHER}BiFunction<? super T, ? super U, ? extends V> fn`,
    onValue((body, both: unknown[]) => body(...both)),
    allOf,
  ],
  [
    `<U> #<Void> thenAcceptBoth(${OTHER}BiConsumer<? super T, ? super U> action`,
    onValue((body, both: unknown[]) => void body(...both)),
    allOf,
  ],
  [`#<Void> runAfterBoth(${ANY}Runnable action`, run, allOf],
  [`<U> #<U> applyToEither(${OTHER_T}Function<? super T, U> fn`, apply, anyOf],
  [`#<Void> acceptEither(${OTHER_T}Consumer<? super T> action`, accept, anyOf],
  [`#<Void> runAfterEither(${ANY}Runnable action`, run, anyOf],
  [
    '<U> #<U> handle(BiFunction<? super T, Throwable, ? extends U> fn',
    (stage, body, executor) => stage.stage((outcome) => body(...pair(outcome)), executor),
  ],
  ['#<T> whenComplete(BiConsumer<? super T, ? super Throwable> action', whenComplete],
  ['#<T> exceptionally(Function<Throwable, ? extends T> fn', recover],
  [
    '#<T> exceptionallyCompose(Function<Throwable, ? extends CompletionStage<T>> fn',
    (stage, body, executor) =>
      flattened(stage.stage((outcome) => (outcome.failed ? body(outcome.error) : stage), executor)),
  ],
];

/** Each comes three times: on the thread that completes the stage, on the common pool, and on an executor. */
function stageMembers(type: string): Members {
  const entries = STAGES.flatMap(([written, then, join]) => {
    const signature = written.replace('#', type);
    const body =
      (isAsync: boolean) =>
      (self: Stage, ...args: unknown[]): Stage => {
        const stage = join ? join([self, toFuture(args.shift())]) : own(self);
        return then(
          stage,
          given(args[0] as Body, 'A function'),
          isAsync ? executorOf(args[1] as JavaExecutor) : undefined,
        );
      };
    const async = signature.replace('(', 'Async(');
    return [
      [`${signature})`, body(false)],
      [`${async})`, body(true)],
      [`${async}, Executor executor)`, body(true)],
    ];
  });
  return {
    ...(Object.fromEntries(entries) as Members),
    'CompletableFuture<T> toCompletableFuture()': (self: Stage) => self,
  };
}

const delayer = perRun(() => Object.assign(new Thread(null, 'CompletableFutureDelayScheduler'), { daemon: true }));

function settleAfter(stage: Stage, outcome: Outcome, amount: bigint, unit: TimeUnit): Stage {
  const timer = startTask(delayer(), () => stage.settle(outcome), { delay: millisOf(amount, unit) });
  own(stage).whenSettled(() => cancelTask(timer));
  return stage;
}

function stageText({ outcome }: Stage): string {
  if (!outcome) return 'Not completed';
  return outcome.failed ? `Completed exceptionally: ${javaString(outcome.error)}` : 'Completed normally';
}

const andExecutor = (signature: string, body: Members[string]): Members =>
  each([`${signature})`, `${signature}, Executor executor)`], body);
const { join } = CompletableFuture.prototype as Stage;

declare(`interface ${CONCURRENT}.CompletionStage<T>`, each(Object.keys(stageMembers('CompletionStage')), ABSTRACT));
declare(
  `class ${CONCURRENT}.CompletableFuture<T> implements Future<T>, CompletionStage<T>`,
  {
    'new()': function (this: Subclass<Stage>) {
      return new this();
    },
    ...(Object.fromEntries(
      Object.entries(FUTURE_MEMBERS).map(([signature, body]) => [signature.replace(/^V /, 'T '), body]),
    ) as Members),
    ...stageMembers('CompletableFuture'),
    ...each(
      [
        'static <U> CompletableFuture<U> completedFuture(U value)',
        'static <U> CompletionStage<U> completedStage(U value)',
      ],
      (value: unknown) => settled({ failed: false, value }),
    ),
    ...each(
      [
        'static <U> CompletableFuture<U> failedFuture(Throwable ex)',
        'static <U> CompletionStage<U> failedStage(Throwable ex)',
      ],
      (error: unknown) => settled({ failed: true, error }),
    ),
    ...andExecutor(
      'static <U> CompletableFuture<U> supplyAsync(Supplier<U> supplier',
      (supplier: Body, executor?: JavaExecutor) => CompletableFuture.supplyAsync(given(supplier), executorOf(executor)),
    ),
    ...andExecutor(
      'static CompletableFuture<Void> runAsync(Runnable runnable',
      (task: Action, executor?: JavaExecutor) => CompletableFuture.supplyAsync(giving(task), executorOf(executor)),
    ),
    ...andExecutor(
      'CompletableFuture<T> completeAsync(Supplier<? extends T> supplier',
      (self: Stage, supplier: Body, executor?: JavaExecutor) => {
        executorOf(executor).execute(() => self.settleWith(supplier, asCompletionException));
        return self;
      },
    ),
    ...andExecutor(
      'static Executor delayedExecutor(long delay, TimeUnit unit',
      (amount: bigint, unit: TimeUnit, executor?: JavaExecutor) => (task: Action) =>
        void setTimer(() => executorOf(executor).execute(() => runRunnable(task)), {
          delay: millisOf(amount, unit),
          daemon: true,
        }),
    ),
    'static CompletableFuture<Void> allOf(CompletableFuture<?>... cfs)': (stages: Stage[]) =>
      run(allOf([...stages]), () => {}),
    'static CompletableFuture<Object> anyOf(CompletableFuture<?>... cfs)': anyOf,
    'T join()': (self: Stage) => join.call(own(self)),
    'T getNow(T valueIfAbsent)': (self: Stage, absent: unknown) => (own(self).outcome ? join.call(self) : absent),
    'boolean complete(T value)': (self: Stage, value: unknown) => own(self).settle({ failed: false, value }),
    'boolean completeExceptionally(Throwable ex)': (self: Stage, error: unknown) =>
      own(self).settle({ failed: true, error: given(error, 'An exception') }),
    'boolean isCompletedExceptionally()': (self: Stage) => own(self).outcome?.failed === true,
    [`CompletableFuture<T> orTimeout(${TIMEOUT})`]: (self: Stage, amount: bigint, unit: TimeUnit) =>
      settleAfter(self, { failed: true, error: new TimeoutException() }, amount, unit),
    [`CompletableFuture<T> completeOnTimeout(T value, ${TIMEOUT})`]: (
      self: Stage,
      value: unknown,
      amount: bigint,
      unit: TimeUnit,
    ) => settleAfter(self, { failed: false, value }, amount, unit),
    ...each(['CompletableFuture<T> copy()', 'CompletionStage<T> minimalCompletionStage()'], (self: Stage) =>
      anyOf([self]),
    ),
    'String toString()': (self: Stage) =>
      self instanceof Promise ? plainString(self) : `${plainString(self)}[${stageText(self)}]`,
  },
  { runtime: CompletableFuture },
);
