import {
  DefaultListableBeanFactory,
  RootBeanDefinition,
  type BeanDefinition,
  type BeanDefinitionRegistry,
  type MutablePropertyValues,
} from '../beans/index.ts';
import type { Locale } from '../jdk/index.ts';
import { CLASS, getClass, IllegalStateException, toClass, type Class, type ClassLike } from '../lang/index.ts';
import { AbstractApplicationContext } from './abstract-application-context.ts';
import { registerWith, type BeanRegistrar } from './bean-registrar.ts';
import type { ApplicationContext } from './contracts.ts';
import { StaticMessageSource } from './messages/bundles.ts';
import type { ResourceLoader } from './resources/loaders.ts';
import type { Resource } from './resources/resource.ts';

export type BeanDefinitionCustomizer = (definition: BeanDefinition) => void;

/**
 * A context that is given its definitions, by a reader or in code, and is then refreshed once.
 * @java org.springframework.context.support
 */
export class GenericApplicationContext extends AbstractApplicationContext implements BeanDefinitionRegistry {
  readonly #factory: DefaultListableBeanFactory;
  #resourceLoader: ResourceLoader | null = null;
  #wasRefreshed = false;

  constructor();
  constructor(parent: ApplicationContext | null);
  constructor(beanFactory: DefaultListableBeanFactory, parent?: ApplicationContext | null);
  constructor(first?: DefaultListableBeanFactory | ApplicationContext | null, parent?: ApplicationContext | null) {
    const isFactory = first instanceof DefaultListableBeanFactory;
    super(isFactory ? parent : first);
    this.#factory = isFactory ? first : new DefaultListableBeanFactory();
    this.take(this.#factory);
  }

  getBeanFactory(): DefaultListableBeanFactory {
    return this.#factory;
  }
  getDefaultListableBeanFactory(): DefaultListableBeanFactory {
    return this.#factory;
  }

  protected refreshBeanFactory(): void {
    if (this.#wasRefreshed) {
      throw new IllegalStateException('This kind of context can be refreshed only once.').diagnosed({
        code: 'refreshed-twice',
        fix: { title: 'Remove this refresh(). A constructor that is given classes or files has called it already.' },
      });
    }
    this.#wasRefreshed = true;
  }

  override setParent(parent: ApplicationContext | null): void {
    super.setParent(parent);
    this.take(this.#factory);
  }

  setResourceLoader(resourceLoader: ResourceLoader): void {
    this.#resourceLoader = resourceLoader;
  }
  override getResource(location: string): Resource {
    return this.#resourceLoader?.getResource(location) ?? super.getResource(location);
  }
  setAllowBeanDefinitionOverriding(allow: boolean): void {
    this.#factory.setAllowBeanDefinitionOverriding(allow);
  }
  setAllowCircularReferences(allow: boolean): void {
    this.#factory.setAllowCircularReferences(allow);
  }

  registerBeanDefinition(name: string, definition: BeanDefinition): void {
    this.#factory.registerBeanDefinition(name, definition);
  }
  removeBeanDefinition(name: string): void {
    this.#factory.removeBeanDefinition(name);
  }
  getBeanDefinition(name: string): BeanDefinition {
    return this.#factory.getBeanDefinition(name);
  }
  isBeanNameInUse(name: string): boolean {
    return this.#factory.isBeanNameInUse(name);
  }
  registerAlias(name: string, alias: string): void {
    this.#factory.registerAlias(name, alias);
  }
  removeAlias(alias: string): void {
    this.#factory.removeAlias(alias);
  }
  isAlias(name: string): boolean {
    return this.#factory.isAlias(name);
  }

  register(...registrars: BeanRegistrar[]): void {
    for (const registrar of registrars) registerWith(registrar, this.#factory, this.getEnvironment());
  }

  /** After the class come a supplier and customizers, which take the definition, or else constructor arguments. */
  registerBean<T>(type: ClassLike<T>, supplier: (() => T) | null, ...customizers: BeanDefinitionCustomizer[]): void;
  registerBean(type: ClassLike, ...customizers: BeanDefinitionCustomizer[]): void;
  registerBean(type: ClassLike, ...constructorArgs: unknown[]): void;
  registerBean<T>(
    name: string | null,
    type: ClassLike<T>,
    supplier: (() => T) | null,
    ...customizers: BeanDefinitionCustomizer[]
  ): void;
  registerBean(name: string | null, type: ClassLike, ...customizers: BeanDefinitionCustomizer[]): void;
  registerBean(name: string | null, type: ClassLike, ...constructorArgs: unknown[]): void;
  registerBean(...given: unknown[]): void {
    const isNamed = typeof given[0] === 'string' || given[0] === null;
    const [name, type, ...rest] = (isNamed ? given : [null, ...given]) as [string | null, ClassLike, ...unknown[]];
    const isFunction = (value: unknown): boolean => typeof value === 'function' && getClass(value).getName() !== CLASS;
    const [first, ...others] = rest;
    if (!others.every(isFunction) || (first != null && !isFunction(first))) {
      const addArguments: BeanDefinitionCustomizer = (definition) => {
        for (const value of rest) definition.getConstructorArgumentValues().addGenericArgumentValue(value);
      };
      return this.registerClass(name, toClass(type), null, [addArguments]);
    }
    const isCustomizer = typeof first === 'function' && first.length > 0;
    const supplier = isCustomizer ? null : ((first as (() => unknown) | undefined) ?? null);
    this.registerClass(name, toClass(type), supplier, (isCustomizer ? rest : others) as BeanDefinitionCustomizer[]);
  }

  /** @internal Every form of `registerBean` ends here. */
  protected registerClass(
    name: string | null,
    type: Class,
    supplier: (() => unknown) | null,
    customizers: BeanDefinitionCustomizer[],
  ): void {
    const definition = new RootBeanDefinition(type, supplier ?? undefined);
    const constructors = type.getDeclaredConstructors().filter((each) => each.isPublic());
    if (constructors.length > 0) definition.setOptions({ preferredConstructors: constructors });
    definition.source = type.source;
    for (const customize of customizers) customize(definition);
    this.registerBeanDefinition(name ?? type.getName(), definition);
  }
}

/**
 * A context for tests, whose beans and messages are added in code.
 * @java org.springframework.context.support
 */
export class StaticApplicationContext extends GenericApplicationContext {
  readonly #messages = new StaticMessageSource();

  constructor(parent: ApplicationContext | null = null) {
    super(parent);
    this.getBeanFactory().registerSingleton('messageSource', this.#messages);
  }

  /** @internal It serves beans before it is refreshed, too. */
  override get activeFactory(): DefaultListableBeanFactory {
    return this.getBeanFactory();
  }

  getStaticMessageSource(): StaticMessageSource {
    return this.#messages;
  }

  addMessage(code: string, locale: Locale, message: string): void {
    this.#messages.addMessage(code, locale, message);
  }

  registerSingleton(name: string, type: ClassLike, properties: MutablePropertyValues | null = null): void {
    this.registerBeanDefinition(name, new RootBeanDefinition(type, null, properties));
  }

  registerPrototype(name: string, type: ClassLike, properties: MutablePropertyValues | null = null): void {
    const definition = new RootBeanDefinition(type, null, properties);
    definition.setScope('prototype');
    this.registerBeanDefinition(name, definition);
  }
}
