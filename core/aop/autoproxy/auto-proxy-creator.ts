import type {
  Aware,
  BeanFactory,
  BeanFactoryAware,
  DisposableBean,
  FactoryBean,
  InitializingBean,
  SmartInstantiationAwareBeanPostProcessor,
} from '../../beans/index.ts';
import {
  classOf,
  getClass,
  Ordered,
  type Annotation,
  type AutoCloseable,
  type Class,
  type ClassLoader,
  type Closeable,
  type int,
} from '../../lang/index.ts';
import { tracer } from '../../trace/index.ts';
import { asAdvisor } from '../advice/advisor-parts.ts';
import { BeanAccess } from '../bean-access.ts';
import type { Advice } from '../contracts/advice.ts';
import type { Advisor, Pointcut } from '../contracts/pointcut.ts';
import type { AopInfrastructureBean, TargetSource } from '../contracts/proxy.ts';
import { interfacesOf, userClass } from '../methods.ts';
import { withMatchContext } from '../pointcuts/matching.ts';
import { AdvisedSupport, ProxyConfig } from '../proxy/advised-support.ts';
import { createProxy } from '../proxy/create-proxy.ts';
import { PRESERVE_TARGET_CLASS } from '../proxy/scoped-proxy.ts';
import { SingletonTargetSource } from '../targets/simple-sources.ts';
import type { ProxyPlan } from '../tracing/preview.ts';
import { expectProxy } from '../tracing/self-invocation.ts';

/** Only Java has it. */
const PROXYABLE = 'org.springframework.context.annotation.Proxyable';
type Proxyable = { value: string; interfaces: Class[] };

/**
 * Lets an auto-proxy creator put a target source in the place of a bean.
 * @java org.springframework.aop.framework.autoproxy
 */
export interface TargetSourceCreator {
  getTargetSource(beanClass: Class, beanName: string): TargetSource | null;
}

/**
 * A post-processor that puts a proxy in the place of each bean that its subclass has advice for.
 * @java org.springframework.aop.framework.autoproxy
 */
export abstract class AbstractAutoProxyCreator
  extends ProxyConfig
  implements SmartInstantiationAwareBeanPostProcessor, BeanFactoryAware, Ordered, AopInfrastructureBean
{
  static readonly DO_NOT_PROXY: unknown[] | null = null;
  static readonly PROXY_WITHOUT_ADDITIONAL_INTERCEPTORS: unknown[] = [];

  /** @internal */
  protected beans!: BeanAccess;
  #order: number = Ordered.LOWEST_PRECEDENCE;
  #interceptorNames: string[] = [];
  #putsCommonFirst = true;
  #sourceCreators: TargetSourceCreator[] = [];
  /** What a cycle was given a proxy of, so that it is not proxied twice. */
  readonly #early = new Map<string, unknown>();
  readonly #proxyTypes = new Map<string, Class>();
  readonly #substituted = new Set<string>();

  /** Null leaves the bean as it is. */
  protected abstract getAdvicesAndAdvisorsForBean(
    beanClass: Class,
    beanName: string,
    source: TargetSource | null,
  ): unknown[] | null;

  /** @internal For the trace: what the bean is going to get, or null if that cannot be told with no effect. */
  protected foreseeAdvisors(_type: Class, _name: string): Advisor[] | null {
    return null;
  }

  setOrder(order: int): void {
    this.#order = order;
  }
  getOrder(): int {
    return this.#order;
  }
  setInterceptorNames(...names: string[]): void {
    this.#interceptorNames = names.flat();
  }
  setApplyCommonInterceptorsFirst(first: boolean): void {
    this.#putsCommonFirst = first;
  }
  setCustomTargetSourceCreators(...creators: TargetSourceCreator[]): void {
    this.#sourceCreators = creators.flat();
  }
  setBeanClassLoader(_loader: ClassLoader): void {}
  setProxyClassLoader(_loader: ClassLoader): void {}
  setAdvisorAdapterRegistry(_registry: unknown): void {}
  setBeanFactory(factory: BeanFactory): void {
    this.beans = new BeanAccess(factory);
    this.useDefaultsOf(this.beans.factory);
  }

  /** @internal */
  protected get interceptorNames(): readonly string[] {
    return this.#interceptorNames;
  }

  predictBeanType(beanClass: Class, beanName: string): Class | null {
    return this.#proxyTypes.size === 0 ? null : (this.#proxyTypes.get(keyOf(beanClass, beanName)) ?? null);
  }

  postProcessBeforeInstantiation(beanClass: Class, beanName: string): unknown {
    if (this.#isExempt(beanClass, beanName) || !this.beans.factory.containsBeanDefinition(beanName)) return null;
    for (const creator of this.#sourceCreators) {
      const source = creator.getTargetSource(beanClass, beanName);
      if (!source) continue;
      this.#substituted.add(beanName);
      return this.#proxy(beanClass, beanName, source, this.#specificFor(beanClass, beanName, source) ?? []);
    }
    return null;
  }

  postProcessAfterInstantiation(bean: unknown, beanName: string): boolean {
    if (tracer && getClass(bean).source) expectProxy(bean, () => this.#foresee(getClass(bean), beanName));
    return true;
  }

  getEarlyBeanReference(bean: unknown, beanName: string): unknown {
    this.#early.set(beanName, bean);
    return this.#wrapIfNecessary(bean, beanName);
  }

  postProcessAfterInitialization(bean: unknown, beanName: string): unknown {
    const isWrapped = this.#early.get(beanName) === bean;
    this.#early.delete(beanName);
    return isWrapped ? bean : this.#wrapIfNecessary(bean, beanName);
  }

  protected isInfrastructureClass(type: Class): boolean {
    const machinery = [classOf<Advice>(), classOf<Pointcut>(), classOf<Advisor>(), classOf<AopInfrastructureBean>()];
    return machinery.some((each) => type.supertypes().has(each));
  }

  protected shouldSkip(_beanClass: Class, _beanName: string): boolean {
    return false;
  }

  #isExempt(type: Class, name: string): boolean {
    return this.isInfrastructureClass(type) || this.shouldSkip(type, name);
  }

  #wrapIfNecessary(bean: unknown, name: string): unknown {
    const type = getClass(bean);
    if (this.#substituted.has(name) || isNative(bean)) return bean;
    if (this.#isExempt(type, name)) {
      if (type.source)
        this.noteUnproxied(name, type, `${name} is itself an aspect or advice, and those are never advised.`);
      return bean;
    }
    const specific = this.#specificFor(type, name, null);
    if (tracer && !specific) expectProxy(bean, () => null);
    return specific ? this.#proxy(type, name, new SingletonTargetSource(bean), specific) : bean;
  }

  #specificFor(type: Class, name: string, source: TargetSource | null): unknown[] | null {
    const matchContext = { beanNames: this.namesOf(name, type), isOpen: false };
    return withMatchContext(matchContext, () => this.getAdvicesAndAdvisorsForBean(type, name, source));
  }

  /** @internal */
  protected noteUnproxied(bean: string, type: Class, reason: string): void {
    const source = this.beans.factory.spi.findDefinition(bean)?.source ?? type.source;
    tracer?.emit({ type: 'skipped', what: 'proxy', context: this.beans.factory.spi.contextId, bean, reason, source });
  }

  /** @internal What `bean(…)` is tried on. A generated name is never matched. */
  protected namesOf(name: string, type: Class): string[] {
    if (name.includes('#')) return [];
    const prefix = classOf<FactoryBean>().isAssignableFrom(type) ? '&' : '';
    return [name, ...this.beans.factory.getAliases(name)].map((each) => prefix + each);
  }

  #proxy(type: Class, name: string, source: TargetSource, specific: unknown[]): object {
    const common = this.#interceptorNames
      .filter((each) => !this.beans.factory.isCurrentlyInCreation(each))
      .map((each) => this.beans.get(each, 'interceptorNames'));
    const all = this.#putsCommonFirst ? [...common, ...specific] : [...specific, ...common];
    const config = new AdvisedSupport();
    config.copyFrom(this);
    config.setFrozen(false);
    config.beanNames = this.namesOf(name, type);
    config.setTargetSource(source);
    config.addAdvisors(this.beans.placing('interceptorNames', () => all.map(asAdvisor)));
    config.setFrozen(this.isFrozen());
    const interfaces = this.#interfacesFor(type, name);
    if (interfaces.length > 0) config.setProxyTargetClass(false);
    config.setInterfaces(...interfaces);
    const reason =
      this.#isPreserved(name) && !this.isProxyTargetClass()
        ? `Its definition asks to keep its class, so the proxy is a subclass of ${userClass(type).getSimpleName()}.`
        : undefined;
    const subject = {
      context: this.beans.factory.spi.contextId,
      bean: name,
      source: this.beans.factory.spi.findDefinition(name)?.source,
    };
    const proxy = createProxy(config, { subject, reason });
    this.#proxyTypes.set(keyOf(type, name), getClass(proxy));
    return proxy;
  }

  #isPreserved(name: string): boolean {
    return this.beans.factory.spi.findDefinition(name)?.getAttribute(PRESERVE_TARGET_CLASS) === true;
  }

  /** None, for a class proxy. */
  #interfacesFor(type: Class, name: string): Class[] {
    const annotations = this.beans.factory.spi.findDefinition(name)?.annotated?.getAnnotations();
    const own = annotations?.find((each) => each.annotationType().getName() === PROXYABLE) as
      Annotation<Proxyable> | undefined;
    if (own?.interfaces.length) return own.interfaces;
    const isOfClass =
      String(own?.value) === 'TARGET_CLASS' || (this.isProxyTargetClass() && String(own?.value) !== 'INTERFACES');
    return isOfClass || this.#isPreserved(name) ? [] : interfacesToProxy(type);
  }

  #foresee(type: Class, name: string): ProxyPlan | null {
    if (this.isInfrastructureClass(type)) return null;
    const matchContext = { beanNames: this.namesOf(name, type), isOpen: false };
    const advisors = withMatchContext(matchContext, () => this.foreseeAdvisors(type, name));
    const interfaces = this.#interfacesFor(type, name);
    return (
      advisors && {
        kind: interfaces.length > 0 ? 'interface' : 'class',
        targetClass: type,
        interfaces,
        advisors,
        matchContext,
      }
    );
  }
}

/** Callbacks and markers alone are no reason for an interface proxy. */
export function interfacesToProxy(type: Class): Class[] {
  const callbacks: Class[] = [
    classOf<InitializingBean>(),
    classOf<DisposableBean>(),
    classOf<Closeable>(),
    classOf<AutoCloseable>(),
  ];
  const isReasonable = (each: Class): boolean =>
    !callbacks.includes(each) &&
    !each.getInterfaces().includes(classOf<Aware>()) &&
    !/^(SpringProxy|Advised|EnhancedConfiguration)$/.test(each.getSimpleName()) &&
    (each.allMethods().length > 0 || each.getDeclaredFields().length > 0 || each.hasUnknownSupertypes());
  return interfacesOf(type).some(isReasonable) ? interfacesOf(type) : [];
}

function keyOf(type: Class, name: string): string {
  return classOf<FactoryBean>().isAssignableFrom(type) ? `&${name}` : name;
}

/** Text, a number or one of JavaScript's collections, which cannot be subclassed without being constructed. */
function isNative(bean: unknown): boolean {
  return Object(bean) !== bean || getClass(bean).getName().startsWith('java.');
}
