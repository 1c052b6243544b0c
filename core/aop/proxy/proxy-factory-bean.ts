import {
  FactoryBeanNotInitializedException,
  type BeanFactory,
  type BeanFactoryAware,
  type FactoryBean,
} from '../../beans/index.ts';
import {
  classOf,
  getClass,
  hollowInstance,
  IllegalStateException,
  sortByOrder,
  toClass,
  type Class,
  type ClassLoader,
} from '../../lang/index.ts';
import { tracer } from '../../trace/index.ts';
import { asAdvisor } from '../advice/advisor-parts.ts';
import { BeanAccess } from '../bean-access.ts';
import type { Advice, Interceptor } from '../contracts/advice.ts';
import type { Advisor } from '../contracts/pointcut.ts';
import { AopConfigException, UnknownAdviceTypeException } from '../exceptions.ts';
import { interfacesOf } from '../methods.ts';
import { EmptyTargetSource, SingletonTargetSource } from '../targets/simple-sources.ts';
import { AdvisorReport, type Trial } from '../tracing/advisor-report.ts';
import { AdvisedSupport } from './advised-support.ts';
import { createProxy, shapeOf } from './create-proxy.ts';
import { proxyClassFor } from './proxy-class.ts';
import { isTargetSource } from './proxy-factory.ts';

/**
 * Makes a proxy of a target, with the advice that `interceptorNames` lists, outermost first.
 * @java org.springframework.aop.framework
 */
export class ProxyFactoryBean extends AdvisedSupport implements FactoryBean, BeanFactoryAware {
  #names: string[] = [];
  #targetName: string | null = null;
  #detectsInterfaces = true;
  #isSingleton = true;
  #freezes = false;
  #hasAdvisors = false;
  #beans?: BeanAccess;
  #proxy?: object;

  setProxyInterfaces(interfaces: Class[]): void {
    this.setInterfaces(...interfaces);
  }
  setInterceptorNames(...names: string[]): void {
    this.#names = names.flat();
  }
  setTargetName(name: string): void {
    this.#targetName = name;
  }
  setAutodetectInterfaces(autodetect: boolean): void {
    this.#detectsInterfaces = autodetect;
  }
  setSingleton(singleton: boolean): void {
    this.#isSingleton = singleton;
  }
  isSingleton(): boolean {
    return this.#isSingleton;
  }
  /** It takes effect once the advice has been added. */
  override setFrozen(frozen: boolean): void {
    this.#freezes = frozen;
  }
  setBeanClassLoader(_loader: ClassLoader): void {}
  setProxyClassLoader(_loader: ClassLoader): void {}
  setAdvisorAdapterRegistry(_registry: unknown): void {}
  setAopProxyFactory(_factory: unknown): void {}
  setAdvisorChainFactory(_factory: unknown): void {}

  setBeanFactory(factory: BeanFactory): void {
    const beans = (this.#beans = new BeanAccess(factory));
    if (tracer) AdvisorReport.of(beans.factory).add(() => this.#trial(beans));
    const last = this.#names.at(-1);
    if (last === undefined || last.endsWith('*') || this.#hasTarget()) return;
    // With no other target, the last name is the target, unless it is known to be advice.
    const type = beans.placing('interceptorNames', () => factory.getType(last));
    if (type && [classOf<Advice>(), classOf<Advisor>()].some((each) => each.isAssignableFrom(type))) return;
    this.#targetName = this.#names.pop()!;
  }

  getObject(): unknown {
    if (this.#proxy) return this.#proxy;
    const config = this.#isSingleton ? this : this.#copy();
    if (config !== this || !this.#hasAdvisors) config.addAdvisors(this.#namedAdvisors());
    this.#hasAdvisors = config === this;
    if (this.#targetName !== null) {
      const target = this.#access().get(this.#targetName, 'targetName');
      if (isTargetSource(target)) config.setTargetSource(target);
      else config.setTarget(target);
    }
    if (this.#detectsInterfaces && config.getProxiedInterfaces().length === 0 && !this.isProxyTargetClass()) {
      const type = config.getTargetClass();
      if (!type)
        throw new FactoryBeanNotInitializedException(
          'This ProxyFactoryBean has no target to take its interfaces from.',
        );
      config.setInterfaces(...interfacesOf(type));
    }
    AdvisedSupport.prototype.setFrozen.call(config, this.#freezes);
    const proxy = createProxy(config);
    return this.#isSingleton ? (this.#proxy ??= proxy) : proxy;
  }

  getObjectType(): Class | null {
    if (this.#proxy) return getClass(this.#proxy);
    return this.getTargetClass() || this.hasOwnInterfaces() ? proxyClassFor(shapeOf(this)) : null;
  }

  #hasTarget(): boolean {
    return this.#targetName !== null || this.getTargetSource() !== EmptyTargetSource.INSTANCE;
  }

  #access(): BeanAccess {
    if (!this.#beans)
      throw new IllegalStateException('A ProxyFactoryBean can look beans up by name only when it is itself a bean.');
    return this.#beans;
  }

  #copy(): AdvisedSupport {
    const copy = new AdvisedSupport();
    copy.copyFrom(this);
    copy.setTargetSource(this.getTargetSource());
    copy.setInterfaces(...this.getProxiedInterfaces());
    copy.addAdvisors(this.getAdvisors());
    return copy;
  }

  #namedAdvisors(): Advisor[] {
    if (this.#names.at(-1)?.endsWith('*') && !this.#hasTarget()) {
      throw new AopConfigException('interceptorNames ends with a pattern, and there is no target.');
    }
    return this.#names.flatMap((name) => (name.endsWith('*') ? this.#globals(name) : [this.#advisor(name)]));
  }

  /** `audit*` stands for each advisor and interceptor whose name starts so. */
  #globals(pattern: string): Advisor[] {
    const { spi } = this.#access().factory;
    const names = [classOf<Advisor>(), classOf<Interceptor>()].flatMap((type) => spi.beanNamesIncludingAncestors(type));
    const chosen = names.filter((name) => name.startsWith(pattern.slice(0, -1)));
    return sortByOrder(chosen.map((name) => this.#access().get(name, 'interceptorNames'))).map(asAdvisor);
  }

  #advisor(name: string): Advisor {
    const beans = this.#access();
    try {
      return beans.placing('interceptorNames', () => asAdvisor(beans.get(name, 'interceptorNames')));
    } catch (error) {
      if (!(error instanceof UnknownAdviceTypeException)) throw error;
      const message = `'${name}' is in interceptorNames, where only the last name may be something other than advice.`;
      throw new AopConfigException(message, error);
    }
  }

  /** Its proxy may not have been asked for yet, so this goes by the beans that exist. */
  #trial(beans: BeanAccess): Trial {
    const named = this.#names.map((name) => beans.existing(name));
    const source = this.#targetName === null ? this.getTargetSource() : null;
    const found = source instanceof SingletonTargetSource ? source.getTarget() : beans.existing(this.#targetName ?? '');
    const target = found == null || isTargetSource(found) ? hollowInstance(toClass(Object)) : found;
    return {
      advisors: named.filter((each) => classOf<Advisor>().isInstance(each)),
      candidates: [{ bean: beans.owner ?? '', type: getClass(target), beanNames: null }],
    };
  }
}
