import {
  AbstractBeanFactoryPointcutAdvisor,
  AbstractPointcutAdvisor,
  StaticMethodMatcherPointcut,
  type Advice,
  type ClassFilter,
  type Pointcut,
} from '../../aop/index.ts';
import { classOf, type Class, type Method } from '../../lang/index.ts';
import type { TransactionAttributeSource } from '../attributes/sources.ts';
import { AnnotationTransactionAttributeSource, playedSource } from '../attributes/transactional.ts';
import type { TransactionManager } from '../contracts.ts';
import type { TransactionInterceptor } from './interceptor.ts';

/** Matches the methods that have a transaction attribute. */
class AttributePointcut extends StaticMethodMatcherPointcut {
  constructor(private readonly attributes: () => TransactionAttributeSource | null | undefined) {
    super();
  }

  matches(method: Method, targetClass: Class): boolean {
    if (targetClass.supertypes().has(classOf<TransactionManager>())) return false;
    return this.attributes()?.getTransactionAttribute(method, targetClass) != null;
  }
  override members(): object[] {
    return [...super.members(), ...[this.attributes()].filter((each) => each != null)];
  }
  describe(): string {
    return this.attributes() instanceof AnnotationTransactionAttributeSource
      ? '@Transactional'
      : 'transaction attributes';
  }
}

/**
 * Applies a transaction interceptor to just the methods that it has attributes for.
 * @java org.springframework.transaction.interceptor
 */
export class TransactionAttributeSourceAdvisor extends AbstractPointcutAdvisor {
  readonly #pointcut = new AttributePointcut(() => this.interceptor?.getTransactionAttributeSource());

  constructor(private interceptor?: TransactionInterceptor) {
    super();
  }

  setTransactionInterceptor(interceptor: TransactionInterceptor): void {
    this.interceptor = interceptor;
  }
  setClassFilter(filter: ClassFilter): void {
    this.#pointcut.setClassFilter(filter);
  }
  getAdvice(): Advice {
    return this.interceptor ?? {};
  }
  getPointcut(): Pointcut {
    return this.#pointcut;
  }
}

/**
 * The advisor that makes `@Transactional` work.
 * @java org.springframework.transaction.interceptor
 */
export class BeanFactoryTransactionAttributeSourceAdvisor extends AbstractBeanFactoryPointcutAdvisor {
  #source?: TransactionAttributeSource;
  readonly #pointcut = new AttributePointcut(() => this.#source);

  setTransactionAttributeSource(source: TransactionAttributeSource): void {
    this.#source = playedSource(source);
  }
  setClassFilter(filter: ClassFilter): void {
    this.#pointcut.setClassFilter(filter);
  }
  getPointcut(): Pointcut {
    return this.#pointcut;
  }
}
