import { findMerged, qualifiedBeanNames, Qualifier } from '../../annotations/index.ts';
import {
  BeanAccess,
  isTransparent,
  userClass,
  type MethodInterceptor,
  type MethodInvocation,
} from '../../aop/index.ts';
import {
  byContainer,
  NoSuchBeanDefinitionException,
  type BeanFactory,
  type BeanFactoryAware,
  type InitializingBean,
} from '../../beans/index.ts';
import { Properties, ThreadLocal } from '../../jdk/index.ts';
import { classOf, getClass, IllegalStateException, isHollowObject, type Class, type Method } from '../../lang/index.ts';
import {
  commitsByDefault,
  DelegatingTransactionAttribute,
  judgeBy,
  type TransactionAttribute,
} from '../attributes/attribute.ts';
import {
  CompositeTransactionAttributeSource,
  MethodMapTransactionAttributeSource,
  NameMatchTransactionAttributeSource,
  type TransactionAttributeSource,
} from '../attributes/sources.ts';
import { playedSource } from '../attributes/transactional.ts';
import type { PlatformTransactionManager, TransactionManager, TransactionStatus } from '../contracts.ts';
import { Propagation, propagationOf } from '../definition.ts';
import { NoTransactionException } from '../exceptions.ts';
import { inTransaction } from '../manager/participation.ts';
import { noteTransaction } from '../manager/status.ts';
import { thread } from '../manager/synchronization.ts';

const AS_MANAGER = byContainer('it manages a transaction');
const { REQUIRED, REQUIRES_NEW, SUPPORTS, MANDATORY, NESTED, NOT_SUPPORTED, NEVER } = Propagation;

const currentStatus = new ThreadLocal<TransactionStatus | null>(() => null);

/**
 * Chooses the transaction manager of `@Transactional` among several.
 * @java org.springframework.transaction.annotation
 */
export interface TransactionManagementConfigurer {
  annotationDrivenTransactionManager(): TransactionManager;
}

/** @java org.springframework.transaction.interceptor */
export abstract class TransactionAspectSupport implements BeanFactoryAware, InitializingBean {
  #source: TransactionAttributeSource | null = null;
  #manager: TransactionManager | null = null;
  #managerName: string | null = null;
  #beans?: BeanAccess;

  /** The status of the innermost transactional method, for `setRollbackOnly()`. */
  static currentTransactionStatus(): TransactionStatus {
    if (!currentStatus.get())
      throw new NoTransactionException('No transactional method that was called through a proxy is running.');
    return currentStatus.get()!;
  }

  setTransactionManager(manager: TransactionManager | null): void {
    this.#manager = manager;
  }
  getTransactionManager(): TransactionManager | null {
    return this.#manager;
  }
  setTransactionManagerBeanName(name: string): void {
    this.#managerName = name;
  }
  setTransactionAttributes(attributes: Properties): void {
    const source = (this.#source = new NameMatchTransactionAttributeSource());
    source.setProperties(attributes);
  }
  /** Text is lines such as `com.acme.Shop.sell*=PROPAGATION_REQUIRED`. */
  setTransactionAttributeSource(source: unknown): void {
    this.#source =
      typeof source === 'string' ? sourceFromText(source) : playedSource(source as TransactionAttributeSource);
  }
  setTransactionAttributeSources(...sources: TransactionAttributeSource[]): void {
    this.#source = new CompositeTransactionAttributeSource(...sources);
  }
  getTransactionAttributeSource(): TransactionAttributeSource | null {
    return this.#source;
  }
  setBeanFactory(factory: BeanFactory): void {
    this.#beans = new BeanAccess(factory);
  }

  afterPropertiesSet(): void {
    if (!this.#manager && !this.#beans)
      throw new IllegalStateException('A TransactionInterceptor needs a transactionManager.');
    if (!this.#source)
      throw new IllegalStateException(
        'A TransactionInterceptor needs transactionAttributes or a transactionAttributeSource.',
      );
  }

  /** @internal */
  protected attributeOf(method: Method, targetClass: Class | null): TransactionAttribute | null {
    return this.#source?.getTransactionAttribute(method, targetClass) ?? null;
  }

  /** @internal Null stands for one that is not in the workspace. */
  protected managerFor(attribute: TransactionAttribute, target: unknown): PlatformTransactionManager | null {
    const beans = this.#beans;
    if (!beans) return this.#manager as PlatformTransactionManager;
    const { factory } = beans;
    const named = attribute.getQualifier() || managerOfClass(beans, target) || this.#managerName;
    if (named) {
      const name = qualifiedManager(beans, named) ?? named;
      return factory.spi.adaptBeanInstance(
        name,
        factory.spi.getBean(name, AS_MANAGER),
        classOf<TransactionManager>(),
      ) as PlatformTransactionManager;
    }
    if (this.#manager) return this.#manager as PlatformTransactionManager;
    const managers = factory.spi.beanNamesIncludingAncestors(classOf<TransactionManager>());
    const [configurer] = factory.getBeanNamesForType(classOf<TransactionManagementConfigurer>());
    if (configurer) {
      const chooser = factory.spi.getBean(configurer, AS_MANAGER) as TransactionManagementConfigurer;
      return (this.#manager = chooser.annotationDrivenTransactionManager()) as PlatformTransactionManager;
    }
    // Nothing tells that a stand-in is a transaction manager, and Spring Boot would supply one.
    const mayBeUnknown =
      factory.getBeanClassLoader().standIns && (isHollowObject(target) || factory.containsBean('transactionManager'));
    if (managers.length === 0 && mayBeUnknown) return null;
    if (managers.length === 0) {
      throw new NoSuchBeanDefinitionException(classOf<TransactionManager>()).diagnosed({
        code: 'missing-bean',
        message: 'A transactional method was called, and there is no transaction manager.',
        fix: { title: 'Define a bean of the class beanscope.InMemoryTransactionManager, or a manager of your own.' },
      });
    }
    const name = factory.spi.resolveBeanName(classOf<TransactionManager>());
    return (this.#manager = factory.spi.getBean(name, AS_MANAGER) as TransactionManager) as PlatformTransactionManager;
  }
}

/** A `@Qualifier` on the target's class may be meant for autowiring alone, so it counts only if a manager answers to it. */
function managerOfClass(beans: BeanAccess, target: unknown): string | undefined {
  const qualifier = target != null && findMerged(userClass(getClass(target)), Qualifier)?.attributes.value;
  return qualifier ? qualifiedManager(beans, qualifier) : undefined;
}

function qualifiedManager({ factory }: BeanAccess, qualifier: string): string | undefined {
  return qualifiedBeanNames(factory, classOf<TransactionManager>(), qualifier)[0];
}

function sourceFromText(text: string): TransactionAttributeSource {
  const lines = new Properties();
  lines.load(text);
  const source = new MethodMapTransactionAttributeSource();
  source.setMethodMap(lines);
  return source;
}

/**
 * The advice that runs a method in a transaction.
 * @java org.springframework.transaction.interceptor
 */
export class TransactionInterceptor extends TransactionAspectSupport implements MethodInterceptor {
  constructor();
  constructor(manager: TransactionManager, source: TransactionAttributeSource);
  constructor(manager: TransactionManager, attributes: Properties);
  constructor(manager?: TransactionManager, attributes?: TransactionAttributeSource | Properties) {
    super();
    this.setTransactionManager(manager ?? null);
    if (attributes instanceof Properties) this.setTransactionAttributes(attributes);
    else if (attributes) this.setTransactionAttributeSource(attributes);
  }

  invoke(invocation: MethodInvocation): unknown {
    const [method, target] = [invocation.getMethod(), invocation.getThis()];
    const targetClass = target == null ? null : userClass(getClass(target));
    const attribute = this.attributeOf(method, targetClass);
    const name = `${(targetClass ?? method.getDeclaringClass()).getName()}.${method.getName()}`;
    if (!attribute) {
      noteTransaction(
        'none',
        name,
        `No transaction attribute matches ${method.getName()}, so it runs without transaction advice.`,
      );
      return invocation.proceed();
    }
    const definition = new DelegatingTransactionAttribute(attribute);
    definition.setName(attribute.getName() ?? name);
    return inTransaction(
      this.managerFor(attribute, target),
      definition,
      (error) => judgeBy(attribute, error),
      (status) => {
        const outer = currentStatus.get();
        currentStatus.set(status);
        try {
          return invocation.proceed();
        } finally {
          currentStatus.set(outer);
        }
      },
      true,
    );
  }

  /** @internal */
  summarize(method: Method, targetClass: Class): string | undefined {
    if (!this.#isReadable()) return undefined;
    const attribute = this.attributeOf(method, targetClass);
    if (!attribute) return 'no transaction';
    return `${propagationOf(attribute)} transaction${attribute.isReadOnly() ? ', read-only' : ''}`;
  }

  /** @internal */
  commitsOn(method: Method, targetClass: Class): string[] | undefined {
    const attribute = method.descriptor.throws && this.#isReadable() && this.attributeOf(method, targetClass);
    if (!attribute || attribute.isReadOnly() || /NEVER|SUPPORT/.test(propagationOf(attribute))) return undefined;
    const names = method
      .getExceptionTypes()
      .flatMap((type) => (commitsByDefault(attribute, type) ? type.getSimpleName() : []));
    return names.length > 0 ? names : undefined;
  }

  /** @internal A method that would only join its caller's transaction, or go on with none, misses nothing. */
  isRedundant(method: Method, targetClass: Class, caller?: Method | null): boolean {
    if (!this.#isReadable()) return false;
    const propagationAt = (each: Method | null): Propagation | null => {
      const attribute = each && this.attributeOf(each, targetClass);
      return attribute && propagationOf(attribute);
    };
    const wanted = propagationAt(method);
    const beginning: (Propagation | null)[] = [REQUIRED, REQUIRES_NEW, MANDATORY, NESTED];
    const isInTransaction = caller === undefined ? thread().state.isActive : beginning.includes(propagationAt(caller));
    return (
      wanted === null ||
      (isInTransaction ? [REQUIRED, SUPPORTS, MANDATORY] : [SUPPORTS, NOT_SUPPORTED, NEVER]).includes(wanted)
    );
  }

  /** Asking for an attribute runs none of the user's code. */
  #isReadable(): boolean {
    const source = this.getTransactionAttributeSource();
    return source !== null && isTransparent(source);
  }
}
