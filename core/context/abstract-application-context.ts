import {
  AbstractBeanFactory,
  type AutowireCapableBeanFactory,
  type BeanFactory,
  type BeanFactoryPostProcessor,
  type ConfigurableListableBeanFactory,
  type DefaultListableBeanFactory,
} from '../beans/index.ts';
import { addShutdownHook, identityString, javaString, removeShutdownHook, type Locale } from '../jdk/index.ts';
import { ClassLoader, getClass, IllegalStateException, type int, type long } from '../lang/index.ts';
import { traced, tracer, type ContextPhase } from '../trace/index.ts';
import {
  DefaultApplicationStartup,
  type ApplicationContext,
  type ApplicationStartup,
  type ConfigurableApplicationContext,
} from './contracts.ts';
import { StandardEnvironment, type ConfigurableEnvironment } from './env/environment.ts';
import { announceSources } from './env/property-trace.ts';
import { ContextEvents } from './events/context-events.ts';
import {
  ApplicationEvent,
  ContextClosedEvent,
  ContextPausedEvent,
  ContextRefreshedEvent,
  ContextRestartedEvent,
  ContextStartedEvent,
  ContextStoppedEvent,
  PayloadApplicationEvent,
} from './events/events.ts';
import type { ApplicationListener } from './events/listeners.ts';
import { findLifecycleProcessor, findMessageSource, finishFactory, prepareFactory } from './factory-setup.ts';
import type { LifecycleProcessor } from './lifecycle/lifecycle.ts';
import {
  askFor,
  type MessageRequest,
  type MessageSource,
  type MessageSourceResolvable,
} from './messages/message-source.ts';
import { registerBeanPostProcessors } from './post-processing/bean-post-processors.ts';
import { ApplicationListenerDetector } from './post-processing/context-processors.ts';
import { invokeFactoryPostProcessors } from './post-processing/factory-post-processors.ts';
import { PathMatchingResourcePatternResolver, Protocols, type ProtocolResolver } from './resources/loaders.ts';
import type { Resource } from './resources/resource.ts';
import { ClassPathContextResource } from './resources/resources.ts';

/**
 * What every application context does. A subclass supplies the bean factory and its definitions.
 * @java org.springframework.context.support
 */
export abstract class AbstractApplicationContext extends AbstractBeanFactory implements ConfigurableApplicationContext {
  readonly #loader: ClassLoader = ClassLoader.current;
  readonly #events = new ContextEvents();
  readonly #factoryPostProcessors: BeanFactoryPostProcessor[] = [];
  readonly #protocols = new Protocols();
  readonly #shutdownHook = (): void => this.close();
  #id: string = identityString(this);
  #displayName: string = this.#id;
  #parent: ApplicationContext | null = null;
  #environment?: ConfigurableEnvironment;
  #startup: ApplicationStartup = new DefaultApplicationStartup();
  #messageSource: MessageSource | null = null;
  #lifecycle: LifecycleProcessor | null = null;
  #startupDate: long = 0;
  #isActive = false;
  #isClosed = false;

  constructor(parent: ApplicationContext | null = null) {
    super();
    this.#adopt(parent);
  }

  abstract getBeanFactory(): DefaultListableBeanFactory;

  /** Gives the context the factory that this refresh will use. */
  protected abstract refreshBeanFactory(): void;

  /** @internal Fills that factory with definitions. */
  protected loadDefinitions(): void {}

  protected closeBeanFactory(): void {}
  protected initPropertySources(): void {}
  protected postProcessBeanFactory(_beanFactory: ConfigurableListableBeanFactory): void {}
  protected onRefresh(): void {}
  protected onClose(): void {}

  // Starting and closing

  refresh(): void {
    this.#prepare();
    this.refreshBeanFactory();
    this.phase('refresh', () => {
      const factory = this.getBeanFactory();
      tracer?.emit({ type: 'profiles', active: this.getEnvironment().getActiveProfiles() });
      this.getEnvironment().trace?.attach(factory.spi.contextId);
      this.loadDefinitions();
      try {
        this.#boot(factory);
      } catch (error) {
        if (this.isRunning()) tolerating(() => this.#lifecycle?.stop());
        factory.destroySingletons();
        this.#isActive = false;
        throw error;
      }
    });
  }

  #prepare(): void {
    this.#startupDate = Date.now();
    this.#isActive = true;
    this.#isClosed = false;
    this.initPropertySources();
    this.getEnvironment().validateRequiredProperties();
    this.#events.hold();
  }

  #boot(factory: DefaultListableBeanFactory): void {
    const listenerDetector = new ApplicationListenerDetector(this.#events, factory);
    prepareFactory(this, factory);
    factory.addBeanPostProcessor(listenerDetector);
    this.postProcessBeanFactory(factory);
    try {
      this.phase('factory-post-processors', () => invokeFactoryPostProcessors(factory, this.#factoryPostProcessors));
    } finally {
      const environment = this.getEnvironment();
      announceSources(factory, environment.getPropertySources(), environment.trace?.inactive);
    }
    this.phase('register-post-processors', () => {
      registerBeanPostProcessors(factory);
      // Last, so that it sees a listener's proxy and not the object behind it.
      factory.addBeanPostProcessor(listenerDetector);
    });
    this.phase('listeners', () => {
      this.#messageSource = findMessageSource(factory, this.#parent);
      this.#events.createMulticaster(factory);
      this.onRefresh();
      this.#events.release(factory);
    });
    finishFactory(this, factory);
    factory.preInstantiateSingletons();
    this.phase('start', () => {
      this.#lifecycle = findLifecycleProcessor(factory);
      this.#lifecycle.onRefresh?.();
    });
    this.publishEvent(new ContextRefreshedEvent(this));
  }

  /** A failure on the way is noted, and stops none of the rest. Closing again does nothing. */
  close(): void {
    removeShutdownHook(this.#shutdownHook);
    if (!this.#isActive || this.#isClosed) return;
    this.#isClosed = true;
    this.phase('close', () => {
      tolerating(() => this.publishEvent(new ContextClosedEvent(this)));
      tolerating(() => this.phase('stop', () => this.#lifecycle?.onClose?.()));
      this.getBeanFactory().destroySingletons();
    });
    this.closeBeanFactory();
    this.onClose();
    this.#events.reset();
    this.#messageSource = this.#lifecycle = null;
    this.#isActive = false;
  }

  /** The context is closed when the program has ended. */
  registerShutdownHook(): void {
    addShutdownHook(this.#shutdownHook);
  }

  start(): void {
    this.#drive('start', (lifecycle) => lifecycle.start(), new ContextStartedEvent(this));
  }
  stop(): void {
    this.#drive('stop', (lifecycle) => lifecycle.stop(), new ContextStoppedEvent(this));
  }
  restart(): void {
    this.#drive('start', (lifecycle) => lifecycle.onRestart?.(), new ContextRestartedEvent(this));
  }
  pause(): void {
    this.#drive('stop', (lifecycle) => lifecycle.onPause?.(), new ContextPausedEvent(this));
  }

  #drive(phase: ContextPhase, action: (lifecycle: LifecycleProcessor) => void, event: ApplicationEvent): void {
    const lifecycle = this.#lifecycle ?? this.#refuse();
    this.phase(phase, () => action(lifecycle));
    this.publishEvent(event);
  }

  isRunning(): boolean {
    return this.#lifecycle?.isRunning() ?? false;
  }
  isActive(): boolean {
    return this.#isActive;
  }
  isClosed(): boolean {
    return this.#isClosed;
  }

  /** @internal */
  protected phase(phase: ContextPhase, action: () => void): void {
    traced(tracer?.begin({ type: 'phase', context: this.getBeanFactory().spi.contextId, phase }), action);
  }

  /** @internal Makes a factory this context's own, under the parent's factory. */
  protected take(factory: DefaultListableBeanFactory): void {
    const parent = this.#parent;
    factory.owner = this;
    factory.setParentBeanFactory(
      parent instanceof AbstractApplicationContext
        ? parent.getBeanFactory()
        : (parent ?? factory.getParentBeanFactory()),
    );
  }

  #refuse(): never {
    const [state, fix] = this.#isClosed
      ? ['has been closed', 'Use it before close() is called.']
      : ['has not been refreshed', 'Call refresh() first, and let it finish.'];
    throw new IllegalStateException(`This ${getClass(this).getSimpleName()} ${state}.`).diagnosed({
      code: 'context-not-active',
      fix: { title: fix },
    });
  }

  // Beans. Asking about names needs only a factory, and getting beans needs an active context.

  /** @internal */
  get activeFactory(): DefaultListableBeanFactory {
    return this.#isActive ? this.getBeanFactory() : this.#refuse();
  }

  override containsBean(name: string): boolean {
    return this.getBeanFactory().containsBean(name);
  }
  override containsLocalBean(name: string): boolean {
    return this.getBeanFactory().containsLocalBean(name);
  }
  override containsBeanDefinition(name: string): boolean {
    return this.getBeanFactory().containsBeanDefinition(name);
  }
  override getBeanDefinitionCount(): int {
    return this.getBeanFactory().getBeanDefinitionCount();
  }
  override getBeanDefinitionNames(): string[] {
    return this.getBeanFactory().getBeanDefinitionNames();
  }
  override getAliases(name: string): string[] {
    return this.getBeanFactory().getAliases(name);
  }
  getAutowireCapableBeanFactory(): AutowireCapableBeanFactory {
    return this.activeFactory;
  }

  addBeanFactoryPostProcessor(
    processor: BeanFactoryPostProcessor | ((factory: ConfigurableListableBeanFactory) => void),
  ): void {
    this.#factoryPostProcessors.push(
      typeof processor === 'function' ? { postProcessBeanFactory: processor } : processor,
    );
  }
  getBeanFactoryPostProcessors(): BeanFactoryPostProcessor[] {
    return this.#factoryPostProcessors;
  }

  // Events and messages

  /** The parent's listeners hear it too, after this context's own. */
  publishEvent(event: unknown): void {
    const published = event instanceof ApplicationEvent ? event : new PayloadApplicationEvent(this, event);
    this.#events.publish(published);
    this.#parent?.publishEvent(published);
  }
  addApplicationListener(listener: ApplicationListener | ((event: ApplicationEvent) => void)): void {
    this.#events.add(listener);
  }
  removeApplicationListener(listener: ApplicationListener | ((event: ApplicationEvent) => void)): void {
    this.#events.remove(listener);
  }
  getApplicationListeners(): ApplicationListener[] {
    return this.#events.listeners;
  }

  getMessage(code: string, args: unknown[] | null, locale: Locale | null): string;
  getMessage(code: string, args: unknown[] | null, defaultMessage: string | null, locale: Locale | null): string | null;
  getMessage(resolvable: MessageSourceResolvable, locale: Locale | null): string;
  getMessage(...request: MessageRequest): string | null {
    return askFor(this.#messageSource ?? this.#refuse(), request);
  }

  // Resources

  getResource(location: string): Resource {
    return this.#protocols.resolve(location, this) ?? this.getResourceByPath(location);
  }
  getResources(locationPattern: string): Resource[] {
    return new PathMatchingResourcePatternResolver(this).getResources(locationPattern);
  }
  addProtocolResolver(resolver: ProtocolResolver | ProtocolResolver['resolve']): void {
    this.#protocols.add(resolver);
  }
  getClassLoader(): ClassLoader {
    return this.#loader;
  }

  /** What a location with no prefix means in this kind of context. */
  protected getResourceByPath(path: string): Resource {
    return new ClassPathContextResource(path);
  }

  // Settings

  getEnvironment(): ConfigurableEnvironment {
    return (this.#environment ??= this.createEnvironment());
  }
  setEnvironment(environment: ConfigurableEnvironment): void {
    this.#environment = environment;
  }
  protected createEnvironment(): ConfigurableEnvironment {
    return new StandardEnvironment();
  }

  getParent(): ApplicationContext | null {
    return this.#parent;
  }
  getParentBeanFactory(): BeanFactory | null {
    return this.#parent;
  }
  /** The parent's property sources and profiles are added to this context's. */
  setParent(parent: ApplicationContext | null): void {
    this.#adopt(parent);
  }
  #adopt(parent: ApplicationContext | null): void {
    this.#parent = parent;
    if (parent) this.getEnvironment().merge(parent.getEnvironment() as ConfigurableEnvironment);
  }

  getId(): string {
    return this.#id;
  }
  setId(id: string): void {
    this.#id = id;
  }
  getApplicationName(): string {
    return '';
  }
  getDisplayName(): string {
    return this.#displayName;
  }
  setDisplayName(name: string): void {
    this.#displayName = name;
  }
  getStartupDate(): long {
    return this.#startupDate;
  }
  getApplicationStartup(): ApplicationStartup {
    return this.#startup;
  }
  setApplicationStartup(startup: ApplicationStartup): void {
    this.#startup = startup;
  }
  override toString(): string {
    const parent = this.#parent ? `, parent: ${this.#parent.getDisplayName()}` : '';
    return `${this.#displayName}, started on ${javaString(new Date(this.#startupDate))}${parent}`;
  }
}

function tolerating(action: () => void): void {
  try {
    action();
  } catch (error) {
    tracer?.emit({ type: 'tolerated', error: tracer.error(error) });
  }
}
