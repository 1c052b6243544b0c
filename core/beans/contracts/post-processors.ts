import type { Class, ClassConstructor, ClassLike } from '../../lang/index.ts';
import type { RootBeanDefinition } from '../definition/bean-definition.ts';
import type { PropertyValues } from '../definition/property-values.ts';
import type { Steps } from '../steps.ts';
import type { BeanDefinitionRegistry, ConfigurableListableBeanFactory } from './bean-factory.ts';

/**
 * Sees each bean before and after its init callbacks, and may put another object in its place.
 * @java org.springframework.beans.factory.config
 */
export interface BeanPostProcessor {
  /** @internal It does nothing for a bean that implements none of Spring's interfaces. */
  readonly ignoresPlainBeans?: boolean;
  postProcessBeforeInitialization?(bean: unknown, beanName: string): unknown;
  postProcessAfterInitialization?(bean: unknown, beanName: string): unknown;
}

/**
 * Also sees each bean before it is constructed and before its properties are set.
 * @java org.springframework.beans.factory.config
 */
export interface InstantiationAwareBeanPostProcessor extends BeanPostProcessor {
  postProcessBeforeInstantiation?(beanClass: Class, beanName: string): unknown;
  postProcessAfterInstantiation?(bean: unknown, beanName: string): boolean;
  postProcessProperties?(values: PropertyValues, bean: unknown, beanName: string): PropertyValues | null;
  /** @internal Used in place of `postProcessProperties`, so that a chain of injected beans needs no stack. */
  injectProperties?(values: PropertyValues, bean: unknown, beanName: string): Steps<PropertyValues | null>;
}

/**
 * Also chooses constructors, and what a cycle gets of a bean that is not ready.
 * @java org.springframework.beans.factory.config
 */
export interface SmartInstantiationAwareBeanPostProcessor extends InstantiationAwareBeanPostProcessor {
  predictBeanType?(beanClass: Class, beanName: string): ClassLike | null;
  determineCandidateConstructors?(beanClass: Class, beanName: string): ClassConstructor[] | null;
  getEarlyBeanReference?(bean: unknown, beanName: string): unknown;
}

/**
 * Sees each merged definition once, when its first instance has been constructed.
 * @java org.springframework.beans.factory.support
 */
export interface MergedBeanDefinitionPostProcessor extends BeanPostProcessor {
  postProcessMergedBeanDefinition(definition: RootBeanDefinition, beanType: Class, beanName: string): void;
  resetBeanDefinition?(beanName: string): void;
}

/**
 * Sees a bean before its own destroy callbacks run.
 * @java org.springframework.beans.factory.config
 */
export interface DestructionAwareBeanPostProcessor extends BeanPostProcessor {
  postProcessBeforeDestruction(bean: unknown, beanName: string): void;
  requiresDestruction?(bean: unknown): boolean;
  /** @internal The bean's own callbacks that this would call, such as `@PreDestroy close()`, for the trace. */
  describeDestruction?(bean: unknown): string[];
}

/**
 * Edits definitions before any ordinary bean is made.
 * @java org.springframework.beans.factory.config
 */
export interface BeanFactoryPostProcessor {
  postProcessBeanFactory(beanFactory: ConfigurableListableBeanFactory): void;
}

/**
 * Adds and removes definitions, before the other factory post-processors run.
 * @java org.springframework.beans.factory.support
 */
export interface BeanDefinitionRegistryPostProcessor extends Partial<BeanFactoryPostProcessor> {
  postProcessBeanDefinitionRegistry(registry: BeanDefinitionRegistry): void;
}
