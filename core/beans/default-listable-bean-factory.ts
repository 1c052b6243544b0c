import { identityString, type PropertyEditor } from '../jdk/index.ts';
import {
  classOf,
  getClass,
  IllegalArgumentException,
  IllegalStateException,
  toClass,
  type ClassLike,
  type ClassLoader,
  type int,
} from '../lang/index.ts';
import { traced, tracer } from '../trace/index.ts';
import { AbstractBeanFactory } from './abstract-bean-factory.ts';
import type { BeanDefinitionRegistry, BeanFactory, ConfigurableListableBeanFactory } from './contracts/bean-factory.ts';
import type { BeanClassLoaderAware, BeanFactoryAware, BeanNameAware } from './contracts/callbacks.ts';
import type { BeanPostProcessor } from './contracts/post-processors.ts';
import type { Scope } from './contracts/scope.ts';
import type {
  ConversionService,
  PropertyEditorRegistrar,
  StringValueResolver,
  TypeConverter,
} from './contracts/values.ts';
import { Disposal } from './creation/disposal.ts';
import type { BeanDefinition } from './definition/bean-definition.ts';
import { FactoryParts } from './factory-parts.ts';
import { FactorySpi } from './factory-spi.ts';
import { missingBean } from './failures.ts';
import { createEagerSingletons } from './startup.ts';
import { run } from './steps.ts';
import {
  adHocCreation,
  configureExisting,
  constructAndPopulate,
  initializeExisting,
  populateExisting,
} from './unmanaged.ts';

let factoryListener: ((factory: DefaultListableBeanFactory) => void) | null = null;

/** Tells a run of each factory that is made, those of a program's own too. */
export function setFactoryListener(listener: typeof factoryListener): void {
  factoryListener = listener;
}

/**
 * The container itself. It makes a bean when it is first asked for, and finds no post-processors on its own.
 * @java org.springframework.beans.factory.support
 */
export class DefaultListableBeanFactory
  extends AbstractBeanFactory
  implements ConfigurableListableBeanFactory, BeanDefinitionRegistry
{
  readonly #parts: FactoryParts = new FactoryParts(this);
  /** @internal */
  readonly spi: FactorySpi = new FactorySpi(this.#parts);
  /** @internal The application context that has taken this factory. */
  owner: BeanFactory | null = null;
  #parent: BeanFactory | null = null;

  constructor(parent: BeanFactory | null = null) {
    super();
    for (const aware of [classOf<BeanNameAware>(), classOf<BeanFactoryAware>(), classOf<BeanClassLoaderAware>()]) {
      this.ignoreDependencyInterface(aware);
    }
    this.setParentBeanFactory(parent);
    factoryListener?.(this);
  }

  /** @internal */
  get activeFactory(): DefaultListableBeanFactory {
    return this;
  }
  /** @internal */
  protected override get parts(): FactoryParts {
    return this.#parts;
  }

  getParentBeanFactory(): BeanFactory | null {
    return this.#parent;
  }

  setParentBeanFactory(parent: BeanFactory | null): void {
    if (parent !== null && (!(parent instanceof AbstractBeanFactory) || parent === this)) {
      throw new IllegalArgumentException('The parent must be another bean factory or an application context.');
    }
    this.#parent = parent;
    this.#parts.parent = parent?.activeFactory.parts ?? null;
    this.#parts.trace.announce(getClass(this.owner ?? this).getName());
  }

  // Definitions and aliases

  registerBeanDefinition(name: string, definition: BeanDefinition): void {
    this.#parts.definitions.register(name, definition);
  }
  removeBeanDefinition(name: string): void {
    this.#parts.definitions.remove(name);
  }
  getBeanDefinition(name: string): BeanDefinition {
    return this.#parts.definitions.getForEditing(name);
  }

  getMergedBeanDefinition(name: string): BeanDefinition {
    const definition = this.#parts.lookup.definitionOf(name);
    if (!definition) throw missingBean(this.#parts, name);
    return definition;
  }

  isBeanNameInUse(name: string): boolean {
    return this.isAlias(name) || this.containsLocalBean(name) || this.#parts.dependencies.dependentsOf(name).size > 0;
  }

  registerAlias(name: string, alias: string): void {
    const { aliases, definitions, singletons, trace } = this.#parts;
    if (alias !== name && definitions.has(alias) && !definitions.allowOverriding) {
      throw new IllegalStateException(
        `'${alias}' cannot be an alias of '${name}': a bean has that name, and bean definition overriding is disabled.`,
      );
    }
    aliases.register(name, alias, definitions.allowOverriding);
    if (alias === name) return;
    singletons.shadow(alias);
    tracer?.emit({ type: 'alias', context: trace.context, bean: name, alias, source: definitions.find(name)?.source });
  }

  removeAlias(alias: string): void {
    this.#parts.aliases.remove(alias);
  }
  isAlias(name: string): boolean {
    return this.#parts.aliases.has(name);
  }
  clearMetadataCache(): void {
    this.#parts.definitions.clearCache();
  }
  freezeConfiguration(): void {
    this.#parts.definitions.freeze();
  }
  isConfigurationFrozen(): boolean {
    return this.#parts.definitions.isFrozen;
  }
  isFactoryBean(name: string): boolean {
    return this.containsBean(`&${name}`);
  }

  // Singletons

  registerSingleton(name: string, singleton: unknown): void {
    if (this.#parts.singletons.has(name))
      throw new IllegalStateException(`There is a singleton named '${name}' already.`);
    this.#parts.singletons.add(name, singleton ?? null);
    this.#parts.types.addSingleton(name);
    this.#parts.trace.instantiated(name, singleton ?? null, 'registered');
  }

  getSingleton(name: string): unknown {
    return this.#parts.singletons.get(name) ?? null;
  }
  containsSingleton(name: string): boolean {
    return this.#parts.singletons.has(name);
  }
  getSingletonNames(): string[] {
    return this.#parts.singletons.names();
  }
  getSingletonCount(): int {
    return this.getSingletonNames().length;
  }
  isCurrentlyInCreation(name: string): boolean {
    return this.#parts.path.find(name) !== undefined;
  }
  registerDependentBean(name: string, dependentName: string): void {
    this.#parts.dependencies.add(this.#parts.canonical(name), dependentName);
  }
  getDependentBeans(name: string): string[] {
    return [...this.#parts.dependencies.dependentsOf(name)];
  }
  getDependenciesForBean(name: string): string[] {
    return [...this.#parts.dependencies.dependenciesOf(name)];
  }

  preInstantiateSingletons(): void {
    traced(tracer?.begin({ type: 'phase', context: this.#parts.trace.context, phase: 'singletons' }), () =>
      createEagerSingletons(this.#parts),
    );
  }

  // Destruction

  destroySingletons(): void {
    traced(tracer?.begin({ type: 'phase', context: this.#parts.trace.context, phase: 'destroy-singletons' }), () =>
      this.#parts.singletons.destroyAll(),
    );
  }

  destroySingleton(name: string): void {
    this.#parts.singletons.destroy(name, 'destroySingleton was called');
  }

  destroyBean(bean: unknown): void;
  destroyBean(name: string, bean: unknown): void;
  destroyBean(...args: [bean: unknown] | [name: string, bean: unknown]): void {
    const [name, bean] = args.length === 1 ? [getClass(args[0]).getName(), args[0]] : args;
    const definition = args.length === 1 ? null : this.#parts.definitions.merged(name);
    Disposal.of(this.#parts, name, bean, definition).destroy('destroyBean was called');
  }

  destroyScopedBean(name: string): void {
    const definition = this.#parts.definitions.merged(name);
    const scope = this.getRegisteredScope(definition.scope);
    if (!scope)
      throw new IllegalArgumentException(`'${name}' is not in a custom scope, so it cannot be removed from one.`);
    const bean = scope.remove(name);
    if (bean != null) this.destroyBean(name, bean);
  }

  // Objects that the factory does not keep

  createBean<T>(type: ClassLike<T>, autowireMode?: int, dependencyCheck?: boolean): T {
    const creation = adHocCreation(toClass(type), autowireMode, dependencyCheck);
    const constructors = toClass(type).getDeclaredConstructors();
    if (autowireMode === undefined && constructors.every((each) => each.getParameterCount() > 0))
      creation.definition.setOptions({ preferredConstructors: constructors });
    return run(this.#parts.creator.createBean(creation)) as T;
  }

  autowire<T>(type: ClassLike<T>, autowireMode: int, dependencyCheck: boolean): T {
    return constructAndPopulate(this.#parts, adHocCreation(toClass(type), autowireMode, dependencyCheck)) as T;
  }
  autowireBean(bean: unknown): void {
    this.autowireBeanProperties(bean, 0, false);
  }
  autowireBeanProperties(bean: unknown, autowireMode: int, dependencyCheck: boolean): void {
    populateExisting(this.#parts, adHocCreation(getClass(bean), autowireMode, dependencyCheck), bean);
  }
  configureBean<T>(bean: T, name: string): T {
    return configureExisting(this.#parts, bean, name) as T;
  }
  initializeBean<T>(bean: T, name: string): T {
    return initializeExisting(this.#parts, bean, name) as T;
  }
  applyBeanPostProcessorsBeforeInitialization(bean: unknown, name: string): unknown {
    return this.#parts.processors.beforeInitialization(bean, name);
  }
  applyBeanPostProcessorsAfterInitialization(bean: unknown, name: string): unknown {
    return this.#parts.processors.afterInitialization(bean, name);
  }

  // Settings

  addBeanPostProcessor(processor: BeanPostProcessor): void {
    this.#parts.processors.add(processor);
  }
  getBeanPostProcessors(): BeanPostProcessor[] {
    return [...this.#parts.processors.all];
  }
  getBeanPostProcessorCount(): int {
    return this.#parts.processors.all.length;
  }

  registerScope(name: string, scope: Scope): void {
    if (name === 'singleton' || name === 'prototype')
      throw new IllegalArgumentException(`The scope '${name}' cannot be replaced.`);
    this.#parts.scopes.set(name, scope);
  }

  getRegisteredScopeNames(): string[] {
    return [...this.#parts.scopes.keys()];
  }
  getRegisteredScope(name: string): Scope | null {
    return this.#parts.scopes.get(name) ?? null;
  }
  getBeanClassLoader(): ClassLoader {
    return this.#parts.loader;
  }
  setAllowCircularReferences(allow: boolean): void {
    this.#parts.allowCircularReferences = allow;
  }
  isAllowCircularReferences(): boolean {
    return this.#parts.allowCircularReferences;
  }
  setAllowBeanDefinitionOverriding(allow: boolean): void {
    this.#parts.definitions.allowOverriding = allow;
  }
  isAllowBeanDefinitionOverriding(): boolean {
    return this.#parts.definitions.allowOverriding;
  }
  setAllowRawInjectionDespiteWrapping(allow: boolean): void {
    this.#parts.allowRawInjectionDespiteWrapping = allow;
  }
  ignoreDependencyType(type: ClassLike): void {
    this.#parts.ignoredTypes.add(toClass(type));
  }
  ignoreDependencyInterface(type: ClassLike): void {
    this.#parts.ignoredInterfaces.add(toClass(type));
  }
  registerResolvableDependency(type: ClassLike, value: unknown): void {
    this.#parts.autowirer.resolvable.set(toClass(type), value);
  }
  setConversionService(service: ConversionService | null): void {
    this.#parts.converter.conversionService = service;
  }
  getConversionService(): ConversionService | null {
    return this.#parts.converter.conversionService;
  }
  addPropertyEditorRegistrar(registrar: PropertyEditorRegistrar): void {
    this.#parts.converter.addRegistrar(registrar);
  }

  registerCustomEditor(requiredType: ClassLike, editorClass: ClassLike<PropertyEditor>): void {
    this.#parts.converter.addEditor(toClass(requiredType), () => new (toClass(editorClass).runtime)());
  }

  getTypeConverter(): TypeConverter {
    return this.#parts.converter;
  }
  addEmbeddedValueResolver(resolver: StringValueResolver): void {
    this.#parts.texts.valueResolvers.push(resolver);
  }
  hasEmbeddedValueResolver(): boolean {
    return this.#parts.texts.valueResolvers.length > 0;
  }
  resolveEmbeddedValue(text: string): string | null {
    return this.#parts.texts.replacePlaceholders(text);
  }

  override toString(): string {
    const place = this.#parent ? `parent: ${identityString(this.#parent)}` : 'root of factory hierarchy';
    return `${identityString(this)}: defining beans [${this.getBeanDefinitionNames()}]; ${place}`;
  }
}
