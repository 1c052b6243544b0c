import {
  ClassLoader,
  Method,
  toClass,
  type Class,
  type ClassLike,
  type int,
  type SourceRange,
} from '../../lang/index.ts';
import { AutowireCapableBeanFactory } from '../contracts/bean-factory.ts';
import type { ConstructorArgumentValues } from './constructor-arguments.ts';
import { DefinitionState, type DefinitionAttribute } from './definition-state.ts';
import type { MutablePropertyValues } from './property-values.ts';

/**
 * The recipe for a bean.
 * @java org.springframework.beans.factory.config
 */
export class BeanDefinition extends DefinitionState {
  static readonly SCOPE_SINGLETON: string = 'singleton';
  static readonly SCOPE_PROTOTYPE: string = 'prototype';
  static readonly ROLE_APPLICATION: int = 0;
  static readonly ROLE_SUPPORT: int = 1;
  static readonly ROLE_INFRASTRUCTURE: int = 2;

  /** @internal */
  sourceOf(attribute: DefinitionAttribute): SourceRange | undefined {
    return this.attributeSources?.[attribute] ?? this.source;
  }

  getBeanClassName(): string | null {
    return this.className;
  }
  setBeanClassName(name: string | null): void {
    this.className = name;
    this.beanClass = null;
  }
  getBeanClass(): Class | null {
    return this.beanClass;
  }
  setBeanClass(type: ClassLike): void {
    this.beanClass = toClass(type);
    this.className = this.beanClass.getName();
  }
  hasBeanClass(): boolean {
    return this.beanClass !== null;
  }
  getParentName(): string | null {
    return this.parentName;
  }
  setParentName(name: string | null): void {
    this.parentName = name;
  }
  getScope(): string {
    return this.scope;
  }
  setScope(scope: string | null): void {
    this.scope = scope ?? '';
  }
  isSingleton(): boolean {
    return this.scope === '' || this.scope === 'singleton';
  }
  isPrototype(): boolean {
    return this.scope === 'prototype';
  }
  isAbstract(): boolean {
    return this.options.abstract;
  }
  setAbstract(abstract: boolean): void {
    this.setOptions({ abstract });
  }
  isLazyInit(): boolean {
    return this.lazyInit === true;
  }
  setLazyInit(lazy: boolean): void {
    this.lazyInit = lazy;
  }
  getAutowireMode(): int {
    return this.options.autowireMode;
  }
  setAutowireMode(mode: int): void {
    this.setOptions({ autowireMode: mode });
  }
  getDependsOn(): string[] | null {
    return this.options.dependsOn.length > 0 ? [...this.options.dependsOn] : null;
  }
  setDependsOn(...names: (string | string[])[]): void {
    this.setOptions({ dependsOn: names.flat() });
  }
  isAutowireCandidate(): boolean {
    return this.options.autowireCandidate;
  }
  setAutowireCandidate(candidate: boolean): void {
    this.setOptions({ autowireCandidate: candidate });
  }
  isDefaultCandidate(): boolean {
    return this.options.defaultCandidate;
  }
  setDefaultCandidate(candidate: boolean): void {
    this.setOptions({ defaultCandidate: candidate });
  }
  isPrimary(): boolean {
    return this.options.primary;
  }
  setPrimary(primary: boolean): void {
    this.setOptions({ primary });
  }
  isFallback(): boolean {
    return this.options.fallback;
  }
  setFallback(fallback: boolean): void {
    this.setOptions({ fallback });
  }
  setInstanceSupplier(supplier: (() => unknown) | null): void {
    this.supplier = supplier;
  }
  getFactoryBeanName(): string | null {
    return this.factoryBeanName;
  }
  setFactoryBeanName(name: string | null): void {
    this.factoryBeanName = name;
  }
  getFactoryMethodName(): string | null {
    return this.factoryMethodName;
  }
  setFactoryMethodName(name: string | null): void {
    this.factoryMethodName = name;
  }
  getConstructorArgumentValues(): ConstructorArgumentValues {
    return this.arguments;
  }
  setConstructorArgumentValues(values: ConstructorArgumentValues): void {
    this.arguments = values;
  }
  hasConstructorArgumentValues(): boolean {
    return this.hasArguments;
  }
  getPropertyValues(): MutablePropertyValues {
    return this.properties;
  }
  setPropertyValues(values: MutablePropertyValues): void {
    this.properties = values;
  }
  hasPropertyValues(): boolean {
    return this.hasProperties;
  }
  getInitMethodName(): string | null {
    return this.init?.names[0] ?? null;
  }
  setInitMethodName(name: string | null): void {
    this.init = name === null ? null : { names: [name], required: this.init?.required ?? true };
  }
  getDestroyMethodName(): string | null {
    return this.destroy?.names[0] ?? null;
  }
  setDestroyMethodName(name: string | null): void {
    this.destroy = name === null ? null : { names: [name], required: this.destroy?.required ?? true };
  }
  isSynthetic(): boolean {
    return this.options.synthetic;
  }
  setSynthetic(synthetic: boolean): void {
    this.setOptions({ synthetic });
  }
  getRole(): int {
    return this.options.role;
  }
  setRole(role: int): void {
    this.setOptions({ role });
  }
  getDescription(): string | null {
    return this.options.description;
  }
  setDescription(description: string | null): void {
    this.setOptions({ description });
  }
  getResourceDescription(): string | null {
    const file = this.source?.file ?? null;
    const [name] = ClassLoader.current.classpath().findLast(([, path]) => path === file) ?? [];
    return name?.endsWith('.xml') ? `class path resource [${name}]` : file;
  }
  getAttribute(name: string): unknown {
    return this.options.attributes?.get(name) ?? null;
  }
  setAttribute(name: string, value: unknown): void {
    this.setOptions({ attributes: new Map(this.options.attributes).set(name, value) });
  }
  hasAttribute(name: string): boolean {
    return this.options.attributes?.has(name) === true;
  }
  attributeNames(): string[] {
    return [...(this.options.attributes?.keys() ?? [])];
  }

  override toString(): string {
    const { options, parentName } = this;
    const beanMethod = this.annotated instanceof Method ? this.annotated : undefined;
    const list = (names?: string[]): string | null => (names ? `[${names.join(', ')}]` : null);
    const facts = {
      class: this.className,
      scope: beanMethod && !this.attributeSources?.scope ? '' : this.scope,
      abstract: options.abstract,
      lazyInit: this.lazyInit,
      autowireMode: options.autowireMode,
      dependencyCheck: ['none', 'objects', 'simple', 'all'].indexOf(options.dependencyCheck),
      autowireCandidate: options.autowireCandidate,
      primary: options.primary,
      fallback: options.fallback,
      factoryBeanName: this.factoryBeanName,
      factoryMethodName: this.factoryMethodName,
      initMethodNames: list(this.init?.names),
      destroyMethodNames: list(this.destroy?.names),
    };
    const parts = Object.entries(facts).map(([name, value]) => `${name}=${value}`);
    const resource = this.getResourceDescription();
    if (resource?.endsWith('.xml]')) parts.push(`defined in ${resource}`);
    if (beanMethod) parts.push(`defined in ${beanMethod.getDeclaringClass().getName()}`);
    const kind =
      beanMethod || this instanceof RootBeanDefinition
        ? 'Root'
        : this instanceof ChildBeanDefinition
          ? 'Child'
          : 'Generic';
    return `${kind} bean${parentName ? ` with parent '${parentName}'` : ''}: ${parts.join('; ')}`;
  }
}

/** @java org.springframework.beans.factory.support */
export class AbstractBeanDefinition extends BeanDefinition {
  static readonly AUTOWIRE_NO: int = AutowireCapableBeanFactory.AUTOWIRE_NO;
  static readonly AUTOWIRE_BY_NAME: int = AutowireCapableBeanFactory.AUTOWIRE_BY_NAME;
  static readonly AUTOWIRE_BY_TYPE: int = AutowireCapableBeanFactory.AUTOWIRE_BY_TYPE;
  static readonly AUTOWIRE_CONSTRUCTOR: int = AutowireCapableBeanFactory.AUTOWIRE_CONSTRUCTOR;
  /** As a destroy method: call `close()` or `shutdown()`, if the bean has one. */
  static readonly INFER_METHOD: string = '(inferred)';
}

/**
 * A definition as a reader makes it. It may name a parent.
 * @java org.springframework.beans.factory.support
 */
export class GenericBeanDefinition extends AbstractBeanDefinition {}

/** @java org.springframework.beans.factory.support */
export class ChildBeanDefinition extends AbstractBeanDefinition {
  constructor(parentName: string, properties?: MutablePropertyValues | null) {
    super();
    this.parentName = parentName;
    if (properties) this.properties = properties;
  }
}

/**
 * A definition that stands alone, or one merged with its parents.
 * @java org.springframework.beans.factory.support
 */
export class RootBeanDefinition extends AbstractBeanDefinition {
  #managedElsewhere?: Set<string>;

  constructor(beanClass?: ClassLike | string, supplier?: () => unknown);
  constructor(
    beanClass: ClassLike | string,
    args: ConstructorArgumentValues | null,
    properties: MutablePropertyValues | null,
  );
  constructor(
    beanClass?: ClassLike | string,
    second?: (() => unknown) | ConstructorArgumentValues | null,
    properties?: MutablePropertyValues | null,
  ) {
    super();
    if (typeof beanClass === 'string') this.className = beanClass;
    else if (beanClass) this.setBeanClass(beanClass);
    if (typeof second === 'function') this.supplier = second;
    else if (second) this.arguments = second;
    if (properties) this.properties = properties;
  }

  /** A post-processor calls this method, so the factory will not call it again. */
  registerExternallyManagedInitMethod(name: string): void {
    (this.#managedElsewhere ??= new Set()).add(`init ${name}`);
  }
  isExternallyManagedInitMethod(name: string): boolean {
    return this.#managedElsewhere?.has(`init ${name}`) === true;
  }
  registerExternallyManagedDestroyMethod(name: string): void {
    (this.#managedElsewhere ??= new Set()).add(`destroy ${name}`);
  }
  isExternallyManagedDestroyMethod(name: string): boolean {
    return this.#managedElsewhere?.has(`destroy ${name}`) === true;
  }
}
