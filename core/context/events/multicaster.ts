import {
  byContainer,
  factoryOf,
  NoSuchBeanDefinitionException,
  type BeanFactory,
  type BeanFactoryAware,
  type DefaultListableBeanFactory,
} from '../../beans/index.ts';
import {
  adopt,
  annotationAwareOrder,
  ClassCastException,
  classOf,
  getClass,
  isHollowObject,
  sortByOrder,
  type Class,
  type Runnable,
  type Throwable,
  type Type,
} from '../../lang/index.ts';
import { traced, tracer } from '../../trace/index.ts';
import { PayloadApplicationEvent, type ApplicationEvent } from './events.ts';
import { declaresEvent, hears, typeOfEvent, type ApplicationListener } from './listeners.ts';

/**
 * Hands each event to its listeners. A context uses the bean that is named `applicationEventMulticaster`.
 * @java org.springframework.context.event
 */
export interface ApplicationEventMulticaster {
  addApplicationListener(listener: ApplicationListener): void;
  addApplicationListenerBean(name: string): void;
  removeApplicationListener(listener: ApplicationListener): void;
  removeApplicationListenerBean(name: string): void;
  removeAllListeners(): void;
  multicastEvent(event: ApplicationEvent): void;
}

/** @java java.util.concurrent */
export interface Executor {
  execute(task: Runnable): void;
}

/** @java org.springframework.util */
export interface ErrorHandler {
  handleError(error: Throwable): void;
}

/**
 * Calls the listeners one after another, sorted by order. An exception reaches the publisher, unless there is an error handler.
 * @java org.springframework.context.event
 */
export class SimpleApplicationEventMulticaster implements ApplicationEventMulticaster, BeanFactoryAware {
  readonly #listeners = new Set<ApplicationListener>();
  readonly #names = new Set<string>();
  #factory?: DefaultListableBeanFactory;
  #executor: Executor | null = null;
  #errorHandler: ErrorHandler | ErrorHandler['handleError'] | null = null;

  constructor(beanFactory?: BeanFactory) {
    if (beanFactory) this.setBeanFactory(beanFactory);
  }

  setBeanFactory(beanFactory: BeanFactory): void {
    this.#factory = factoryOf(beanFactory);
  }
  setTaskExecutor(executor: Executor | null): void {
    this.#executor = isHollowObject(executor) ? null : executor;
  }
  setErrorHandler(handler: ErrorHandler | ErrorHandler['handleError'] | null): void {
    this.#errorHandler = handler;
  }
  addApplicationListener(listener: ApplicationListener): void {
    this.#listeners.add(listener);
  }
  addApplicationListenerBean(name: string): void {
    this.#names.add(name);
  }
  removeApplicationListener(listener: ApplicationListener): void {
    this.#listeners.delete(listener);
  }
  removeApplicationListenerBean(name: string): void {
    this.#names.delete(name);
  }
  removeAllListeners(): void {
    this.#listeners.clear();
    this.#names.clear();
  }

  multicastEvent(event: ApplicationEvent): void {
    for (const listener of this.#listenersOf(event)) {
      const run = (): void => this.invokeListener(listener, event);
      const mayWait = (listener as { supportsAsyncExecution?(): boolean }).supportsAsyncExecution?.() ?? true;
      if (this.#executor && mayWait) this.#executor.execute(adopt({ run }, classOf<Runnable>()));
      else run();
    }
  }

  protected invokeListener(listener: ApplicationListener, event: ApplicationEvent): void {
    try {
      traced(beginListener(listener, event), () => listener.onApplicationEvent?.(event));
    } catch (error) {
      // A lambda's class does not say which events it wants, so it is given all, and may fail to cast one.
      const isOthers = typeof listener === 'function' && error instanceof ClassCastException;
      const sent = [event, ...(event instanceof PayloadApplicationEvent ? [event.getPayload()] : [])];
      if (isOthers && sent.some((each) => error.message.startsWith(`${getClass(each).getName()} `))) return;
      const handler = this.#errorHandler;
      if (!handler) throw error;
      if (typeof handler === 'function') handler(error as Throwable);
      else handler.handleError(error as Throwable);
    }
  }

  /** Those that exist come first, in the order in which they were made. A lazy one is made for the first event that it wants. */
  #listenersOf(event: ApplicationEvent): ApplicationListener[] {
    const type = typeOfEvent(event);
    const candidates = new Map<ApplicationListener, Class | undefined>();
    for (const listener of this.#listeners) candidates.set(listener, undefined);
    for (const name of this.#names) this.#addBean(name, type, candidates);
    const hearing = [...candidates].filter(([listener, declaredAs]) => hears(listener, event, type, declaredAs));
    return sortByOrder(
      hearing.map(([listener]) => listener),
      orderOf,
    );
  }

  #addBean(name: string, event: Type, candidates: Map<ApplicationListener, Class | undefined>): void {
    const factory = this.#factory;
    if (!factory) return;
    try {
      const declared = factory.isFactoryBean(name) ? undefined : factory.spi.declaredType(name)?.raw;
      const isWanted = [factory.getType(name), declared].every((type) => !type || declaresEvent(type, event));
      if (isWanted) {
        const role = `it listens for ${event.raw.getSimpleName()}`;
        const listener = factory.spi.getBean(name, byContainer(role)) as ApplicationListener | null;
        if (listener) candidates.set(listener, declared);
      } else {
        candidates.delete(factory.getSingleton(name) as ApplicationListener);
      }
    } catch (error) {
      // It was destroyed, or its definition was removed.
      if (!(error instanceof NoSuchBeanDefinitionException)) throw error;
    }
  }
}

function orderOf(listener: ApplicationListener): number | undefined {
  const decides = 'supportsEventType' in listener && !isHollowObject(listener);
  return (decides ? (listener as { getOrder?(): number }).getOrder?.() : undefined) ?? annotationAwareOrder(listener);
}

function beginListener(listener: ApplicationListener, event: ApplicationEvent): number | undefined {
  if (!tracer) return undefined;
  const type = getClass(listener);
  const described = listener.describeListener?.() ?? {
    ...tracer.beanOf(listener),
    instance: tracer.instance(listener),
    method: 'onApplicationEvent',
    source: type.methodsNamed('onApplicationEvent')[0]?.source ?? type.source,
  };
  return tracer.begin({ type: 'listener', eventClass: getClass(event).getName(), ...described });
}
