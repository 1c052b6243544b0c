import {
  byContainer,
  factoryOf,
  run,
  runCallback,
  type BeanFactory,
  type BeanFactoryAware,
  type DefaultListableBeanFactory,
  type Steps,
} from '../../beans/index.ts';
import { waitFor } from '../../jdk/index.ts';
import { groupBy } from '../../lang/groups.ts';
import {
  adopt,
  classOf,
  getClass,
  isHollowObject,
  type int,
  type long,
  type Method,
  type Runnable,
} from '../../lang/index.ts';
import { tracer } from '../../trace/index.ts';
import { ApplicationContextException } from '../contracts.ts';
import { SmartLifecycle, type Lifecycle, type LifecycleProcessor, type Phased } from './lifecycle.ts';

type Beans = Map<string, Lifecycle>;

/**
 * Starts beans in rising phases and stops them in falling ones. A bean starts after those that it depends on, whatever its phase.
 * @java org.springframework.context.support
 */
export class DefaultLifecycleProcessor implements LifecycleProcessor, BeanFactoryAware {
  #factory!: DefaultListableBeanFactory;
  #running = false;
  #timeout = 10_000;
  readonly #timeouts = new Map<number, number>();
  /** The beans of the phase that is being stopped which have yet to call back. */
  readonly #stopping = new Set<Lifecycle>();

  setBeanFactory(beanFactory: BeanFactory): void {
    this.#factory = factoryOf(beanFactory);
  }

  setTimeoutPerShutdownPhase(timeout: long): void {
    this.#timeout = Number(timeout);
  }

  setTimeoutForShutdownPhase(phase: int, timeout: long): void {
    this.#timeouts.set(phase, Number(timeout));
  }

  setTimeoutsForShutdownPhases(timeouts: Map<int, long>): void {
    for (const [phase, timeout] of timeouts) this.setTimeoutForShutdownPhase(phase, timeout);
  }

  /** Changes nothing: beans are started one after another. */
  setConcurrentStartupForPhases(_timeouts: Map<int, long>): void {}

  isRunning(): boolean {
    return this.#running;
  }

  start(): void {
    this.#startAll(false);
  }

  stop(): void {
    this.#stopAll(() => true);
  }

  onRefresh(): void {
    try {
      this.#startAll(true);
    } catch (error) {
      if (error instanceof ApplicationContextException) this.stop();
      throw error;
    }
  }

  onRestart(): void {
    this.onPause();
    this.#startAll(true);
  }

  onPause(): void {
    if (this.#running) this.#stopAll((bean) => isSmart(bean) && (bean.isPauseable?.() ?? true));
  }

  onClose(): void {
    this.#stopAll(() => true);
  }

  #startAll(onlyAutomatic: boolean): void {
    const beans = this.#beans();
    const roots = byPhase(beans, 1).filter((name) => !onlyAutomatic || isAutomatic(beans.get(name)));
    for (const name of roots) run(this.#start(name, beans, onlyAutomatic));
    for (const [name, bean] of beans) explainNotStarted(name, bean);
    this.#running = true;
  }

  *#start(name: string, waiting: Beans, onlyAutomatic: boolean): Steps<void> {
    const bean = waiting.get(name);
    if (!bean) return;
    waiting.delete(name);
    for (const needed of this.#factory.getDependenciesForBean(name)) yield this.#start(needed, waiting, onlyAutomatic);
    if (isHollowObject(bean)) return explainNotStarted(name, bean);
    if (bean.isRunning()) return skipped(name, bean, `${name} is not started, because it says that it is running.`);
    if (onlyAutomatic && isSmart(bean) && !isAutomatic(bean)) return explainNotStarted(name, bean);
    try {
      runCallback(name, bean, { stage: 'start', style: 'interface', method: 'start' }, () => bean.start());
      this.#factory.spi.traceState(name, bean);
    } catch (error) {
      throw new ApplicationContextException(`The bean '${name}' failed to start.`, error);
    }
  }

  #stopAll(isToStop: (bean: Lifecycle) => boolean): void {
    const beans = this.#beans();
    for (const [phase, names] of groupBy(byPhase(beans, -1), (name) => phaseOf(beans.get(name)!))) {
      for (const name of names) run(this.#stop(name, beans, isToStop));
      if (this.#stopping.size > 0) waitFor(() => this.#stopping.size === 0, this.#timeouts.get(phase) ?? this.#timeout);
      this.#stopping.clear();
    }
    this.#running = false;
  }

  *#stop(name: string, waiting: Beans, isToStop: (bean: Lifecycle) => boolean): Steps<void> {
    const bean = waiting.get(name);
    if (!bean) return;
    waiting.delete(name);
    for (const holder of this.#factory.getDependentBeans(name)) yield this.#stop(holder, waiting, isToStop);
    try {
      if (isHollowObject(bean) || !isToStop(bean)) return;
      if (!bean.isRunning()) return skipped(name, bean, `${name} is not stopped, because it is not running.`, 'stop');
      runCallback(name, bean, { stage: 'stop', style: 'interface', method: 'stop' }, () => stop(bean, this.#stopping));
      this.#factory.spi.traceState(name, bean);
    } catch (error) {
      this.#stopping.delete(bean);
      tracer?.emit({ type: 'tolerated', bean: name, error: tracer.error(error) });
    }
  }

  /** The singletons that exist, and every SmartLifecycle, which is made for this even if it is lazy. */
  #beans(): Beans {
    const factory = this.#factory;
    const beans: Beans = new Map();
    for (const listed of factory.getBeanNamesForType(classOf<Lifecycle>(), false, false)) {
      const name = factory.spi.canonicalName(listed);
      const own = factory.isFactoryBean(name) ? `&${name}` : name;
      const isWanted =
        factory.isTypeMatch(own, classOf<SmartLifecycle>()) ||
        (factory.containsSingleton(name) && factory.isTypeMatch(own, classOf<Lifecycle>()));
      if (!isWanted) continue;
      const bean = factory.spi.getBean(own, byContainer('it is a SmartLifecycle'));
      if (bean !== this && classOf<Lifecycle>().isInstance(bean)) beans.set(name, bean);
    }
    return beans;
  }
}

function isSmart(bean: unknown): bean is SmartLifecycle {
  return classOf<SmartLifecycle>().isInstance(bean);
}

function isAutomatic(bean: unknown): boolean {
  return isSmart(bean) && !isHollowObject(bean) && (bean.isAutoStartup?.() ?? true);
}

function phaseOf(bean: Lifecycle): number {
  if (isHollowObject(bean)) return 0;
  if (classOf<Phased>().isInstance(bean)) return bean.getPhase();
  return isSmart(bean) ? (bean.getPhase?.() ?? SmartLifecycle.DEFAULT_PHASE) : 0;
}

/** Within one phase the order is that of definition, for stopping too. */
function byPhase(beans: Beans, direction: 1 | -1): string[] {
  return [...beans]
    .map(([name, bean]) => ({ name, phase: phaseOf(bean) }))
    .sort((a, b) => direction * (a.phase - b.phase))
    .map(({ name }) => name);
}

/** One that declares no parameter ignores the callback, which is what Java's default method comes to. */
function stop(bean: Lifecycle, stopping: Set<Lifecycle>): void {
  if (!isSmart(bean)) return bean.stop();
  const takesCallback = (method: Method): boolean =>
    method.getParameterCount() > 0 && method.getDeclaringClass().descriptor.origin !== 'built-in';
  if (getClass(bean).methodsNamed('stop').some(takesCallback)) stopping.add(bean);
  bean.stop(adopt({ run: () => void stopping.delete(bean) }, classOf<Runnable>()));
}

function explainNotStarted(name: string, bean: Lifecycle): void {
  const why = isHollowObject(bean)
    ? 'its code does not run here'
    : isSmart(bean)
      ? 'isAutoStartup() is false, so it waits for start() on the context'
      : 'it is a plain Lifecycle, which waits for start() on the context. A SmartLifecycle starts by itself';
  skipped(name, bean, `${name} is not started: ${why}.`);
}

function skipped(name: string, bean: Lifecycle, reason: string, method: string = 'start'): void {
  tracer?.emit({
    type: 'skipped',
    what: 'callback',
    bean: name,
    instance: tracer.instance(bean),
    reason,
    details: [`${method}()`],
    source: getClass(bean).methodsNamed(method)[0]?.source,
  });
}
