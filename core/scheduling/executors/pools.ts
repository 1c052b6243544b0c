import type { BeanNameAware, DisposableBean, FactoryBean, InitializingBean } from '../../beans/index.ts';
import type {
  ApplicationContext,
  ApplicationContextAware,
  ApplicationListener,
  ContextClosedEvent,
  SmartLifecycle,
} from '../../context/index.ts';
import { ThreadPool, waitUntil, type PoolOptions } from '../../jdk/threads/index.ts';
import {
  getClass,
  IllegalArgumentException,
  IllegalStateException,
  isHollowObject,
  toClass,
  type Class,
  type int,
  type long,
  type Runnable,
} from '../../lang/index.ts';
import { callOn } from '../../util/support/beans.ts';
import {
  decorated,
  runnable,
  type Future,
  type SchedulingTaskExecutor,
  type TaskDecorator,
  type TaskExecutor,
} from './contracts.ts';
import { CustomizableThreadFactory, refusing, submitTo, threadsOf } from './simple.ts';

const NO_LIMIT = 2 ** 31 - 1;
/** How long a closing context waits for the beans of one phase. */
const STOP_MILLIS = 30_000;

/** Where Java is loaded, these are its subclasses, which a program may ask Spring's pools for. */
export const POOL_CLASSES = { plain: ThreadPool, scheduled: ThreadPool };

/** What the JDK's policies do with a task for which there is no room. Without one, it is refused. */
const POLICIES: Readonly<Record<string, ((task: () => void, pool: ThreadPool) => unknown) | undefined>> = {
  ABORT: undefined,
  CALLERRUNS: (task, pool) => pool.isShutdown() || task(),
  DISCARD: () => undefined,
  DISCARDOLDEST: (task, pool) => pool.isShutdown() || (pool.waiting.shift() && pool.execute(task)),
};

/**
 * What Spring's pools share: their threads' names, and how they stop.
 * @java org.springframework.scheduling.concurrent
 */
export abstract class ExecutorConfigurationSupport
  extends CustomizableThreadFactory
  implements
    BeanNameAware,
    ApplicationContextAware,
    InitializingBean,
    DisposableBean,
    SmartLifecycle,
    ApplicationListener<ContextClosedEvent>
{
  /** @internal */
  protected pool?: ThreadPool;
  /** @internal */
  protected decorator: TaskDecorator | null = null;
  #factory: unknown;
  #handler: unknown;
  #beanName?: string;
  #context?: ApplicationContext;
  #phase = (NO_LIMIT - 1) / 2;
  #drains = false;
  #acceptsLate = false;
  #patience = 0;
  #isStopped = false;

  constructor() {
    super();
  }

  /** @internal */
  protected abstract sizes(): PoolOptions;
  /** @internal Whether it refuses tasks as soon as the context begins to close. */
  protected abstract closesEarly(): boolean;

  setThreadFactory(factory: unknown): void {
    this.#factory = factory;
  }
  setRejectedExecutionHandler(handler: unknown): void {
    this.#handler = handler;
  }
  setTaskDecorator(decorator: TaskDecorator): void {
    this.decorator = isHollowObject(decorator) ? null : decorator;
  }
  setVirtualThreads(virtual: boolean): void {
    this.setDaemon(virtual || this.isDaemon());
  }
  setWaitForTasksToCompleteOnShutdown(waits: boolean): void {
    this.#drains = waits;
  }
  setAcceptTasksAfterContextClose(accepts: boolean): void {
    this.#acceptsLate = accepts;
  }
  setAwaitTerminationSeconds(seconds: int): void {
    this.#patience = seconds * 1000;
  }
  setAwaitTerminationMillis(millis: long): void {
    this.#patience = Number(millis);
  }
  setPhase(phase: int): void {
    this.#phase = phase;
  }
  getPhase(): int {
    return this.#phase;
  }
  setBeanName(name: string): void {
    this.#beanName = name;
  }
  setApplicationContext(context: ApplicationContext): void {
    this.#context = context;
  }
  getActiveCount(): int {
    return this.pool?.activeCount ?? 0;
  }
  getPoolSize(): int {
    return this.pool?.workers.size ?? this.sizes().coreSize;
  }

  afterPropertiesSet(): void {
    this.initialize();
  }
  initialize(): void {
    if (!this.hasPrefix && this.#beanName !== undefined) this.setThreadNamePrefix(`${this.#beanName}-`);
    const policy = policyOf(this.#handler);
    const reject = policy && ((task: () => void): unknown => policy(task, this.pool!));
    this.pool = new POOL_CLASSES['plan' in this ? 'scheduled' : 'plain']({
      ...this.sizes(),
      newThread: threadsOf(this, this.#factory),
      reject,
    });
  }

  execute(task: Runnable): void {
    refusing(() => this.initialized().execute(decorated(task, this.decorator)));
  }
  submit<T>(task: () => T): Future<T> {
    return submitTo(this, task);
  }

  isRunning(): boolean {
    return this.pool !== undefined && !this.#isStopped && !this.pool.isTerminated();
  }
  start(): void {
    this.#isStopped = false;
  }
  stop(): void {
    this.#isStopped = true;
    if (!this.#stopsLate) waitUntil(() => this.getActiveCount() === 0, 'running tasks', { timeout: STOP_MILLIS });
  }
  onApplicationEvent(event: ContextClosedEvent): void {
    if (event.getApplicationContext() === this.#context && !this.#stopsLate && this.closesEarly())
      this.initiateShutdown();
  }
  initiateShutdown(): void {
    this.pool?.shutdown();
  }
  destroy(): void {
    this.shutdown();
  }
  shutdown(): void {
    if (this.#drains) this.pool?.shutdown();
    else this.pool?.shutdownNow();
    if (this.#patience > 0) this.pool?.awaitTermination(this.#patience);
  }

  /** @internal */
  initialized(): ThreadPool {
    if (this.pool) return this.pool;
    throw new IllegalStateException(`This ${getClass(this).getSimpleName()} has not been initialised.`).diagnosed({
      code: 'invalid-definition',
      fix: { title: 'Make it a bean, or call initialize() on it.' },
    });
  }

  get #stopsLate(): boolean {
    return this.#drains || this.#acceptsLate;
  }
}

/** The JDK's own are known by their names, so that XML can name them where the JDK's classes are not loaded. */
function policyOf(handler: unknown): (typeof POLICIES)[string] {
  if (handler == null) return undefined;
  const name =
    typeof handler === 'string' ? handler : /^java\..*[.$](\w+)Policy$/.exec(getClass(handler).getName())?.[1];
  if (name || isHollowObject(handler)) return POLICIES[name?.replaceAll('_', '').toUpperCase() ?? 'ABORT'];
  const own = handler as { rejectedExecution(task: Runnable, pool: ThreadPool): void };
  return (task, pool) => callOn(own, 'rejectedExecution', runnable(task), pool);
}

/**
 * A pool of threads. It grows past its core size only when its queue is full, and by default the queue has no limit.
 * @java org.springframework.scheduling.concurrent
 */
export class ThreadPoolTaskExecutor extends ExecutorConfigurationSupport implements SchedulingTaskExecutor {
  readonly #sizes = { coreSize: 1, maxSize: NO_LIMIT, queueCapacity: NO_LIMIT };
  #keepAlive = 60;
  #isStrict = false;

  setCorePoolSize(size: int): void {
    this.#sizes.coreSize = size;
    if (this.pool) this.pool.options.coreSize = size;
  }
  getCorePoolSize(): int {
    return this.#sizes.coreSize;
  }
  setMaxPoolSize(size: int): void {
    this.#sizes.maxSize = size;
    if (this.pool) this.pool.options.maxSize = size;
  }
  getMaxPoolSize(): int {
    return this.#sizes.maxSize;
  }
  setQueueCapacity(capacity: int): void {
    this.#sizes.queueCapacity = capacity;
  }
  getQueueCapacity(): int {
    return this.#sizes.queueCapacity;
  }
  getQueueSize(): int {
    return this.pool?.waiting.length ?? 0;
  }
  setKeepAliveSeconds(seconds: int): void {
    this.#keepAlive = seconds;
  }
  getKeepAliveSeconds(): int {
    return this.#keepAlive;
  }
  setStrictEarlyShutdown(isStrict: boolean): void {
    this.#isStrict = isStrict;
  }
  setAllowCoreThreadTimeOut(_allows: boolean): void {}
  setPrestartAllCoreThreads(_prestarts: boolean): void {}

  /** @internal */
  protected sizes(): PoolOptions {
    return this.#sizes;
  }
  /** @internal */
  protected closesEarly(): boolean {
    return this.#isStrict;
  }
}

/**
 * What `<task:executor>` defines.
 * @java org.springframework.scheduling.config
 */
export class TaskExecutorFactoryBean
  implements FactoryBean<TaskExecutor>, BeanNameAware, InitializingBean, DisposableBean
{
  readonly #executor = new ThreadPoolTaskExecutor();
  #poolSize = '';

  setPoolSize(poolSize: string): void {
    this.#poolSize = poolSize;
  }
  setQueueCapacity(capacity: int): void {
    this.#executor.setQueueCapacity(capacity);
  }
  setKeepAliveSeconds(seconds: int): void {
    this.#executor.setKeepAliveSeconds(seconds);
  }
  setRejectedExecutionHandler(handler: unknown): void {
    this.#executor.setRejectedExecutionHandler(handler);
  }
  setBeanName(name: string): void {
    this.#executor.setBeanName(name);
  }

  afterPropertiesSet(): void {
    if (typeof this.#poolSize === 'string' && this.#poolSize.trim()) this.#resize(this.#poolSize);
    this.#executor.initialize();
  }
  getObject(): TaskExecutor {
    return this.#executor;
  }
  getObjectType(): Class {
    return toClass(ThreadPoolTaskExecutor);
  }
  destroy(): void {
    this.#executor.destroy();
  }

  #resize(text: string): void {
    const refuse = (message: string, title: string): Error =>
      new IllegalArgumentException(message).diagnosed({ code: 'invalid-definition', fix: { title } });
    const [, least, most] = /^(\d+)(?:-(\d+))?$/.exec(text) ?? [];
    if (!least || Number(least) > Number(most))
      throw refuse(`"${text}" is not a valid pool size.`, 'Write a number, or a range such as 5-25.');
    const cannotGrow = most !== undefined && this.#executor.getQueueCapacity() === NO_LIMIT;
    if (cannotGrow && Number(least) > 0)
      throw refuse(
        `A pool of ${text} threads grows only when its queue is full, and this queue has no limit.`,
        'Give it a queue-capacity.',
      );
    this.#executor.setCorePoolSize(Number(cannotGrow ? most : least));
    this.#executor.setMaxPoolSize(Number(most ?? least));
  }
}
