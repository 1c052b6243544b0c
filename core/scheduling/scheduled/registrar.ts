import { selectInvocableMethod, UndeclaredThrowableException } from '../../aop/index.ts';
import type { DisposableBean, InitializingBean } from '../../beans/index.ts';
import { currentTimeMillis, Duration, threads } from '../../jdk/index.ts';
import { ThreadPool } from '../../jdk/threads/index.ts';
import {
  classOf,
  getClass,
  IllegalArgumentException,
  isChecked,
  isHollowObject,
  type Method,
  type Runnable,
  type Throwable,
} from '../../lang/index.ts';
import { durationText } from '../../trace/durations.ts';
import { traced, tracer, type Subject } from '../../trace/index.ts';
import { runnable, workOf, type Future, type Task } from '../executors/contracts.ts';
import { lengthOf } from '../time.ts';
import { ConcurrentTaskScheduler, type TaskScheduler, type Timetable, type Timing } from './schedulers.ts';
import { CronTrigger, type Trigger } from './triggers.ts';

export const CRON_DISABLED = '-';

/** A task that is, or is going to be, given to a scheduler. */
export interface Booking {
  task: Task;
  timing: Timing;
  /** Without it, the registrar's. */
  scheduler?: () => TaskScheduler;
  /** What the trace says it is. */
  about?: Subject & { method?: Method };
  future?: Future<unknown> | null;
  isCancelled?: boolean;
}

/** Spring starts the tasks in this order, so those that are due at once run in it. */
const KINDS: readonly Timing['kind'][] = ['trigger', 'rate', 'delay', 'once'];

/**
 * Adds tasks in code, or chooses the scheduler of `@EnableScheduling`.
 * @java org.springframework.scheduling.annotation
 */
export interface SchedulingConfigurer {
  configureTasks(registrar: ScheduledTaskRegistrar): void;
}

/**
 * Collects tasks, and gives them to a scheduler once it is started.
 * @java org.springframework.scheduling.config
 */
export class ScheduledTaskRegistrar implements InitializingBean, DisposableBean {
  /** @internal Finds the scheduler when it is given none. */
  fallback: () => TaskScheduler | null = () => null;
  readonly #bookings: Booking[] = [];
  #scheduler: TaskScheduler | null = null;
  #ownPool?: ThreadPool;
  #isStarted = false;

  setTaskScheduler(scheduler: TaskScheduler): void {
    this.setScheduler(scheduler);
  }
  /** A `TaskScheduler`, or the JDK's `ScheduledExecutorService`. */
  setScheduler(scheduler: unknown): void {
    this.#scheduler = asScheduler(scheduler);
  }
  getScheduler(): TaskScheduler | null {
    return this.#scheduler;
  }

  addTriggerTask(task: Runnable, trigger: Trigger): void {
    this.book({ task, timing: { kind: 'trigger', trigger } });
  }
  addCronTask(task: Runnable, expression: string): void {
    if (expression !== CRON_DISABLED) this.addTriggerTask(task, new CronTrigger(expression));
  }
  addFixedRateTask(task: Runnable, interval: Duration): void {
    this.book({ task, timing: { kind: 'rate', period: lengthOf(interval), initialDelay: 0 } });
  }
  addFixedDelayTask(task: Runnable, interval: Duration): void {
    this.book({ task, timing: { kind: 'delay', period: lengthOf(interval), initialDelay: 0 } });
  }
  addOneTimeTask(task: Runnable, initialDelay: Duration): void {
    this.book({ task, timing: { kind: 'once', initialDelay: lengthOf(initialDelay) } });
  }
  hasTasks(): boolean {
    return this.#bookings.length > 0;
  }

  afterPropertiesSet(): void {
    this.scheduleTasks();
  }
  destroy(): void {
    for (const booking of this.#bookings.splice(0)) cancel(booking);
    this.#ownPool?.shutdownNow();
  }

  /** @internal */
  book(booking: Booking): Booking {
    this.#bookings.push(booking);
    if (this.#isStarted) this.#start(booking);
    return booking;
  }

  protected scheduleTasks(): void {
    if (this.#isStarted) return;
    this.#isStarted = true;
    for (const kind of KINDS)
      for (const booking of this.#bookings)
        if (booking.timing.kind === kind && !booking.isCancelled) this.#start(booking);
  }

  #start(booking: Booking): void {
    const { task, timing, about: { method, ...subject } = {} } = booking;
    const scheduler =
      booking.scheduler?.() ??
      (this.#scheduler ??= this.fallback() ?? asScheduler((this.#ownPool = new ThreadPool({ coreSize: 1 }))));
    const facts = { ...subject, method: method && tracer?.method(method), schedule: scheduleText(timing) };
    tracer?.emit({ ...facts, type: 'scheduled' });
    const run = (): unknown => {
      const { name: thread, time: clock } = threads().current;
      return traced(tracer?.begin({ ...facts, type: 'scheduled-run', thread, clock }), workOf(task));
    };
    booking.future =
      'plan' in scheduler
        ? (scheduler as unknown as Timetable).plan(run, timing)
        : planWith(scheduler, runnable(run), timing);
  }
}

export function cancel(booking: Booking): void {
  booking.isCancelled = true;
  booking.future?.cancel();
}

/** One whose code does not run here is played by a thread of its own. */
export function asScheduler(given: unknown): TaskScheduler {
  if (isHollowObject(given)) return new ConcurrentTaskScheduler();
  if (given instanceof ThreadPool) return new ConcurrentTaskScheduler(given as never);
  if (classOf<TaskScheduler>().isInstance(given)) return given;
  throw new IllegalArgumentException(
    `A ${getClass(given).getSimpleName()} is neither a TaskScheduler nor a ScheduledExecutorService.`,
  );
}

/** With a scheduler of the user's. */
function planWith(scheduler: TaskScheduler, task: Runnable, timing: Timing): Future<unknown> | null {
  if (timing.kind === 'trigger') return scheduler.schedule(task, timing.trigger);
  const start = new Date(currentTimeMillis() + timing.initialDelay);
  if (timing.kind === 'once') return scheduler.schedule(task, start);
  const [name, period] = [
    timing.kind === 'rate' ? 'scheduleAtFixedRate' : 'scheduleWithFixedDelay',
    Duration.ofMillis(timing.period),
  ] as const;
  return timing.initialDelay > 0 ? scheduler[name](task, start, period) : scheduler[name](task, period);
}

function scheduleText(timing: Timing): string {
  if (timing.kind === 'trigger')
    return timing.trigger instanceof CronTrigger
      ? `by the cron expression \`${timing.trigger}\``
      : 'when its trigger says';
  if (timing.kind === 'once') return `once, after ${durationText(timing.initialDelay)}`;
  const first = timing.initialDelay > 0 ? `, first after ${durationText(timing.initialDelay)}` : '';
  return (
    (timing.kind === 'rate'
      ? `every ${durationText(timing.period)}`
      : `${durationText(timing.period)} after each run ends`) + first
  );
}

/** The call of a bean's method, which goes through the bean's proxy if it has one. */
export function bookingOf(bean: unknown, method: Method, timing: Timing, subject: Subject): Booking {
  const invocable = selectInvocableMethod(method, getClass(bean));
  function task(): void {
    try {
      invocable.invoke(bean);
    } catch (error) {
      throw isChecked(error) ? new UndeclaredThrowableException(error as Throwable) : error;
    }
  }
  return { task, timing, about: { ...subject, method } };
}
