import { BeanNotOfRequiredTypeException, type BeanFactory, type BeanFactoryAware } from '../../beans/index.ts';
import { classOf, getClass, IllegalStateException, Ordered, implementedOrder, type int } from '../../lang/index.ts';
import { stepsOf } from '../advice/steps.ts';
import { BeanAccess } from '../bean-access.ts';
import type { Advice } from '../contracts/advice.ts';
import { Pointcut, type ClassFilter, type PointcutAdvisor } from '../contracts/pointcut.ts';
import {
  JdkRegexpMethodPointcut,
  NameMatchMethodPointcut,
  notePerl5,
  StaticMethodMatcherPointcut,
} from './matchers.ts';

/** @java org.springframework.aop.support */
export abstract class AbstractPointcutAdvisor implements PointcutAdvisor, Ordered {
  #order?: number;

  abstract getPointcut(): Pointcut;
  abstract getAdvice(): Advice;

  setOrder(order: int): void {
    this.#order = order;
  }
  getOrder(): int {
    return this.#order ?? implementedOrder(this.getAdvice()) ?? Ordered.LOWEST_PRECEDENCE;
  }
  isPerInstance(): boolean {
    return true;
  }
}

/** What an advisor has until it is given advice. It is of no known kind, so using it is an error. */
const NO_ADVICE: Advice = {};

/** @java org.springframework.aop.support */
export abstract class AbstractGenericPointcutAdvisor extends AbstractPointcutAdvisor {
  #advice: Advice = NO_ADVICE;

  setAdvice(advice: Advice): void {
    this.#advice = advice;
  }
  getAdvice(): Advice {
    return this.#advice;
  }
}

/**
 * Applies one piece of advice where a pointcut matches, or everywhere if it has none.
 * @java org.springframework.aop.support
 */
export class DefaultPointcutAdvisor extends AbstractGenericPointcutAdvisor {
  #pointcut: Pointcut = Pointcut.TRUE;

  constructor();
  constructor(advice: Advice);
  constructor(pointcut: Pointcut, advice: Advice);
  constructor(...args: [] | [Advice] | [Pointcut, Advice]) {
    super();
    if (args.length === 2) this.#pointcut = args[0];
    this.setAdvice(args.at(-1) ?? NO_ADVICE);
  }

  setPointcut(pointcut: Pointcut | null): void {
    this.#pointcut = pointcut ?? Pointcut.TRUE;
  }
  getPointcut(): Pointcut {
    return this.#pointcut;
  }
}

/**
 * Applies advice to methods by their bare names, in which `*` stands for any text.
 * @java org.springframework.aop.support
 */
export class NameMatchMethodPointcutAdvisor extends AbstractGenericPointcutAdvisor {
  readonly #pointcut = new NameMatchMethodPointcut();

  constructor(advice?: Advice) {
    super();
    if (advice) this.setAdvice(advice);
  }

  setClassFilter(filter: ClassFilter): void {
    this.#pointcut.setClassFilter(filter);
  }
  setMappedName(name: string): void {
    this.#pointcut.setMappedName(name);
  }
  setMappedNames(...names: string[]): void {
    this.#pointcut.setMappedNames(...names);
  }
  addMethodName(name: string): NameMatchMethodPointcut {
    return this.#pointcut.addMethodName(name);
  }
  getPointcut(): Pointcut {
    return this.#pointcut;
  }
}

/**
 * Applies advice to methods whose whole name, such as `com.acme.Shop.sell`, fits a regular expression.
 * @java org.springframework.aop.support
 */
export class RegexpMethodPointcutAdvisor extends AbstractGenericPointcutAdvisor {
  readonly #pointcut = new JdkRegexpMethodPointcut();

  constructor();
  constructor(advice: Advice);
  constructor(pattern: string, advice: Advice);
  constructor(patterns: string[], advice: Advice);
  constructor(...args: [] | [Advice] | [string | string[], Advice]) {
    super();
    if (args.length === 2) this.setPatterns(...[args[0]].flat());
    this.setAdvice(args.at(-1) ?? NO_ADVICE);
  }

  setPattern(pattern: string): void {
    this.#pointcut.setPattern(pattern);
  }
  setPatterns(...patterns: string[]): void {
    this.#pointcut.setPatterns(...patterns);
  }
  /** Removed in Spring 3.0. */
  setPerl5(_perl5: boolean): void {
    notePerl5('The property perl5', 'Leave it out.');
  }
  getPointcut(): Pointcut {
    return this.#pointcut;
  }
}

/**
 * An advisor that is its own pointcut. A subclass supplies `matches`.
 * @java org.springframework.aop.support
 */
export abstract class StaticMethodMatcherPointcutAdvisor
  extends StaticMethodMatcherPointcut
  implements PointcutAdvisor, Ordered
{
  readonly #settings: DefaultPointcutAdvisor;

  constructor(advice?: Advice) {
    super();
    this.#settings = new DefaultPointcutAdvisor(advice ?? NO_ADVICE);
    this.#settings.setOrder(Ordered.LOWEST_PRECEDENCE);
  }

  setOrder(order: int): void {
    this.#settings.setOrder(order);
  }
  getOrder(): int {
    return this.#settings.getOrder();
  }
  setAdvice(advice: Advice): void {
    this.#settings.setAdvice(advice);
  }
  getAdvice(): Advice {
    return this.#settings.getAdvice();
  }
  getPointcut(): Pointcut {
    return this;
  }
}

/**
 * An advisor that names its advice, which is then made only when a bean needs it.
 * @java org.springframework.aop.support
 */
export abstract class AbstractBeanFactoryPointcutAdvisor extends AbstractPointcutAdvisor implements BeanFactoryAware {
  #name: string | null = null;
  #advice?: Advice;
  #beans?: BeanAccess;

  setAdviceBeanName(name: string): void {
    this.#name = name;
  }
  getAdviceBeanName(): string | null {
    return this.#name;
  }
  setBeanFactory(factory: BeanFactory): void {
    this.#beans = new BeanAccess(factory);
  }
  setAdvice(advice: Advice): void {
    this.#advice = advice;
  }

  getAdvice(): Advice {
    if (this.#advice) return this.#advice;
    if (!this.#name || !this.#beans)
      throw new IllegalStateException('This advisor has no advice and no adviceBeanName.');
    const advice = this.#beans.get(this.#name, 'adviceBeanName') as Advice;
    if (classOf<Advice>().isInstance(advice) || stepsOf(advice).length > 0) return (this.#advice = advice);
    throw new BeanNotOfRequiredTypeException(this.#name, classOf<Advice>(), getClass(advice)).diagnosed({
      code: 'invalid-advice',
      message: `An advisor names '${this.#name}' as its advice, but that bean is not advice.`,
      source: this.#beans.sourceOf('adviceBeanName'),
      fix: { title: 'Implement MethodInterceptor or another kind of advice, or use <aop:aspect> for a plain bean.' },
    });
  }

  /** @internal The advice, or its name if it has not been made. */
  peekAdvice(): Advice | string {
    const name = this.#name ?? '';
    return this.#advice ?? (this.#beans?.existing(name) as Advice | undefined) ?? name;
  }
}

/**
 * What `<aop:advisor>` defines.
 * @java org.springframework.aop.support
 */
export class DefaultBeanFactoryPointcutAdvisor extends AbstractBeanFactoryPointcutAdvisor {
  #pointcut: Pointcut = Pointcut.TRUE;

  setPointcut(pointcut: Pointcut | null): void {
    this.#pointcut = pointcut ?? Pointcut.TRUE;
  }
  getPointcut(): Pointcut {
    return this.#pointcut;
  }
}
