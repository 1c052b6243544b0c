import {
  classOf,
  IllegalArgumentException,
  isClassLike,
  toClass,
  type Annotation,
  type AnnotationCall,
  type Class,
  type ClassLike,
  type int,
} from '../lang/index.ts';
import { DependencyDescriptor } from './autowire/dependency-descriptor.ts';
import { BeanProvider } from './autowire/provider.ts';
import type { BeanFactory, ListableBeanFactory } from './contracts/bean-factory.ts';
import type { SmartFactoryBean } from './contracts/callbacks.ts';
import type { ObjectProvider } from './contracts/scope.ts';
import { isFactoryBean } from './creation/products.ts';
import type { DefaultListableBeanFactory } from './default-listable-bean-factory.ts';
import { isFactoryName, withoutFactoryPrefix } from './definition/names.ts';
import { BeanCreationException, BeanCurrentlyInCreationException } from './exceptions.ts';
import type { FactoryParts } from './factory-parts.ts';
import { missingBean, nullBean } from './failures.ts';
import { NullBean, orNull } from './null-bean.ts';
import { BY_CODE, BY_CODE_WITH_TYPE } from './request.ts';

/** The container behind what a plug-in is handed, which may be a context. */
export function factoryOf(beanFactory: BeanFactory): DefaultListableBeanFactory {
  return (beanFactory as AbstractBeanFactory).activeFactory;
}

/** The reading half of a bean factory: getting beans, and asking about them. A context offers the same. */
export abstract class AbstractBeanFactory implements ListableBeanFactory {
  /** @internal The factory that answers: this one, or a context's own. A context that is not active refuses. */
  abstract get activeFactory(): DefaultListableBeanFactory;

  /** @internal */
  protected get parts(): FactoryParts {
    const factory: AbstractBeanFactory = this.activeFactory;
    return factory.parts;
  }

  getBean<T>(name: string, requiredType: ClassLike<T>): T;
  getBean<T>(requiredType: ClassLike<T>, ...args: unknown[]): T;
  getBean<T = unknown>(name: string, ...args: unknown[]): T;
  getBean(wanted: string | ClassLike, ...args: unknown[]): unknown {
    const { parts } = this;
    if (typeof wanted === 'string') {
      if (args.length === 0) return parts.lookup.get(wanted, BY_CODE) ?? new NullBean();
      if (args.length > 1 || !isClassLike(args[0])) return parts.lookup.get(wanted, BY_CODE, args);
      return parts.asRequired(wanted, parts.lookup.get(wanted, BY_CODE_WITH_TYPE), toClass(args[0]));
    }
    if (wanted == null)
      throw new IllegalArgumentException('getBean needs a name or a class. For an interface, write classOf<Name>().');
    const type = toClass(wanted);
    const name = parts.autowirer.nameForType(type.type);
    const owner = parts.types.matches(name, type, false) ? parts : (parts.parent ?? parts);
    const bean = owner.lookup.get(name, BY_CODE, args.length > 0 ? args : null);
    if (bean === null) throw nullBean(parts, name, type);
    return parts.asRequired(name, bean, type);
  }

  getBeanProvider<T>(requiredType: ClassLike<T>): ObjectProvider<T> {
    return new BeanProvider<T>(this.parts, new DependencyDescriptor(toClass(requiredType).type), null);
  }

  containsBean(name: string): boolean {
    const owner = this.parts.ownerOf(this.parts.canonical(name));
    return owner !== null && (!isFactoryName(name) || owner.types.isFactoryBean(owner.canonical(name)));
  }

  containsLocalBean(name: string): boolean {
    return this.parts.containsLocal(this.parts.canonical(name)) && this.containsBean(name);
  }

  isSingleton(name: string): boolean {
    const [owner, own] = this.#locate(name);
    if (owner.definitions.has(own) && !owner.definitions.merged(own).isSingleton()) return false;
    if (!owner.types.isFactoryBean(own)) return !isFactoryName(name);
    const factory = isFactoryName(name) ? null : owner.lookup.get(`&${own}`, BY_CODE);
    return !isFactoryBean(factory) || owner.products.isShared(factory);
  }

  isPrototype(name: string): boolean {
    const [owner, own] = this.#locate(name);
    if (!owner.definitions.has(own)) return false;
    if (owner.definitions.merged(own).isPrototype()) return !isFactoryName(name) || owner.types.isFactoryBean(own);
    if (isFactoryName(name) || !owner.types.isFactoryBean(own)) return false;
    const factory = owner.lookup.get(`&${own}`, BY_CODE);
    if (classOf<SmartFactoryBean>().isInstance(factory) && factory.isPrototype?.()) return true;
    return isFactoryBean(factory) && !owner.products.isShared(factory);
  }

  isTypeMatch(name: string, type: ClassLike): boolean {
    return this.#locate(name)[0].types.matches(name, toClass(type), true);
  }

  getType(name: string, allowFactoryBeanInit: boolean = true): Class | null {
    return this.parts.types.typeOf(name, allowFactoryBeanInit);
  }

  /** For an alias, the bean's own name is among them. */
  getAliases(name: string): string[] {
    const { parts } = this;
    const canonical = parts.canonical(name);
    const prefix = isFactoryName(name) ? '&' : '';
    const others = [canonical, ...parts.aliases.of(canonical)].filter((each) => each !== withoutFactoryPrefix(name));
    const inherited = parts.containsLocal(canonical)
      ? []
      : (parts.parent?.factory.getAliases(prefix + canonical) ?? []);
    return [...others.map((each) => prefix + each), ...inherited];
  }

  containsBeanDefinition(name: string): boolean {
    return this.parts.definitions.has(name);
  }

  getBeanDefinitionCount(): int {
    return this.parts.definitions.size;
  }

  getBeanDefinitionNames(): string[] {
    return this.parts.definitions.names();
  }

  getBeanNamesForType(type: ClassLike, includeNonSingletons: boolean = true, allowEagerInit: boolean = true): string[] {
    return this.parts.types.answerFor(toClass(type), includeNonSingletons, allowEagerInit);
  }

  /** A bean that cannot be had because it is being made just now is left out. */
  getBeansOfType<T>(
    type: ClassLike<T>,
    includeNonSingletons: boolean = true,
    allowEagerInit: boolean = true,
  ): Map<string, T> {
    const beans = new Map<string, T>();
    for (const name of this.getBeanNamesForType(type, includeNonSingletons, allowEagerInit)) {
      try {
        const bean = this.parts.lookup.get(name, BY_CODE) as T | null;
        if (bean !== null) beans.set(name, bean);
      } catch (error) {
        const root = error instanceof BeanCreationException ? error.getMostSpecificCause() : null;
        if (!(root instanceof BeanCurrentlyInCreationException && this.parts.path.find(root.beanName ?? '')))
          throw error;
      }
    }
    return beans;
  }

  getBeanNamesForAnnotation(type: ClassLike): string[] {
    return this.getBeanNamesForType(Object).filter((name) => this.findAnnotationOnBean(name, type));
  }

  getBeansWithAnnotation(type: ClassLike): Map<string, unknown> {
    const beans = this.getBeanNamesForAnnotation(type).map((name) => [name, orNull(this.getBean(name))] as const);
    return new Map(beans.filter(([, bean]) => bean !== null));
  }

  /** On its class or a supertype, behind a proxy too, or on its factory method. */
  findAnnotationOnBean<A>(name: string, type: AnnotationCall<A>): Annotation<Required<A>> | null;
  findAnnotationOnBean(name: string, type: ClassLike): Annotation | null;
  findAnnotationOnBean(name: string, type: ClassLike): Annotation | null {
    const definition = this.parts.lookup.definitionOf(name);
    const classes = [this.getType(name), definition?.factoryMethodName ? null : definition?.beanClass];
    const method = definition?.resolvedFactoryMethod ?? definition?.options.factoryMethods?.[0];
    const elements = [...classes.flatMap((each) => [...(each?.supertypes() ?? [])]), ...(method ? [method] : [])];
    return elements.map((element) => element.findAnnotation(type)).find((found) => found) ?? null;
  }

  #locate(name: string): [owner: FactoryParts, canonicalName: string] {
    const canonical = this.parts.canonical(name);
    const owner = this.parts.ownerOf(canonical);
    if (!owner) throw missingBean(this.parts, canonical);
    return [owner, owner.canonical(canonical)];
  }
}
