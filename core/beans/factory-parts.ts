import { ClassLoader, getClass, nearestName, type Class, type Method } from '../lang/index.ts';
import { Autowirer } from './autowire/autowirer.ts';
import { BeanTypes } from './autowire/bean-types.ts';
import type { AutowireCandidateResolver } from './autowire/candidate-resolver.ts';
import type { Scope } from './contracts/scope.ts';
import { describeWrongObject } from './conversion/mismatch.ts';
import { SimpleTypeConverter } from './conversion/type-converter.ts';
import { CreationPath } from './creation/creation.ts';
import { Creator } from './creation/creator.ts';
import { Lookup } from './creation/lookup.ts';
import { PostProcessors } from './creation/post-processors.ts';
import { Products } from './creation/products.ts';
import type { DefaultListableBeanFactory } from './default-listable-bean-factory.ts';
import { withoutFactoryPrefix } from './definition/names.ts';
import { BeanNotOfRequiredTypeException } from './exceptions.ts';
import { FactoryTrace } from './factory-trace.ts';
import { NullBean } from './null-bean.ts';
import { TypeMismatchException } from './properties/exceptions.ts';
import { Aliases } from './registry/aliases.ts';
import { Definitions } from './registry/definitions.ts';
import { Dependencies } from './registry/dependencies.ts';
import { Singletons } from './registry/singletons.ts';
import type { Survey } from './survey.ts';
import { Texts } from './texts.ts';
import { Unseen } from './unseen.ts';

const MAX_NAME_SEARCHES = 300;

/** The collaborators and settings of one bean factory. They are private to this folder: plug-ins have `FactorySpi`. */
export class FactoryParts {
  readonly loader: ClassLoader = ClassLoader.current;
  readonly aliases: Aliases = new Aliases();
  readonly definitions: Definitions = new Definitions(this);
  readonly singletons: Singletons = new Singletons(this);
  readonly dependencies: Dependencies = new Dependencies();
  readonly scopes = new Map<string, Scope>();
  readonly path: CreationPath = new CreationPath();
  readonly lookup: Lookup = new Lookup(this);
  readonly creator: Creator = new Creator(this);
  readonly products: Products = new Products(this);
  readonly processors: PostProcessors = new PostProcessors(this);
  readonly types: BeanTypes = new BeanTypes(this);
  readonly autowirer: Autowirer = new Autowirer(this);
  readonly converter: SimpleTypeConverter = new SimpleTypeConverter(() => this.loader);
  readonly texts: Texts = new Texts(this);
  readonly unseen: Unseen = new Unseen(this);
  readonly trace: FactoryTrace = new FactoryTrace(this);
  /** What autowiring by name or type leaves alone. */
  readonly ignoredTypes = new Set<Class>();
  readonly ignoredInterfaces = new Set<Class>();
  /** Called when the eager singletons are ready. */
  readonly afterStartup: (() => void)[] = [];
  readonly #innerNames = new Map<string, string>();
  #searches = 0;

  parent: FactoryParts | null = null;
  candidateResolver: AutowireCandidateResolver | null = null;
  /** Whether `Ordered` and `@Order` sort an injected list. Annotation support turns it on. */
  sortsInjectedLists: boolean = false;
  allowCircularReferences: boolean = true;
  allowRawInjectionDespiteWrapping: boolean = false;
  /** The factory method that the container is calling, so that a configuration class can tell that from its own calls. */
  invokedFactoryMethod: Method | null = null;
  survey: Survey | null = null;

  constructor(readonly factory: DefaultListableBeanFactory) {}

  copySettingsOf(other: FactoryParts): void {
    this.candidateResolver = other.candidateResolver;
    this.sortsInjectedLists = other.sortsInjectedLists;
    this.allowCircularReferences = other.allowCircularReferences;
    this.definitions.allowOverriding = other.definitions.allowOverriding;
    this.converter.conversionService = other.converter.conversionService;
    for (const [type, editor] of other.converter.editors) this.converter.addEditor(type, editor);
    for (const [name, scope] of other.scopes) this.scopes.set(name, scope);
    for (const [type, value] of other.autowirer.resolvable) this.autowirer.resolvable.set(type, value);
    for (const processor of [...other.processors.all]) this.processors.add(processor);
  }

  /** Without `&`, and with aliases followed. */
  canonical(name: string): string {
    return this.aliases.canonical(withoutFactoryPrefix(name));
  }

  scopeNamed(name: string): Scope | undefined {
    const scope = this.scopes.get(name);
    // A survey is in no request or conversation, so what a scope would offer to expressions is unknown.
    return scope && this.survey?.triesAll ? this.unseen.standInScope() : (scope ?? this.unseen.scope(name));
  }

  containsLocal(name: string): boolean {
    return this.definitions.has(name) || this.singletons.has(name);
  }

  /** The nearest factory that has a bean of that canonical name. */
  ownerOf(name: string): FactoryParts | null {
    if (this.containsLocal(name)) return this;
    return this.inheritedOwnerOf(name);
  }

  /** The same among its ancestors, each of which may know the name as an alias. */
  inheritedOwnerOf(name: string): FactoryParts | null {
    return this.parent?.ownerOf(this.parent.canonical(name)) ?? null;
  }

  /** The bean that a name may be a slip for. Each search reads every name, so only the first few hundred are made. */
  nearestBeanName(name: string): string | undefined {
    return ++this.#searches > MAX_NAME_SEARCHES ? undefined : nearestName(name, this.#knownNames());
  }

  #knownNames(): string[] {
    return [
      ...this.definitions.names(),
      ...this.aliases.entries().map(([alias]) => alias),
      ...(this.parent ? this.parent.#knownNames() : []),
    ];
  }

  /** Throws, except in a survey: there it notes the error, and gives an unknown object to go on with. */
  tolerate(bean: string | undefined, error: unknown): unknown {
    if (!this.survey) throw error;
    return this.survey.note(bean, error);
  }

  /** @throws BeanNotOfRequiredTypeException if the bean is not of the type and cannot be converted to it */
  asRequired<T>(name: string, bean: unknown, type: Class<T>): T {
    if (bean === null) return this.asRequired(name, new NullBean(), type);
    if (type.isInstance(bean)) return bean as T;
    try {
      return this.converter.convert(bean, type.type) as T;
    } catch (error) {
      if (!(error instanceof TypeMismatchException)) throw error;
      const actual = getClass(bean);
      throw new BeanNotOfRequiredTypeException(name, type, actual).diagnosed(
        describeWrongObject(actual, type, `'${name}'`),
      );
    }
  }

  /** An inner bean keeps its id unless another bean has it. `place` tells one inner bean from another. */
  claimInnerName(wanted: string, place: string): string {
    for (let attempt = 0; ; attempt++) {
      const name = attempt === 0 ? wanted : `${wanted}#${attempt}`;
      if (this.containsLocal(name) || (this.#innerNames.get(name) ?? place) !== place) continue;
      this.#innerNames.set(name, place);
      return name;
    }
  }
}
