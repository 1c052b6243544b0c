import { aliasFor, findInHierarchy } from '../../annotations/index.ts';
import { mostSpecificMethod } from '../../aop/index.ts';
import type { BeanFactory, BeanFactoryAware, ConfigurableBeanFactory } from '../../beans/index.ts';
import {
  builtInAnnotation,
  isHollowObject,
  toClass,
  type AnnotatedElement,
  type AnnotationType,
  type Class,
  type ClassLike,
  type int,
  type Method,
} from '../../lang/index.ts';
import { Isolation, Propagation } from '../definition.ts';
import {
  NoRollbackRuleAttribute,
  RollbackRuleAttribute,
  RuleBasedTransactionAttribute,
  type TransactionAttribute,
} from './attribute.ts';
import type { TransactionAttributeSource } from './sources.ts';

const OF_EVERY_OBJECT = new Map([
  ...['toString', 'hashCode', 'getClass'].map((name) => [name, `${name}()`] as const),
  ['equals', 'equals(java.lang.Object)'],
]);
const isOfEveryObject = (method: Method): boolean =>
  OF_EVERY_OBJECT.has(method.getName()) && OF_EVERY_OBJECT.get(method.getName()) === method.signatureKey;
const INHERITED = { type: 'java.lang.annotation.Inherited', attributes: {} };

/** Runs a method, or each method of a class, in a transaction. It works only for calls that come through the proxy. */
export const Transactional: AnnotationType<{
  value?: string;
  transactionManager?: string;
  label?: string[];
  propagation?: Propagation;
  isolation?: Isolation;
  timeout?: int;
  timeoutString?: string;
  readOnly?: boolean;
  rollbackFor?: ClassLike[];
  rollbackForClassName?: string[];
  noRollbackFor?: ClassLike[];
  noRollbackForClassName?: string[];
}> = builtInAnnotation(
  'org.springframework.transaction.annotation.Transactional',
  {
    value: '',
    transactionManager: '',
    label: [],
    propagation: Propagation.REQUIRED,
    isolation: Isolation.DEFAULT,
    timeout: -1,
    timeoutString: '',
    readOnly: false,
    rollbackFor: [],
    rollbackForClassName: [],
    noRollbackFor: [],
    noRollbackForClassName: [],
  },
  aliasFor('value', 'transactionManager'),
  INHERITED,
);

/** Jakarta's `@Transactional`, whose value is the propagation. */
export const JakartaTransactional: AnnotationType<{
  value?: Propagation;
  rollbackOn?: ClassLike[];
  dontRollbackOn?: ClassLike[];
}> = builtInAnnotation(
  'jakarta.transaction.Transactional',
  { value: Propagation.REQUIRED, rollbackOn: [], dontRollbackOn: [] },
  INHERITED,
);

/**
 * Reads `@Transactional`: on the method, or else on the class that declares it, or else on their interfaces.
 * @java org.springframework.transaction.annotation
 */
export class AnnotationTransactionAttributeSource implements TransactionAttributeSource, BeanFactoryAware {
  readonly #known = new WeakMap<AnnotatedElement, TransactionAttribute | null>();
  readonly #defaultRules: RollbackRuleAttribute[] = [];
  #factory?: ConfigurableBeanFactory;

  constructor(private publicMethodsOnly: boolean = true) {}

  setPublicMethodsOnly(publicOnly: boolean): void {
    this.publicMethodsOnly = publicOnly;
  }
  setRollbackOnAllExceptions(all: boolean): void {
    if (all) this.addDefaultRollbackRule(new RollbackRuleAttribute('java.lang.Exception'));
  }
  addDefaultRollbackRule(rule: RollbackRuleAttribute): void {
    this.#defaultRules.push(rule);
  }
  setBeanFactory(factory: BeanFactory): void {
    this.#factory = factory as ConfigurableBeanFactory;
  }

  getTransactionAttribute(method: Method, targetClass: Class | null): TransactionAttribute | null {
    if (isOfEveryObject(method) || (this.publicMethodsOnly && !method.isPublic())) return null;
    const specific = mostSpecificMethod(method, targetClass);
    for (const element of [specific, specific.getDeclaringClass(), method, method.getDeclaringClass()]) {
      if (!this.#known.has(element)) this.#known.set(element, this.#springs(element) ?? this.#jakartas(element));
      const attribute = this.#known.get(element);
      if (attribute) return attribute;
    }
    return null;
  }

  #springs(element: AnnotatedElement): TransactionAttribute | null {
    const given = findInHierarchy(element, Transactional)?.attributes;
    if (!given) return null;
    const attribute = this.#attribute(
      given.propagation,
      [...given.rollbackFor, ...given.rollbackForClassName],
      [...given.noRollbackFor, ...given.noRollbackForClassName],
    );
    const resolved = (text: string): string => this.#factory?.resolveEmbeddedValue(text) ?? text;
    attribute.setIsolationLevelName(`ISOLATION_${given.isolation}`);
    attribute.setTimeoutString(given.timeoutString ? resolved(given.timeoutString) : String(given.timeout));
    attribute.setLabels(given.label.map(resolved));
    attribute.setReadOnly(given.readOnly);
    attribute.setQualifier(given.value && resolved(given.value));
    return attribute;
  }

  #jakartas(element: AnnotatedElement): TransactionAttribute | null {
    const given = findInHierarchy(element, JakartaTransactional)?.attributes;
    return given ? this.#attribute(given.value, given.rollbackOn, given.dontRollbackOn) : null;
  }

  #attribute(
    propagation: string,
    rollbacks: (Class | string)[],
    commits: (Class | string)[],
  ): RuleBasedTransactionAttribute {
    const attribute = new RuleBasedTransactionAttribute();
    attribute.setPropagationBehaviorName(`PROPAGATION_${propagation}`);
    attribute.setRollbackRules([
      ...rollbacks.map((each) => new RollbackRuleAttribute(each as Class)),
      ...commits.map((each) => new NoRollbackRuleAttribute(each as Class)),
      ...this.#defaultRules,
    ]);
    return attribute;
  }
}

/** One that reads annotations, and that code which does not run here would have made, is played by a real one. */
export function playedSource(source: TransactionAttributeSource): TransactionAttributeSource {
  const isPlayed = isHollowObject(source) && toClass(AnnotationTransactionAttributeSource).isInstance(source);
  return isPlayed ? new AnnotationTransactionAttributeSource() : source;
}
