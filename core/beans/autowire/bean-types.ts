import {
  ClassLoader,
  classOf,
  getClass,
  NUMBER,
  OBJECT,
  UNKNOWN_CLASS,
  type Class,
  type Type,
} from '../../lang/index.ts';
import type { FactoryBean } from '../contracts/callbacks.ts';
import { factoryMethodsOf } from '../creation/factory-methods.ts';
import { isFactoryBean } from '../creation/products.ts';
import type { MergedDefinition } from '../definition/merged-definition.ts';
import { isFactoryName } from '../definition/names.ts';
import {
  BeanDefinitionStoreException,
  CannotLoadBeanClassException,
  NoSuchBeanDefinitionException,
} from '../exceptions.ts';
import type { FactoryParts } from '../factory-parts.ts';
import { missingBean } from '../failures.ts';
import { describe } from './candidates.ts';
import { genericResult, productTypeOf } from './factory-bean-types.ts';
import { TypeIndex } from './type-index.ts';

const CROWD = 100;

/** What type each bean is or will be, told without making it wherever that is possible. */
export class BeanTypes {
  readonly #index = new TypeIndex(
    (name) => this.#indexedTypes(name),
    (name) => this.#labelsOf(name),
  );
  /** Objects that were registered as they are. They come after the definitions. */
  readonly #registered = new Set<string>();
  readonly #predicting = new Set<MergedDefinition>();
  /** What code was told about each type since the definitions were frozen: of the singletons, and of all beans. */
  readonly #answers = new Map<Class, Record<number, string[] | undefined>>();

  constructor(private readonly parts: FactoryParts) {}

  add(name: string): void {
    this.#answers.clear();
    this.#registered.delete(name);
    this.#index.add(name);
  }

  addSingleton(name: string): void {
    this.#answers.clear();
    if (this.parts.definitions.has(name)) this.#index.refresh(name);
    else this.#registered.add(name);
  }

  remove(name: string): void {
    this.#index.remove(name);
  }

  forget(name: string): void {
    this.#answers.clear();
    this.#registered.delete(name);
    this.#index.refresh(name);
  }

  /** Its definition may have been edited. */
  reconsider(name: string): void {
    this.#answers.clear();
    this.#index.refresh(name);
  }

  forgetAll(): void {
    this.#answers.clear();
    this.#index.refreshAll();
  }

  singletonMade(bean: unknown): void {
    if (this.#answers.size === 0 || bean === null) return;
    for (const type of getClass(bean).supertypes()) this.#answers.delete(type);
  }

  /** An instance may be of more types than its definition promised. */
  created(name: string, bean: unknown): void {
    if (bean !== null) this.#index.refresh(name, typeof bean === 'object' ? getClass(bean) : undefined);
  }

  /** The class, or what the factory method returns. */
  declaredType(name: string, definition: MergedDefinition): Type | null {
    if (definition.declaredType !== undefined) return definition.declaredType;
    if (definition.options.targetType) return definition.options.targetType;
    if (!definition.factoryMethodName)
      return (definition.declaredType = this.parts.definitions.classOf(name, definition)?.type ?? null);
    if (this.#predicting.has(definition)) return null;
    this.#predicting.add(definition);
    try {
      const type = this.#returnType(name, definition);
      return type && (definition.declaredType = type);
    } finally {
      this.#predicting.delete(definition);
    }
  }

  #factoryType(factoryName: string, definition: MergedDefinition): Class | null {
    const { parts } = this;
    const name = parts.canonical(factoryName);
    if (parts.ownerOf(name)) return this.typeOf(factoryName, false);
    // Whether it is really missing is said when the bean is made.
    if (parts.survey || parts.unseen.scan || parts.texts.isUnknown(name)) return parts.loader.resolve(UNKNOWN_CLASS);
    throw missingBean(parts, name, name, definition.sourceOf('factory-bean'));
  }

  #returnType(name: string, definition: MergedDefinition): Type | null {
    const { factoryBeanName } = definition;
    const owner = factoryBeanName
      ? this.#factoryType(factoryBeanName, definition)
      : this.parts.definitions.classOf(name, definition);
    if (!owner) return null;
    const needed = definition.arguments.getArgumentCount();
    const methods = factoryMethodsOf(definition, owner).filter(
      (method) => method.getParameterCount() >= needed && !(factoryBeanName && method.isStatic()),
    );
    if (methods.length === 0) return owner.hasUnknownMembers() ? this.parts.loader.resolve(UNKNOWN_CLASS).type : null;
    const [first, ...others] = methods.map((method) => method.getGenericReturnType(owner));
    if (others.length === 0 && methods[0].descriptor.typeParameters && first.open)
      return genericResult(this.parts, definition, methods[0]);
    if (others.every((other) => other.raw === first.raw)) return first;
    return (
      first.raw.hierarchy().find((common) => others.every((other) => common.isAssignableFrom(other.raw)))?.type ?? null
    );
  }

  /** What an instance will be, as far as the post-processors can say. For a FactoryBean, the factory. */
  predict(name: string, definition: MergedDefinition): Class | null {
    const type =
      (definition.factoryMethodName || definition.supplier ? definition.instanceClass : null) ??
      this.declaredType(name, definition)?.raw;
    if (!type || definition.options.synthetic) return type ?? null;
    return this.parts.processors.predictType(type, name) ?? type;
  }

  isFactoryBean(name: string): boolean {
    const bean = this.#instance(name);
    if (bean !== undefined) return isFactoryBean(bean);
    const type = this.declaredType(name, this.parts.definitions.merged(name));
    return type !== null && classOf<FactoryBean>().isAssignableFrom(type.raw);
  }

  /** The class of what `getBean(requested)` gives. `mayInit` lets a FactoryBean be made to ask it. */
  typeOf(requested: string, mayInit: boolean): Class | null {
    const { parts } = this;
    const name = parts.canonical(requested);
    const bean = this.#instance(name);
    if (bean != null)
      return isFactoryBean(bean) && !isFactoryName(requested) ? parts.products.typeOf(bean) : getClass(bean);
    if (!parts.definitions.has(name)) {
      if (bean === null) return null;
      const owner = parts.inheritedOwnerOf(name);
      if (!owner && parts.unseen.isAssumed(name)) return parts.loader.resolve(UNKNOWN_CLASS);
      if (!owner) throw missingBean(parts, name);
      return owner.types.typeOf(isFactoryName(requested) ? `&${name}` : name, mayInit);
    }
    const definition = parts.definitions.merged(name);
    const type = this.predict(name, definition);
    const isFactory = type !== null && classOf<FactoryBean>().isAssignableFrom(type);
    if (isFactoryName(requested)) return isFactory ? type : null;
    return isFactory ? this.#productType(name, definition, mayInit) : type;
  }

  #productType(name: string, definition: MergedDefinition, mayInit: boolean): Class | null {
    const behind = definition.options.decorated?.beanName;
    if (behind && this.parts.definitions.has(behind)) return this.typeOf(behind, mayInit);
    return productTypeOf(this.parts, name, definition, mayInit);
  }

  matches(requested: string, type: Class, mayInit: boolean): boolean {
    const name = this.parts.canonical(requested);
    const bean = this.#instance(name);
    if (bean === null && !this.parts.definitions.has(name)) return false;
    if (bean != null && isFactoryBean(bean) === isFactoryName(requested)) {
      // One number plays several Java classes, so its definition says which it is.
      const declared =
        typeof bean === 'object' || getClass(bean).descriptor.origin === 'generated'
          ? undefined
          : this.parts.definitions.find(name) && this.declaredType(name, this.parts.definitions.merged(name))?.raw;
      const isExact = declared && declared.getName() !== OBJECT && declared.getName() !== NUMBER;
      return isExact ? type.isAssignableFrom(declared) : type.isInstance(bean);
    }
    if (bean !== undefined && isFactoryName(requested)) return false;
    const actual = this.typeOf(requested, mayInit);
    return actual !== null && (type.isAssignableFrom(actual) || type.isSameAs(actual));
  }

  /**
   * The beans of this factory that are of a type, in the order of registration. A FactoryBean itself is `&name`. With
   * `labels`, it may leave out those that have none of them.
   */
  namesFor(type: Class, includeNonSingletons: boolean = true, mayInit: boolean = true, labels?: string[]): string[] {
    const { singletons, survey } = this.parts;
    const listed = this.#listed(type, labels);
    const names: string[] = [];
    for (const name of this.#registered.size > 0 ? [...listed, ...this.#registered] : listed) {
      try {
        const match = this.#match(name, type, includeNonSingletons, mayInit || singletons.has(name));
        if (match) names.push(match);
      } catch (error) {
        const isBroken = error instanceof CannotLoadBeanClassException || error instanceof BeanDefinitionStoreException;
        // Before placeholders are replaced, a class or a parent may not be known yet.
        if (isBroken ? mayInit && !survey : !(error instanceof NoSuchBeanDefinitionException)) throw error;
      }
    }
    return names;
  }

  #listed(type: Class, labels?: string[]): string[] {
    const { candidateResolver, definitions, processors } = this.parts;
    if (processors.mayChangeTypes) return definitions.names();
    // Until the definitions are frozen, a post-processor may give them other qualifiers.
    if (labels && candidateResolver && definitions.isFrozen) return this.#index.namesLabelled(labels);
    return type.getName() === OBJECT ? definitions.names() : this.#index.namesFor(type);
  }

  #labelsOf(name: string): string[] {
    const { parts } = this;
    return parts.candidateResolver?.labelsOf(describe(parts, name, parts.definitions.merged(name))) ?? [];
  }

  /** Spring repeats its first answer until a singleton of the type is made, whatever else it has learned since. */
  answerFor(type: Class, includeNonSingletons: boolean, mayInit: boolean): string[] {
    if (!mayInit || !this.parts.definitions.isFrozen) return this.namesFor(type, includeNonSingletons, mayInit);
    const kind = Number(includeNonSingletons);
    const names = this.#answers.get(type)?.[kind] ?? this.namesFor(type, includeNonSingletons);
    this.#answers.set(type, { ...this.#answers.get(type), [kind]: names });
    return [...names];
  }

  /** Whether so many beans are of the type that going through them for each injection point would be slow. */
  isCrowded(type: Class): boolean {
    return this.#index.countOf(type) > CROWD;
  }

  /** With those of the ancestors that no nearer bean hides. */
  namesWithAncestors(type: Class, mayInit: boolean = true, labels?: string[]): string[] {
    const inherited = this.parts.parent?.types.namesWithAncestors(type, mayInit, labels) ?? [];
    const own = this.namesFor(type, true, mayInit, labels);
    return inherited.length === 0
      ? own
      : [...own, ...inherited.filter((name) => !this.parts.containsLocal(this.parts.canonical(name)))];
  }

  #match(name: string, type: Class, includeNonSingletons: boolean, mayInit: boolean): string | null {
    const { parts } = this;
    if (parts.aliases.has(name) || !parts.containsLocal(name)) return null;
    const definition = parts.definitions.has(name) ? parts.definitions.merged(name) : null;
    if (definition?.options.abstract || (!includeNonSingletons && definition?.isSingleton() === false)) return null;
    if (!this.isFactoryBean(name)) return this.matches(name, type, mayInit) ? name : null;
    if ((includeNonSingletons || mayInit) && this.matches(name, type, mayInit)) {
      if (includeNonSingletons || parts.factory.isSingleton(name)) return name;
    }
    return this.matches(`&${name}`, type, mayInit) ? `&${name}` : null;
  }

  /** The singleton, or what a cycle has been given of it. */
  #instance(name: string): unknown {
    const bean = this.parts.singletons.get(name);
    return bean === undefined ? this.parts.path.find(name)?.earlyReference : bean;
  }

  #indexedTypes(name: string): Class[] | null {
    try {
      const { definitions, processors } = this.parts;
      const evident = this.#instance(name) === undefined ? definitions.evidentClassOf(name) : null;
      if (evident) return isPredictable(evident) ? [evident, processors.predictType(evident, name) ?? evident] : null;
      const definition = definitions.merged(name);
      if (definition.options.abstract) return [];
      const declared = this.declaredType(name, definition)?.raw;
      const bean = this.#instance(name);
      // Until it is finished, a post-processor may yet give it other types.
      if (!declared || this.isFactoryBean(name) || (bean === undefined && this.parts.path.find(name))) return null;
      if (isNumber(declared) || (bean !== undefined && typeof bean !== 'object')) return null;
      return [declared, this.predict(name, definition) ?? declared, ...(bean == null ? [] : [getClass(bean)])];
    } catch {
      // The look-up itself decides whether a broken definition is an error.
      return null;
    }
  }
}

function isPredictable(type: Class): boolean {
  return type.isPlain() || (!isNumber(type) && !type.supertypes().has(classOf<FactoryBean>()));
}

/** One number plays several Java classes. */
function isNumber(type: Class): boolean {
  return type.boxed().supertypes().has(ClassLoader.builtIn.resolve(NUMBER));
}
