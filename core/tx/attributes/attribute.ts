import { classOfThrown, nameOfThrown } from '../../aop/index.ts';
import {
  IllegalArgumentException,
  isChecked,
  toClass,
  type Class,
  type ClassLike,
  type int,
} from '../../lang/index.ts';
import { DefaultTransactionDefinition, type TransactionDefinition } from '../definition.ts';
import type { Judgement } from '../manager/participation.ts';

/**
 * What a method wants of a transaction, and which exceptions roll it back.
 * @java org.springframework.transaction.interceptor
 */
export interface TransactionAttribute extends TransactionDefinition {
  /** The name or the qualifier of its transaction manager. */
  getQualifier(): string | null;
  getLabels?(): string[];
  rollbackOn(exception: unknown): boolean;
}

/**
 * Rolls back on an exception of this class, or of one whose full name contains this text.
 * @java org.springframework.transaction.interceptor
 */
export class RollbackRuleAttribute {
  readonly #subject: string | Class;

  constructor(exceptionPattern: string);
  constructor(exceptionType: Class);
  constructor(subject: string | ClassLike) {
    this.#subject = typeof subject === 'string' ? subject : toClass(subject);
  }

  getExceptionName(): string {
    return typeof this.#subject === 'string' ? this.#subject : this.#subject.getName();
  }

  /** How many superclasses away the match is, or -1. */
  getDepth(exception: unknown): int {
    const subject = this.#subject;
    const chain = classOfThrown(exception).hierarchy().slice(0, -1);
    return chain.findIndex((type) =>
      typeof subject === 'string' ? type.getName().includes(subject) : type === subject,
    );
  }
}

/** @java org.springframework.transaction.interceptor */
export class NoRollbackRuleAttribute extends RollbackRuleAttribute {}

/**
 * Rolls back on unchecked exceptions, and commits on checked ones.
 * @java org.springframework.transaction.interceptor
 */
export class DefaultTransactionAttribute extends DefaultTransactionDefinition implements TransactionAttribute {
  #qualifier: string | null = null;
  #labels: string[] = [];

  setQualifier(qualifier: string | null): void {
    this.#qualifier = qualifier;
  }
  getQualifier(): string | null {
    return this.#qualifier;
  }
  setTimeoutString(seconds: string): void {
    this.setTimeout(Number(seconds));
  }
  setDescriptor(_descriptor: string): void {}
  setLabels(labels: string[]): void {
    this.#labels = labels;
  }

  getLabels(): string[] {
    return this.#labels;
  }
  rollbackOn(exception: unknown): boolean {
    return !isChecked(exception);
  }
}

/**
 * Lets the rule that is closest to the exception decide whether to roll back.
 * @java org.springframework.transaction.interceptor
 */
export class RuleBasedTransactionAttribute extends DefaultTransactionAttribute {
  #rules: RollbackRuleAttribute[] = [];

  setRollbackRules(rules: RollbackRuleAttribute[]): void {
    this.#rules = rules;
  }
  getRollbackRules(): RollbackRuleAttribute[] {
    return this.#rules;
  }
  override rollbackOn(exception: unknown): boolean {
    const rule = this.closestRule(exception);
    return rule ? !(rule instanceof NoRollbackRuleAttribute) : super.rollbackOn(exception);
  }

  /** @internal */
  closestRule(exception: unknown): RollbackRuleAttribute | undefined {
    const matching = this.#rules.filter((rule) => rule.getDepth(exception) >= 0);
    return matching.sort((a, b) => a.getDepth(exception) - b.getDepth(exception))[0];
  }
}

/**
 * What a manager is given: the method's attribute, under the method's name unless it has its own.
 * @java org.springframework.transaction.interceptor
 */
export class DelegatingTransactionAttribute extends DefaultTransactionAttribute {
  constructor(private readonly attribute: TransactionAttribute) {
    super(attribute);
    this.setQualifier(attribute.getQualifier());
    this.setLabels(attribute.getLabels?.() ?? []);
  }

  override rollbackOn(exception: unknown): boolean {
    return this.attribute.rollbackOn(exception);
  }
}

/** Whether exceptions of a class are known to be checked, and no rule may speak of them. */
export function commitsByDefault(attribute: TransactionAttribute, thrown: Class): boolean {
  if (!(attribute instanceof DefaultTransactionAttribute)) return false;
  const chain = thrown.hierarchy().map((type) => type.getName());
  const rules = attribute instanceof RuleBasedTransactionAttribute ? attribute.getRollbackRules() : [];
  // With `throws Exception`, any rule may be all that is needed.
  if (rules.length > 0 && chain[0] === 'java.lang.Exception') return false;
  const isChecked = chain.includes('java.lang.Exception') || /^java\.(io|sql)\.(IO|SQL)Exception$/.test(chain[0]);
  const covers = (rule: RollbackRuleAttribute): boolean =>
    [...chain, 'java.lang.Exception', 'java.lang.Throwable'].some((name) => name.includes(rule.getExceptionName()));
  return isChecked && !chain.includes('java.lang.RuntimeException') && !rules.some(covers);
}

export function judgeBy(attribute: TransactionAttribute, error: unknown): Judgement {
  const rollsBack = attribute.rollbackOn(error);
  const rule = attribute instanceof RuleBasedTransactionAttribute ? attribute.closestRule(error) : undefined;
  const byDefault = isChecked(error) ? 'is checked and so does not roll back by default' : 'is unchecked';
  const byRule = rule && `the rule ${rollsBack ? 'to' : 'not to'} roll back for ${rule.getExceptionName()} covers`;
  const variant = !rule && isChecked(error) ? 'checked-exception' : undefined;
  return { rollsBack, variant, why: `the method threw ${nameOfThrown(error)}, which ${byRule ?? byDefault}` };
}

/** From text such as `PROPAGATION_REQUIRED,readOnly,-Shortfall`. */
export function parseAttribute(text: string): TransactionAttribute | null {
  if (text === '') return null;
  const attribute = new RuleBasedTransactionAttribute();
  for (const word of text.split(',').map((each) => each.trim())) {
    if (word.startsWith('PROPAGATION_')) attribute.setPropagationBehaviorName(word);
    else if (word.startsWith('ISOLATION_')) attribute.setIsolationLevelName(word);
    else if (word.startsWith('timeout_')) attribute.setTimeoutString(word.slice('timeout_'.length));
    else if (word === 'readOnly') attribute.setReadOnly(true);
    else if (/^-\S+$/.test(word)) attribute.getRollbackRules().push(new RollbackRuleAttribute(word.slice(1)));
    else if (/^\+\S+$/.test(word)) attribute.getRollbackRules().push(new NoRollbackRuleAttribute(word.slice(1)));
    else if (word !== '') {
      throw new IllegalArgumentException(`"${word}" is not valid in a transaction attribute.`).diagnosed({
        code: 'invalid-property',
        fix: {
          title: 'Use PROPAGATION_…, ISOLATION_…, readOnly, timeout_N, -Exception or +Exception, between commas.',
        },
      });
    }
  }
  return attribute;
}
