import { toClass, type ClassLike, type int } from '../lang/index.ts';
import { factoryOf } from './abstract-bean-factory.ts';
import type { BeanDefinitionRegistry, ListableBeanFactory } from './contracts/bean-factory.ts';
import type { BeanDefinition } from './definition/bean-definition.ts';
import {
  generateBeanName,
  isFactoryName,
  registerHolder,
  registerWithGeneratedName,
  withoutFactoryPrefix,
} from './definition/names.ts';
import type { BeanDefinitionHolder } from './definition/values.ts';
import { orNull } from './null-bean.ts';

/**
 * Lists beans together with those of a factory's ancestors.
 * @java org.springframework.beans.factory
 */
export class BeanFactoryUtils {
  static isFactoryDereference(name: string): boolean {
    return isFactoryName(name);
  }
  static transformedBeanName(name: string): string {
    return withoutFactoryPrefix(name);
  }
  static beanNamesIncludingAncestors(factory: ListableBeanFactory): string[] {
    return this.beanNamesForTypeIncludingAncestors(factory, Object);
  }
  static countBeansIncludingAncestors(factory: ListableBeanFactory): int {
    return this.beanNamesIncludingAncestors(factory).length;
  }

  static beanNamesForTypeIncludingAncestors(factory: ListableBeanFactory, type: ClassLike): string[] {
    return factoryOf(factory).spi.beanNamesIncludingAncestors(toClass(type));
  }

  static beansOfTypeIncludingAncestors<T>(factory: ListableBeanFactory, type: ClassLike<T>): Map<string, T> {
    return new Map(
      this.beanNamesForTypeIncludingAncestors(factory, type)
        .map((name): [string, T] => [name, orNull(factory.getBean(name)) as T])
        .filter(([, bean]) => bean !== null),
    );
  }

  static beanOfTypeIncludingAncestors<T>(factory: ListableBeanFactory, type: ClassLike<T>): T {
    return factory.getBean(type);
  }
}

/** @java org.springframework.beans.factory.support */
export class BeanDefinitionReaderUtils {
  static generateBeanName(definition: BeanDefinition, registry: BeanDefinitionRegistry): string {
    return generateBeanName(definition, registry);
  }
  static registerBeanDefinition(holder: BeanDefinitionHolder, registry: BeanDefinitionRegistry): void {
    registerHolder(holder, registry);
  }
  static registerWithGeneratedName(definition: BeanDefinition, registry: BeanDefinitionRegistry): string {
    return registerWithGeneratedName(definition, registry);
  }
}
