// The two post-processors that every context adds to its factory.
import { LOAD_TIME_WEAVER, type LoadTimeWeaverAware } from '../../aop/index.ts';
import {
  runCallback,
  TypedNumber,
  type Aware,
  type BeanPostProcessor,
  type DefaultListableBeanFactory,
  type DestructionAwareBeanPostProcessor,
  type MergedBeanDefinitionPostProcessor,
  type RootBeanDefinition,
  type StringValueResolver,
} from '../../beans/index.ts';
import { javaString } from '../../jdk/index.ts';
import { classOf, type Class } from '../../lang/index.ts';
import { tracer } from '../../trace/index.ts';
import type { AbstractApplicationContext } from '../abstract-application-context.ts';
import type {
  ApplicationContextAware,
  ApplicationEventPublisherAware,
  ApplicationStartupAware,
  EmbeddedValueResolverAware,
  EnvironmentAware,
  MessageSourceAware,
  ResourceLoaderAware,
} from '../contracts.ts';
import type { ContextEvents } from '../events/context-events.ts';
import type { ApplicationListener } from '../events/listeners.ts';

/** An Aware interface, and what its one method is given. */
export type AwareCall = [kind: Class, value: () => unknown];

/** Calls each of the interfaces that the bean implements, in order. Nothing is called with null. */
export function callAware(calls: readonly AwareCall[], bean: unknown, name: string): void {
  for (const [kind, valueOf] of calls) {
    const value = kind.isInstance(bean) ? valueOf() : null;
    if (value === null) continue;
    const [method] = kind.getDeclaredMethods();
    runCallback(name, bean, { stage: 'aware', style: 'interface', method: method.getName() }, () =>
      method.invoke(bean, value),
    );
  }
}

/**
 * Calls the Aware interfaces that only a context knows.
 * @java org.springframework.context.support
 */
export class ApplicationContextAwareProcessor implements BeanPostProcessor {
  /** @internal */
  readonly calls: readonly AwareCall[];
  /** @internal */
  readonly ignoresPlainBeans = true;

  /** @internal */
  constructor(context: AbstractApplicationContext, factory: DefaultListableBeanFactory) {
    this.calls = [
      [classOf<EnvironmentAware>(), () => context.getEnvironment()],
      [classOf<EmbeddedValueResolverAware>(), () => new EmbeddedValueResolver(factory)],
      [classOf<ResourceLoaderAware>(), () => context],
      [classOf<ApplicationEventPublisherAware>(), () => context],
      [classOf<MessageSourceAware>(), () => context],
      [classOf<ApplicationStartupAware>(), () => context.getApplicationStartup()],
      [classOf<ApplicationContextAware>(), () => context],
      [
        classOf<LoadTimeWeaverAware>(),
        () => (context.containsBean(LOAD_TIME_WEAVER) ? context.getBean(LOAD_TIME_WEAVER) : null),
      ],
    ];
  }

  postProcessBeforeInitialization(bean: unknown, name: string): unknown {
    if (classOf<Aware>().isInstance(bean)) callAware(this.calls, bean, name);
    return bean;
  }
}

/**
 * Replaces the placeholders of a text, and then evaluates its expressions.
 * @java org.springframework.beans.factory.config
 */
export class EmbeddedValueResolver implements StringValueResolver {
  /** @internal */
  constructor(private readonly factory: DefaultListableBeanFactory) {}

  resolveStringValue(text: string): string | null {
    const replaced = this.factory.resolveEmbeddedValue(text);
    const value = replaced === null ? null : this.factory.spi.evaluate(replaced);
    return value === null ? null : value instanceof TypedNumber ? value.text : javaString(value);
  }
}

/**
 * Adds each singleton that is a listener to the context, inner beans too, and removes it when it is destroyed.
 * @java org.springframework.context.support
 */
export class ApplicationListenerDetector
  implements DestructionAwareBeanPostProcessor, MergedBeanDefinitionPostProcessor
{
  /** @internal */
  readonly ignoresPlainBeans = true;
  readonly #definitions = new Map<string, RootBeanDefinition>();

  /** @internal */
  constructor(
    private readonly events: ContextEvents,
    private readonly factory: DefaultListableBeanFactory,
  ) {}

  postProcessMergedBeanDefinition(definition: RootBeanDefinition, type: Class, name: string): void {
    if (classOf<ApplicationListener>().isAssignableFrom(type)) this.#definitions.set(name, definition);
  }

  postProcessAfterInitialization(bean: unknown, name: string): unknown {
    const definition = this.#definitions.get(name);
    if (!definition || !classOf<ApplicationListener>().isInstance(bean)) return bean;
    if (definition.isSingleton()) {
      this.events.add(bean);
    } else if (!this.factory.containsBeanDefinition(name)) {
      const reason = `${name} receives no events: an inner bean can listen only when it is a singleton.`;
      tracer?.emit({ type: 'skipped', what: 'listener', bean: name, reason, source: definition.source });
    }
    return bean;
  }

  requiresDestruction(bean: unknown): boolean {
    return classOf<ApplicationListener>().isInstance(bean);
  }

  postProcessBeforeDestruction(bean: unknown, name: string): void {
    this.events.forgetBean(name, bean as ApplicationListener);
  }
}
