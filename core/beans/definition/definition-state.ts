import type { AnnotatedElement, Class, ClassConstructor, Method, SourceRange } from '../../lang/index.ts';
import { NONE } from '../../lang/lists.ts';
import { AutowireCapableBeanFactory } from '../contracts/bean-factory.ts';
import { ConstructorArgumentValues } from './constructor-arguments.ts';
import { MutablePropertyValues } from './property-values.ts';
import type { BeanDefinitionHolder } from './values.ts';

export type MethodOverride = { method: string; source?: SourceRange } & (
  | { kind: 'lookup'; /** Null looks the bean up by the method's return type. */ bean: string | null }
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

/** The state of a definition, which the container reads and writes directly. Lists are replaced, never changed. */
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
  abstract: boolean = false;
  /** @internal */
  lazyInit: boolean | null = null;
  /** @internal */
  autowireMode: number = AutowireCapableBeanFactory.AUTOWIRE_NO;
  /** @internal */
  dependencyCheck: DependencyCheck = 'none';
  /** @internal */
  dependsOn: readonly string[] = NONE;
  /** @internal */
  autowireCandidate: boolean = true;
  /** @internal */
  defaultCandidate: boolean = true;
  /** @internal */
  primary: boolean = false;
  /** @internal */
  fallback: boolean = false;
  /** @internal */
  qualifiers: readonly CandidateQualifier[] = NONE;
  /** @internal */
  supplier: (() => unknown) | null = null;
  /** @internal */
  factoryBeanName: string | null = null;
  /** @internal */
  factoryMethodName: string | null = null;
  /** @internal Set when the method is known exactly, as for `@Bean`. Then only its overloads with that annotation count. */
  factoryMethods: readonly Method[] | null = null;
  /** @internal Autowired even when the definition does not ask for it, as for `registerBean`. */
  preferredConstructors: readonly ClassConstructor[] | null = null;
  /** @internal Whether two constructors or methods that fit equally well are tolerated. */
  lenient: boolean = true;
  /** @internal */
  arguments: ConstructorArgumentValues = new ConstructorArgumentValues();
  /** @internal */
  properties: MutablePropertyValues = new MutablePropertyValues();
  /** @internal */
  methodOverrides: readonly MethodOverride[] = NONE;
  /** @internal */
  init: CallbackMethods | null = null;
  /** @internal */
  destroy: CallbackMethods | null = null;
  /** @internal Made by the container for its own use, so post-processors do not see it. */
  synthetic: boolean = false;
  /** @internal */
  role: number = 0;
  /** @internal */
  description: string | null = null;
  /** @internal */
  attributes: ReadonlyMap<string, unknown> | null = null;
  /** @internal The bean that this one stands before, as a scoped proxy does. */
  decorated: BeanDefinitionHolder | null = null;
  /** @internal The class or the `@Bean` method whose annotations declared it. */
  annotated: AnnotatedElement | null = null;
  /** @internal It has a condition whose code does not run here, so Spring may not have it at all. */
  isAssumed: boolean = false;
  /** @internal The element or annotation that declared it: `bean`, `util:list`, `@Component`. */
  origin: string = 'code';
  /** @internal */
  source?: SourceRange = undefined;
  /** @internal */
  attributeSources?: Partial<Record<DefinitionAttribute, SourceRange>> = undefined;
  /** @internal In a merged definition, the parent that each inherited attribute came from. */
  inherited?: Partial<Record<DefinitionAttribute, string>> = undefined;
}
