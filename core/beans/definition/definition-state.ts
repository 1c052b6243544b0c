import type { AnnotatedElement, Class, ClassConstructor, Method, SourceRange, Type } from '../../lang/index.ts';
import { AutowireCapableBeanFactory } from '../contracts/bean-factory.ts';
import { ConstructorArgumentValues } from './constructor-arguments.ts';
import { MutablePropertyValues } from './property-values.ts';
import type { BeanDefinitionHolder } from './values.ts';

export type MethodOverride = { method: string; source?: SourceRange } & (
  | {
      kind: 'lookup';
      /** Null looks the bean up by the method's return type. */ bean: string | null;
      /** The one overload that is meant, if its language tells them apart. */
      key?: string;
    }
  | { kind: 'replace'; replacer: string; argumentTypes: string[] }
  | { kind: 'intercept'; intercept(call: InterceptedCall): unknown }
);

/** A call of a method that a plug-in has taken over, as a configuration class does with its `@Bean` methods. */
export interface InterceptedCall {
  target: unknown;
  args: unknown[];
  /** Runs the method's own body. */
  proceed(): unknown;
  /** Where the call is written, when it is read from a body that does not run. */
  source?: SourceRange;
}

/** `<qualifier>`. `type` is the full or the simple name of an annotation. */
export interface CandidateQualifier {
  type: string;
  attributes: Map<string, unknown>;
}

/** An init or destroy method. One that comes from a file's default need not exist. */
export interface CallbackMethods {
  names: string[];
  required: boolean;
}

export type DependencyCheck = 'none' | 'objects' | 'simple' | 'all';

/** The attributes that can be told apart in the source, by the names that XML gives them. */
export type DefinitionAttribute =
  | 'class'
  | 'parent'
  | 'scope'
  | 'lazy-init'
  | 'autowire'
  | 'depends-on'
  | 'init-method'
  | 'destroy-method'
  | 'factory-bean'
  | 'factory-method';

/** What most definitions leave as it is. It never changes, so definitions and their merged copies can share one. */
export interface DefinitionOptions {
  readonly abstract: boolean;
  readonly autowireMode: number;
  readonly dependencyCheck: DependencyCheck;
  readonly dependsOn: readonly string[];
  readonly autowireCandidate: boolean;
  readonly defaultCandidate: boolean;
  readonly primary: boolean;
  readonly fallback: boolean;
  readonly qualifiers: readonly CandidateQualifier[];
  /** Set when the method is known exactly, as for `@Bean`. Then only its overloads with that annotation count. */
  readonly factoryMethods: readonly Method[] | null;
  /** Autowired even when the definition does not ask for it, as for `registerBean`. */
  readonly preferredConstructors: readonly ClassConstructor[] | null;
  /** Whether two constructors or methods that fit equally well are tolerated. */
  readonly lenient: boolean;
  readonly methodOverrides: readonly MethodOverride[];
  /** Made by the container for its own use, so post-processors do not see it. */
  readonly synthetic: boolean;
  readonly role: number;
  readonly description: string | null;
  readonly attributes: ReadonlyMap<string, unknown> | null;
  /** The bean that this one stands before, as a scoped proxy does. */
  readonly decorated: BeanDefinitionHolder | null;
  /** It has a condition whose code does not run here, so Spring may not have it at all. */
  readonly isAssumed: boolean;
  /** The bean's type with its generic arguments, where code has stated it. */
  readonly targetType?: Type;
}

const USUAL_OPTIONS: DefinitionOptions = {
  abstract: false,
  autowireMode: AutowireCapableBeanFactory.AUTOWIRE_NO,
  dependencyCheck: 'none',
  dependsOn: [],
  autowireCandidate: true,
  defaultCandidate: true,
  primary: false,
  fallback: false,
  qualifiers: [],
  factoryMethods: null,
  preferredConstructors: null,
  lenient: true,
  methodOverrides: [],
  synthetic: false,
  role: 0,
  description: null,
  attributes: null,
  decorated: null,
  isAssumed: false,
};

/** The state of a definition, which the container reads and writes directly. */
export class DefinitionState {
  /** @internal */
  className: string | null = null;
  /** @internal */
  beanClass: Class | null = null;
  /** @internal */
  parentName: string | null = null;
  /** @internal Empty until it is set or inherited. */
  scope: string = '';
  /** @internal */
  lazyInit: boolean | null = null;
  /** @internal */
  supplier: (() => unknown) | null = null;
  /** @internal */
  factoryBeanName: string | null = null;
  /** @internal */
  factoryMethodName: string | null = null;
  /** @internal */
  init: CallbackMethods | null = null;
  /** @internal */
  destroy: CallbackMethods | null = null;
  /** @internal */
  options: DefinitionOptions = USUAL_OPTIONS;
  /** @internal The class or the `@Bean` method whose annotations declared it. */
  annotated: AnnotatedElement | null = null;
  /** @internal The element or annotation that declared it: `bean`, `util:list`, `@Component`. */
  origin: string = 'code';
  /** @internal */
  source?: SourceRange = undefined;
  /** @internal */
  attributeSources?: Partial<Record<DefinitionAttribute, SourceRange>> = undefined;
  /** @internal In a merged definition, the parent that each inherited attribute came from. */
  inherited?: Partial<Record<DefinitionAttribute, string>> = undefined;
  // Most definitions have only one of these two, so each is made when it is first asked for.
  #arguments: ConstructorArgumentValues | null = null;
  #properties: MutablePropertyValues | null = null;

  /** @internal */
  setOptions(changes: Partial<DefinitionOptions>): void {
    let name: keyof DefinitionOptions;
    for (name in changes) if (changes[name] !== this.options[name]) this.options = { ...this.options, ...changes };
  }

  /** @internal */
  get arguments(): ConstructorArgumentValues {
    return (this.#arguments ??= new ConstructorArgumentValues());
  }
  /** @internal */
  set arguments(values: ConstructorArgumentValues) {
    this.#arguments = values;
  }
  /** @internal */
  get hasArguments(): boolean {
    return this.#arguments !== null && !this.#arguments.isEmpty();
  }

  /** @internal */
  get properties(): MutablePropertyValues {
    return (this.#properties ??= new MutablePropertyValues());
  }
  /** @internal */
  set properties(values: MutablePropertyValues) {
    this.#properties = values;
  }
  /** @internal */
  get hasProperties(): boolean {
    return this.#properties !== null && !this.#properties.isEmpty();
  }
}
