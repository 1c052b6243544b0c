import type { ClassLike, int } from '../../lang/index.ts';
import {
  ChildBeanDefinition,
  GenericBeanDefinition,
  RootBeanDefinition,
  type AbstractBeanDefinition,
} from './bean-definition.ts';
import { RuntimeBeanReference } from './values.ts';

/**
 * Builds a definition in code.
 * @java org.springframework.beans.factory.support
 */
export class BeanDefinitionBuilder {
  #nextArgument = 0;

  private constructor(private readonly definition: AbstractBeanDefinition) {}

  static genericBeanDefinition(beanClass?: ClassLike | string, supplier?: () => unknown): BeanDefinitionBuilder {
    const definition = new GenericBeanDefinition();
    if (typeof beanClass === 'string') definition.setBeanClassName(beanClass);
    else if (beanClass) definition.setBeanClass(beanClass);
    definition.supplier = supplier ?? null;
    return new BeanDefinitionBuilder(definition);
  }

  static rootBeanDefinition(beanClass: ClassLike | string, factory?: string | (() => unknown)): BeanDefinitionBuilder {
    const builder = new BeanDefinitionBuilder(
      new RootBeanDefinition(beanClass, typeof factory === 'function' ? factory : undefined),
    );
    return typeof factory === 'string' ? builder.setFactoryMethod(factory) : builder;
  }

  static childBeanDefinition(parentName: string): BeanDefinitionBuilder {
    return new BeanDefinitionBuilder(new ChildBeanDefinition(parentName));
  }

  getBeanDefinition(): AbstractBeanDefinition {
    return this.definition;
  }
  getRawBeanDefinition(): AbstractBeanDefinition {
    return this.definition;
  }
  addConstructorArgValue(value: unknown): this {
    return this.applyCustomizers((it) => it.arguments.addIndexedArgumentValue(this.#nextArgument++, value));
  }
  addConstructorArgReference(beanName: string): this {
    return this.addConstructorArgValue(new RuntimeBeanReference(beanName));
  }
  addPropertyValue(name: string, value: unknown): this {
    return this.applyCustomizers((it) => it.properties.add(name, value));
  }
  addPropertyReference(name: string, beanName: string): this {
    return this.addPropertyValue(name, new RuntimeBeanReference(beanName));
  }
  addDependsOn(beanName: string): this {
    return this.applyCustomizers((it) => it.setDependsOn(...it.options.dependsOn, beanName));
  }
  setParentName(name: string): this {
    return this.applyCustomizers((it) => it.setParentName(name));
  }
  setFactoryMethod(name: string): this {
    return this.applyCustomizers((it) => it.setFactoryMethodName(name));
  }
  setFactoryMethodOnBean(name: string, factoryBean: string): this {
    return this.setFactoryMethod(name).applyCustomizers((it) => it.setFactoryBeanName(factoryBean));
  }
  setInitMethodName(name: string | null): this {
    return this.applyCustomizers((it) => it.setInitMethodName(name));
  }
  setDestroyMethodName(name: string | null): this {
    return this.applyCustomizers((it) => it.setDestroyMethodName(name));
  }
  setScope(scope: string): this {
    return this.applyCustomizers((it) => it.setScope(scope));
  }
  setAbstract(abstract: boolean): this {
    return this.applyCustomizers((it) => it.setAbstract(abstract));
  }
  setLazyInit(lazy: boolean): this {
    return this.applyCustomizers((it) => it.setLazyInit(lazy));
  }
  setAutowireMode(mode: int): this {
    return this.applyCustomizers((it) => it.setAutowireMode(mode));
  }
  setPrimary(primary: boolean): this {
    return this.applyCustomizers((it) => it.setPrimary(primary));
  }
  setFallback(fallback: boolean): this {
    return this.applyCustomizers((it) => it.setFallback(fallback));
  }
  setRole(role: int): this {
    return this.applyCustomizers((it) => it.setRole(role));
  }

  applyCustomizers(...customizers: ((definition: AbstractBeanDefinition) => void)[]): this {
    for (const customize of customizers) customize(this.definition);
    return this;
  }
}
