import type {
  AutowireCapableBeanFactory,
  Aware,
  BeanFactoryPostProcessor,
  ConfigurableListableBeanFactory,
  HierarchicalBeanFactory,
  ListableBeanFactory,
  StringValueResolver,
} from '../beans/index.ts';
import { FatalBeanException } from '../beans/index.ts';
import type { Closeable, long } from '../lang/index.ts';
import type { ConfigurableEnvironment, Environment, EnvironmentCapable } from './env/environment.ts';
import type { ApplicationEvent } from './events/events.ts';
import type { ApplicationEventPublisher, ApplicationListener } from './events/listeners.ts';
import type { Lifecycle } from './lifecycle/lifecycle.ts';
import type { MessageSource } from './messages/message-source.ts';
import type { ProtocolResolver, ResourceLoader, ResourcePatternResolver } from './resources/loaders.ts';

/**
 * A bean factory that makes its singletons at start-up, finds its post-processors by itself, and adds events, messages,
 * resources and an environment.
 * @java org.springframework.context
 */
export interface ApplicationContext
  extends
    EnvironmentCapable,
    ListableBeanFactory,
    HierarchicalBeanFactory,
    MessageSource,
    ApplicationEventPublisher,
    ResourcePatternResolver {
  getId(): string;
  getApplicationName(): string;
  getDisplayName(): string;
  getStartupDate(): long;
  getParent(): ApplicationContext | null;
  getAutowireCapableBeanFactory(): AutowireCapableBeanFactory;
}

/**
 * A context as its owner sees it: one that can be set up, refreshed and closed.
 * @java org.springframework.context
 */
export interface ConfigurableApplicationContext extends ApplicationContext, Lifecycle, Closeable {
  setId(id: string): void;
  setParent(parent: ApplicationContext | null): void;
  setEnvironment(environment: ConfigurableEnvironment): void;
  getEnvironment(): ConfigurableEnvironment;
  addBeanFactoryPostProcessor(
    processor: BeanFactoryPostProcessor | ((factory: ConfigurableListableBeanFactory) => void),
  ): void;
  addApplicationListener(listener: ApplicationListener | ((event: ApplicationEvent) => void)): void;
  removeApplicationListener(listener: ApplicationListener | ((event: ApplicationEvent) => void)): void;
  addProtocolResolver(resolver: ProtocolResolver | ProtocolResolver['resolve']): void;
  refresh(): void;
  restart(): void;
  pause(): void;
  registerShutdownHook(): void;
  isActive(): boolean;
  isClosed(): boolean;
  getBeanFactory(): ConfigurableListableBeanFactory;
}

/**
 * Sets a context up before it is refreshed.
 * @java org.springframework.context
 */
export interface ApplicationContextInitializer<C = ConfigurableApplicationContext> {
  initialize(context: C): void;
}

/** @java org.springframework.context */
export class ApplicationContextException extends FatalBeanException {}

/** @java org.springframework.core.metrics */
export interface StartupStep {
  getName(): string;
  tag(key: string, value: string): StartupStep;
  end(): void;
}

/**
 * Times the steps of a start-up. The container reports none of its own here: they are in the trace.
 * @java org.springframework.core.metrics
 */
export interface ApplicationStartup {
  start(name: string): StartupStep;
}

/** @java org.springframework.core.metrics */
export class DefaultApplicationStartup implements ApplicationStartup {
  start(name: string): StartupStep {
    const step: StartupStep = { getName: () => name, tag: () => step, end: () => undefined };
    return step;
  }
}

/**
 * Is given the context's environment.
 * @java org.springframework.context
 */
export interface EnvironmentAware extends Aware {
  setEnvironment(environment: Environment): void;
}

/**
 * Is given what resolves the placeholders and expressions of `@Value`.
 * @java org.springframework.context
 */
export interface EmbeddedValueResolverAware extends Aware {
  setEmbeddedValueResolver(resolver: StringValueResolver): void;
}

/**
 * Is given the context, to load resources with.
 * @java org.springframework.context
 */
export interface ResourceLoaderAware extends Aware {
  setResourceLoader(resourceLoader: ResourceLoader): void;
}

/**
 * Is given the context, to publish events with.
 * @java org.springframework.context
 */
export interface ApplicationEventPublisherAware extends Aware {
  setApplicationEventPublisher(publisher: ApplicationEventPublisher): void;
}

/**
 * Is given the context, to look messages up with.
 * @java org.springframework.context
 */
export interface MessageSourceAware extends Aware {
  setMessageSource(messageSource: MessageSource): void;
}

/** @java org.springframework.context */
export interface ApplicationStartupAware extends Aware {
  setApplicationStartup(applicationStartup: ApplicationStartup): void;
}

/**
 * Is given the context that made it. A bare bean factory does not call this.
 * @java org.springframework.context
 */
export interface ApplicationContextAware extends Aware {
  setApplicationContext(context: ApplicationContext): void;
}
