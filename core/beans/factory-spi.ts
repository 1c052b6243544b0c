import type { Class, Method, Type } from '../lang/index.ts';
import type { ContextId } from '../trace/index.ts';
import type { AutowireCandidateResolver } from './autowire/candidate-resolver.ts';
import { namesOfType } from './autowire/candidates.ts';
import { DependencyDescriptor } from './autowire/dependency-descriptor.ts';
import { sortBeans } from './autowire/ordering.ts';
import { BeanProvider } from './autowire/provider.ts';
import type { ObjectProvider } from './contracts/scope.ts';
import type { BeanExpressionResolver } from './contracts/values.ts';
import type { SimpleTypeConverter } from './conversion/type-converter.ts';
import type { DefaultListableBeanFactory } from './default-listable-bean-factory.ts';
import type { BeanDefinition } from './definition/bean-definition.ts';
import type { MergedDefinition } from './definition/merged-definition.ts';
import type { FactoryParts } from './factory-parts.ts';
import type { Injection, Request } from './request.ts';
import type { Steps } from './steps.ts';
import { Survey } from './survey.ts';
import type { UnseenCode } from './unseen.ts';

/** A bean that is being created, and what asked for it. */
export interface BeanInCreation {
  readonly name: string;
  readonly definition: MergedDefinition;
  readonly request: Request;
}

/**
 * What a factory offers its plug-ins beyond its public methods, as `factory.spi`. Use a public method where one does the
 * job. These differ in that they say why a bean is wanted, answer without throwing, or serve the trace and the survey.
 */
export class FactorySpi {
  readonly #parts: FactoryParts;
  /** The number by which the trace knows this factory. */
  readonly contextId: ContextId;
  /** What is known of the code that belongs to the project but does not run here. */
  readonly unseen: UnseenCode;
  readonly typeConverter: SimpleTypeConverter;

  constructor(parts: FactoryParts) {
    this.#parts = parts;
    this.contextId = parts.trace.context;
    this.unseen = parts.unseen;
    this.typeConverter = parts.converter;
  }

  // Definitions, for reading only. `getBeanDefinition` is for editing, and makes the factory merge them again.

  definitions(): [name: string, definition: BeanDefinition][] {
    return this.#parts.definitions.entries();
  }
  findDefinition(name: string): BeanDefinition | undefined {
    return this.#parts.definitions.find(name);
  }
  /** It follows aliases, and looks in the ancestors too. */
  findMergedDefinition(name: string): MergedDefinition | undefined {
    return this.#parts.lookup.definitionOf(name);
  }
  /** The bean's class or the return type of its factory method, with generic arguments. */
  declaredType(name: string): Type | null {
    const definition = this.findMergedDefinition(name);
    return definition ? this.#parts.types.declaredType(name, definition) : null;
  }

  // Names

  /** This factory, and then its ancestors. */
  hierarchy(): DefaultListableBeanFactory[] {
    const { factory, parent } = this.#parts;
    return [factory, ...(parent?.factory.spi.hierarchy() ?? [])];
  }
  /** Without `&`, and with aliases followed. */
  canonicalName(name: string): string {
    return this.#parts.canonical(name);
  }
  aliases(): [alias: string, name: string][] {
    return this.#parts.aliases.entries();
  }
  /** The bean that a name may be a misspelling of. */
  nearestBeanName(name: string): string | undefined {
    return this.#parts.nearestBeanName(name);
  }
  beanNamesForGenericType(type: Type, includeNonSingletons?: boolean, allowEagerInit?: boolean): string[] {
    return namesOfType(this.#parts, type, includeNonSingletons, allowEagerInit);
  }
  beanNamesIncludingAncestors(type: Class, allowEagerInit?: boolean): string[] {
    return this.#parts.types.namesWithAncestors(type, allowEagerInit);
  }
  /** The bean that `getBean(type)` would give. It throws what that would. */
  resolveBeanName(type: Class): string {
    return this.#parts.autowirer.nameForType(type.type);
  }
  /** The same, but null when there is none, or no way to choose. */
  findBeanName(type: Class): string | null {
    return this.#parts.autowirer.findNameForType(type.type, true);
  }

  // Beans. The request tells the trace why the bean is wanted, and a null bean is given as null.

  getBean(name: string, request: Request): unknown {
    return this.#parts.lookup.get(name, request);
  }
  /** For a call of the bean's own `@Bean` method, which may come while the bean waits for its configuration class. */
  getBeanForMethodCall(name: string, request: Request, args: unknown[] | null): unknown {
    const { path, lookup } = this.#parts;
    return path.whileWaitingForFactory(name, () => lookup.get(name, request, args));
  }
  getBeanProvider(type: Type): ObjectProvider<unknown> {
    return new BeanProvider(this.#parts, new DependencyDescriptor(type), null);
  }
  resolveDependency(descriptor: DependencyDescriptor, injection: Injection): Steps<unknown> {
    return this.#parts.autowirer.resolveDependency(descriptor, injection);
  }
  resolveBeanByName(name: string, injection: Injection): Steps<unknown> {
    return this.#parts.lookup.reference(name, injection);
  }
  /** @throws BeanNotOfRequiredTypeException if the bean is not of the type and cannot be converted to it */
  adaptBeanInstance<T>(name: string, bean: unknown, type: Class<T>): T {
    return this.#parts.asRequired(name, bean, type);
  }
  /** By `@Order` on each bean's factory method, or else by what the bean itself says. */
  sortBeans(beans: ReadonlyMap<string, unknown>): unknown[] {
    return sortBeans(this.#parts, beans, true);
  }

  // Creation

  /** The creation of that bean, or with no name, the innermost one. */
  inCreation(name?: string): BeanInCreation | undefined {
    const { path } = this.#parts;
    return name === undefined ? path.innermost : path.find(name);
  }
  /** It lets a configuration class tell the container's call of a `@Bean` method from its own. */
  get currentlyInvokedFactoryMethod(): Method | null {
    return this.#parts.invokedFactoryMethod;
  }
  afterSingletonsInstantiated(listener: () => void): void {
    this.#parts.afterStartup.push(listener);
  }

  // Text

  /** Replaces placeholders, and tells the trace where they are written. */
  resolveEmbeddedValue(text: string, where: Pick<Injection, 'bean' | 'source'>): string | null {
    return this.#parts.texts.replacePlaceholders(text, where);
  }
  /** Evaluates the `#{…}` in a text that belongs to no definition. */
  evaluate(text: string): unknown {
    return this.#parts.texts.evaluate(text, undefined);
  }

  // What a context and annotation support install

  get beanExpressionResolver(): BeanExpressionResolver | null {
    return this.#parts.texts.expressionResolver;
  }
  set beanExpressionResolver(resolver: BeanExpressionResolver | null) {
    this.#parts.texts.expressionResolver = resolver;
  }
  get autowireCandidateResolver(): AutowireCandidateResolver | null {
    return this.#parts.candidateResolver;
  }
  set autowireCandidateResolver(resolver: AutowireCandidateResolver | null) {
    this.#parts.candidateResolver = resolver;
  }
  /** Whether `Ordered` and `@Order` sort an injected list. */
  get sortsInjectedLists(): boolean {
    return this.#parts.sortsInjectedLists;
  }
  set sortsInjectedLists(sorts: boolean) {
    this.#parts.sortsInjectedLists = sorts;
  }
  copyConfigurationFrom(other: DefaultListableBeanFactory): void {
    this.#parts.copySettingsOf(other.spi.#parts);
  }

  // The trace

  /** Shows that a bean which a plug-in fetched has been handed over. */
  traceInjection(injection: Injection, name: string, bean: unknown): void {
    this.#parts.trace.addTarget(injection, name, bean);
    injection.deliver(bean);
  }
  /** Shows a bean's fields, if they have changed. */
  traceState(name: string, bean: unknown): void {
    this.#parts.trace.state(name, bean);
  }
  /** Shows each definition that has changed, as the work of `by`. */
  traceDefinitionChanges(by: string): void {
    this.#parts.trace.changesBy(by);
  }

  // The survey

  /** Until it is ended, no failure is final. One that `triesAll` creates each bean once, whatever its scope. */
  beginSurvey(triesAll: boolean): { readonly hasFailed: boolean; end(): void } {
    return (this.#parts.survey = new Survey(this.#parts, triesAll));
  }
  /** Whether beans are being created that nothing has asked for. */
  get triesAllBeans(): boolean {
    return this.#parts.survey?.triesAll ?? false;
  }
  /** Throws, except in a survey: there it notes the error, and gives an unknown object to go on with. */
  tolerate(bean: string | undefined, error: unknown): unknown {
    return this.#parts.tolerate(bean, error);
  }
}
