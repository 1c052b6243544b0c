// What a bean implements to hear from the factory.
import type { ClassLike, ClassLoader, Method } from '../../lang/index.ts';
import type { BeanFactory } from './bean-factory.ts';

/** @java org.springframework.beans.factory */
export interface Aware {}

/**
 * Is told its own name, after its properties are set.
 * @java org.springframework.beans.factory
 */
export interface BeanNameAware extends Aware {
  setBeanName(name: string): void;
}

/** @java org.springframework.beans.factory */
export interface BeanClassLoaderAware extends Aware {
  setBeanClassLoader(classLoader: ClassLoader): void;
}

/**
 * Is given the factory that made it.
 * @java org.springframework.beans.factory
 */
export interface BeanFactoryAware extends Aware {
  setBeanFactory(beanFactory: BeanFactory): void;
}

/**
 * Is called once its properties are set, after `@PostConstruct` and before the init method.
 * @java org.springframework.beans.factory
 */
export interface InitializingBean {
  afterPropertiesSet(): void;
}

/**
 * Is called when its scope ends, after `@PreDestroy` and before the destroy method.
 * @java org.springframework.beans.factory
 */
export interface DisposableBean {
  destroy(): void;
}

/**
 * Is called when every singleton that is not lazy has been made.
 * @java org.springframework.beans.factory
 */
export interface SmartInitializingSingleton {
  afterSingletonsInstantiated(): void;
}

/**
 * A bean that stands for what it makes. Its name gives the product, and `&name` the factory itself.
 * @java org.springframework.beans.factory
 */
export interface FactoryBean<T = unknown> {
  getObject(): T | null;
  getObjectType(): ClassLike | null;
  isSingleton?(): boolean;
}

/** @java org.springframework.beans.factory */
export interface SmartFactoryBean<T = unknown> extends FactoryBean<T> {
  isPrototype?(): boolean;
  isEagerInit?(): boolean;
}

/**
 * Takes the calls of a method that `replaced-method` names.
 * @java org.springframework.beans.factory.support
 */
export interface MethodReplacer {
  reimplement(target: unknown, method: Method, args: unknown[]): unknown;
}
