import {
  AdvisedSupport,
  asAdvisor,
  createProxy,
  DefaultPointcutAdvisor,
  interfacesOf,
  isTargetSource,
  ProxyConfig,
  type Pointcut,
} from '../../aop/index.ts';
import {
  FactoryBeanNotInitializedException,
  type BeanFactory,
  type BeanFactoryAware,
  type FactoryBean,
  type InitializingBean,
} from '../../beans/index.ts';
import type { Properties } from '../../jdk/index.ts';
import { getClass, IllegalArgumentException, type Class, type ClassLoader } from '../../lang/index.ts';
import type { PlatformTransactionManager } from '../contracts.ts';
import { TransactionAttributeSourceAdvisor } from './advisors.ts';
import { TransactionInterceptor } from './interceptor.ts';

/**
 * Makes a proxy of one target, whose methods get transactions as `transactionAttributes` says.
 * @java org.springframework.transaction.interceptor
 */
export class TransactionProxyFactoryBean
  extends ProxyConfig
  implements FactoryBean, BeanFactoryAware, InitializingBean
{
  readonly #interceptor = new TransactionInterceptor();
  #target: unknown = null;
  #interfaces: Class[] | null = null;
  #before: unknown[] = [];
  #after: unknown[] = [];
  #pointcut: Pointcut | null = null;
  #proxy?: object;

  setTarget(target: unknown): void {
    this.#target = target;
  }
  setProxyInterfaces(interfaces: Class[]): void {
    this.#interfaces = interfaces;
  }
  setPreInterceptors(interceptors: unknown[]): void {
    this.#before = interceptors;
  }
  setPostInterceptors(interceptors: unknown[]): void {
    this.#after = interceptors;
  }
  setPointcut(pointcut: Pointcut): void {
    this.#pointcut = pointcut;
  }
  setTransactionManager(manager: PlatformTransactionManager): void {
    this.#interceptor.setTransactionManager(manager);
  }
  setTransactionAttributes(attributes: Properties): void {
    this.#interceptor.setTransactionAttributes(attributes);
  }
  setTransactionAttributeSource(source: unknown): void {
    this.#interceptor.setTransactionAttributeSource(source);
  }
  setBeanClassLoader(_loader: ClassLoader): void {}
  setProxyClassLoader(_loader: ClassLoader): void {}
  setAdvisorAdapterRegistry(_registry: unknown): void {}
  setBeanFactory(factory: BeanFactory): void {
    this.#interceptor.setBeanFactory(factory);
  }

  afterPropertiesSet(): void {
    const target = this.#target;
    if (target == null || typeof target === 'string') {
      throw new IllegalArgumentException(
        target == null
          ? 'This TransactionProxyFactoryBean has no target.'
          : 'The target of this TransactionProxyFactoryBean is a string, and not a bean.',
      ).diagnosed({
        code: 'invalid-proxy',
        fix: { title: 'Give it <property name="target" ref="…"/>, or make it abstract="true" if it is a template.' },
      });
    }
    this.#interceptor.afterPropertiesSet();
    const main = this.#pointcut
      ? new DefaultPointcutAdvisor(this.#pointcut, this.#interceptor)
      : new TransactionAttributeSourceAdvisor(this.#interceptor);
    const config = new AdvisedSupport();
    config.addAdvisors([...this.#before, main, ...this.#after].map(asAdvisor));
    config.copyFrom(this);
    if (isTargetSource(target)) config.setTargetSource(target);
    else config.setTarget(target);
    const type = config.getTargetClass();
    config.setInterfaces(...(this.#interfaces ?? (type && !this.isProxyTargetClass() ? interfacesOf(type) : [])));
    this.#proxy = createProxy(config);
  }

  getObject(): unknown {
    if (!this.#proxy)
      throw new FactoryBeanNotInitializedException(
        'The proxy does not exist until afterPropertiesSet has been called.',
      );
    return this.#proxy;
  }

  getObjectType(): Class | null {
    if (this.#proxy) return getClass(this.#proxy);
    return this.#interfaces?.length === 1 ? this.#interfaces[0] : this.#target == null ? null : getClass(this.#target);
  }
}
