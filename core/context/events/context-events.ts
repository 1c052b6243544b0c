import type { DefaultListableBeanFactory } from '../../beans/index.ts';
import { classOf, getClass } from '../../lang/index.ts';
import { traced, tracer, type ContextId } from '../../trace/index.ts';
import { specialBean } from '../factory-setup.ts';
import { PayloadApplicationEvent, type ApplicationEvent } from './events.ts';
import type { ApplicationListener } from './listeners.ts';
import { SimpleApplicationEventMulticaster, type ApplicationEventMulticaster } from './multicaster.ts';

type AnyListener = ApplicationListener | ((event: ApplicationEvent) => void);

/** The listeners of one context, and the events that wait for them while it starts. */
export class ContextEvents {
  #listeners = new Map<AnyListener, ApplicationListener>();
  /** Those added before the first refresh. They outlive a close. */
  #permanent?: Map<AnyListener, ApplicationListener>;
  #multicaster: ApplicationEventMulticaster | null = null;
  #waiting: ApplicationEvent[] | null = null;
  #context?: ContextId;

  get listeners(): ApplicationListener[] {
    return [...this.#listeners.values()];
  }

  add(given: AnyListener): void {
    const listener =
      this.#listeners.get(given) ??
      (typeof given === 'function' && !('onApplicationEvent' in given)
        ? { onApplicationEvent: given }
        : (given as ApplicationListener));
    this.#listeners.set(given, listener);
    this.#multicaster?.addApplicationListener(listener);
  }

  remove(given: AnyListener): void {
    const listener = this.#listeners.get(given);
    this.#listeners.delete(given);
    if (listener) this.#multicaster?.removeApplicationListener(listener);
  }

  /** From now until `release`, events wait. */
  hold(): void {
    this.#listeners = new Map((this.#permanent ??= this.#listeners));
    this.#waiting = [];
  }

  createMulticaster(factory: DefaultListableBeanFactory): void {
    this.#context = factory.spi.contextId;
    const byDefault = (): ApplicationEventMulticaster => new SimpleApplicationEventMulticaster(factory);
    this.#multicaster = specialBean(
      factory,
      'applicationEventMulticaster',
      classOf<ApplicationEventMulticaster>(),
      byDefault,
    );
  }

  /** Listener beans are registered by name, so that none is made before it is needed. */
  release(factory: DefaultListableBeanFactory): void {
    for (const listener of this.listeners) this.#multicaster?.addApplicationListener(listener);
    for (const name of factory.getBeanNamesForType(classOf<ApplicationListener>(), true, false)) {
      this.#multicaster?.addApplicationListenerBean(name);
      explainIfLate(factory, name);
    }
    const waiting = this.#waiting ?? [];
    this.#waiting = null;
    for (const event of waiting) this.publish(event);
  }

  forgetBean(name: string, listener: ApplicationListener): void {
    this.#multicaster?.removeApplicationListener(listener);
    this.#multicaster?.removeApplicationListenerBean(name);
  }

  publish(event: ApplicationEvent): void {
    if (this.#waiting) {
      const reason = `The ${getClass(event).getSimpleName()} waits, because the context has not found its listeners yet.`;
      tracer?.emit({ type: 'skipped', what: 'listener', reason });
      this.#waiting.push(event);
      return;
    }
    const multicaster = this.#multicaster;
    if (!multicaster) {
      const reason = `No listener receives the ${getClass(event).getSimpleName()}: the context is closed, or is not refreshed yet.`;
      return tracer?.emit({ type: 'skipped', what: 'listener', context: this.#context, reason });
    }
    const span = tracer?.begin({
      type: 'publish',
      context: this.#context,
      eventClass: getClass(event).getName(),
      payload: tracer.value(event instanceof PayloadApplicationEvent ? event.getPayload() : event),
    });
    traced(span, () => multicaster.multicastEvent(event));
  }

  reset(): void {
    this.#listeners = new Map(this.#permanent);
    this.#multicaster = null;
  }
}

function explainIfLate(factory: DefaultListableBeanFactory, name: string): void {
  const definition = tracer && factory.spi.findMergedDefinition(name);
  if (!definition || factory.containsSingleton(name) || (definition.isSingleton() && !definition.isLazyInit())) return;
  const reason = definition.isSingleton()
    ? `${name} is a lazy listener, so it is not created until the first event that it listens for.`
    : `${name} is a listener with the scope ${definition.scope}, so it is looked up anew for each event.`;
  const source = definition.sourceOf(definition.isSingleton() ? 'lazy-init' : 'scope');
  tracer?.emit({ type: 'skipped', what: 'listener', bean: name, reason, source });
}
