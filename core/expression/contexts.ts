import type { Method } from '../lang/index.ts';
import { DataBindingPropertyAccessor, ReflectivePropertyAccessor } from './accessors.ts';
import type {
  BeanResolver,
  EvaluationContext,
  IndexAccessor,
  OperatorOverloader,
  PlugIns,
  PropertyAccessor,
  TypeLocator,
} from './contracts.ts';
import type { Reach } from './evaluation/members.ts';
import { fail } from './exceptions.ts';
import { StandardTypeLocator } from './resolvers.ts';
import { TypedValue } from './typed-value.ts';

interface Settings {
  root: TypedValue;
  reach: Reach | null;
  propertyAccessors: PropertyAccessor[];
  indexAccessors: IndexAccessor[];
  typeLocator: TypeLocator;
  isAssignmentEnabled: boolean;
  beanResolver?: BeanResolver;
  operatorOverloader?: OperatorOverloader;
}

/** What the two contexts share. They differ only in their settings, and in who may change them. */
export abstract class ContextWithSettings implements EvaluationContext {
  /** @internal */
  protected readonly settings: Settings;
  /** @internal */
  plugIns?: PlugIns;
  readonly #variables = new Map<string, unknown>();

  /** @internal */
  constructor(settings: Settings) {
    this.settings = settings;
  }

  /** @internal */
  get reach(): Reach | null {
    return this.settings.reach;
  }

  getRootObject(): TypedValue {
    return this.settings.root;
  }

  getPropertyAccessors(): PropertyAccessor[] {
    return this.settings.propertyAccessors;
  }

  getIndexAccessors(): IndexAccessor[] {
    return this.settings.indexAccessors;
  }

  getBeanResolver(): BeanResolver | null {
    return this.settings.beanResolver ?? null;
  }

  getTypeLocator(): TypeLocator {
    return this.settings.typeLocator;
  }

  getOperatorOverloader(): OperatorOverloader | null {
    return this.settings.operatorOverloader ?? null;
  }

  isAssignmentEnabled(): boolean {
    return this.settings.isAssignmentEnabled;
  }

  setVariable(name: string, value: unknown): void {
    this.#variables.set(name, value);
  }

  lookupVariable(name: string): unknown {
    return this.#variables.get(name) ?? null;
  }
}

/**
 * A context with the whole of SpEL: types, constructors, methods and assignment.
 * @java org.springframework.expression.spel.support
 */
export class StandardEvaluationContext extends ContextWithSettings {
  constructor();
  constructor(rootObject: unknown);
  constructor(rootObject: unknown = null) {
    super({
      root: new TypedValue(rootObject),
      reach: 'all',
      propertyAccessors: [new ReflectivePropertyAccessor()],
      indexAccessors: [],
      typeLocator: new StandardTypeLocator(),
      isAssignmentEnabled: true,
    });
  }

  setRootObject(rootObject: unknown): void {
    this.settings.root = new TypedValue(rootObject);
  }

  setVariables(variables: Map<string, unknown>): void {
    for (const [name, value] of variables) this.setVariable(name, value);
  }

  /** Makes a static method, or a plain function, callable as `#name(…)`. */
  registerFunction(name: string, method: Method | ((...args: never[]) => unknown)): void {
    this.setVariable(name, method);
  }

  setPropertyAccessors(propertyAccessors: PropertyAccessor[]): void {
    this.settings.propertyAccessors = propertyAccessors;
  }

  /** It is asked before the accessor that uses reflection. */
  addPropertyAccessor(accessor: PropertyAccessor): void {
    this.settings.propertyAccessors.splice(-1, 0, accessor);
  }

  removePropertyAccessor(accessor: PropertyAccessor): boolean {
    const index = this.settings.propertyAccessors.indexOf(accessor);
    return index >= 0 && this.settings.propertyAccessors.splice(index, 1).length > 0;
  }

  addIndexAccessor(accessor: IndexAccessor): void {
    this.settings.indexAccessors.push(accessor);
  }

  setBeanResolver(beanResolver: BeanResolver): void {
    this.settings.beanResolver = beanResolver;
  }

  setTypeLocator(typeLocator: TypeLocator): void {
    this.settings.typeLocator = typeLocator;
  }

  setOperatorOverloader(operatorOverloader: OperatorOverloader): void {
    this.settings.operatorOverloader = operatorOverloader;
  }
}

/**
 * A context for data binding. It has no types, constructors or beans, and no methods unless they are asked for.
 * @java org.springframework.expression.spel.support
 */
export class SimpleEvaluationContext extends ContextWithSettings {
  static forPropertyAccessors(...accessors: PropertyAccessor[]): SimpleEvaluationContextBuilder {
    return new SimpleEvaluationContextBuilder(accessors);
  }

  static forReadOnlyDataBinding(): SimpleEvaluationContextBuilder {
    return new SimpleEvaluationContextBuilder([
      DataBindingPropertyAccessor.forReadOnlyAccess(),
    ]).withAssignmentDisabled();
  }

  static forReadWriteDataBinding(): SimpleEvaluationContextBuilder {
    return new SimpleEvaluationContextBuilder([DataBindingPropertyAccessor.forReadWriteAccess()]);
  }
}

/** @java org.springframework.expression.spel.support.SimpleEvaluationContext$Builder */
export class SimpleEvaluationContextBuilder {
  readonly #settings: Settings;
  /** @internal */
  plugIns?: PlugIns;

  /** @internal */
  constructor(propertyAccessors: PropertyAccessor[]) {
    this.#settings = {
      root: TypedValue.NULL,
      reach: null,
      propertyAccessors,
      indexAccessors: [],
      typeLocator: {
        findType: (name) =>
          fail(
            `A SimpleEvaluationContext does not allow references to types, such as ${name}. Use a StandardEvaluationContext.`,
          ),
      },
      isAssignmentEnabled: true,
    };
  }

  withInstanceMethods(): SimpleEvaluationContextBuilder {
    this.#settings.reach = 'data';
    return this;
  }

  withAssignmentDisabled(): SimpleEvaluationContextBuilder {
    this.#settings.isAssignmentEnabled = false;
    return this;
  }

  withIndexAccessors(...indexAccessors: IndexAccessor[]): SimpleEvaluationContextBuilder {
    this.#settings.indexAccessors = indexAccessors;
    return this;
  }

  withRootObject(rootObject: unknown): SimpleEvaluationContextBuilder {
    this.#settings.root = new TypedValue(rootObject);
    return this;
  }

  build(): SimpleEvaluationContext {
    return Object.assign(new SimpleEvaluationContext({ ...this.#settings }), { plugIns: this.plugIns });
  }
}
