// What @Async and @Retryable share: a post-processor that has one advisor, and no need of an auto-proxy creator.
import { findInHierarchy, type AttributesOf, type Merged } from '../../annotations/index.ts';
import {
  AdvisedSupport,
  announceAdvice,
  AopUtils,
  createProxy,
  infrastructure,
  interfacesToProxy,
  mostSpecificMethod,
  PRESERVE_TARGET_CLASS,
  ProxyConfig,
  StaticMethodMatcherPointcut,
  userClass,
  type Advisor,
  type AopInfrastructureBean,
  type Origin,
} from '../../aop/index.ts';
import { handlers } from '../../aop/proxy/proxy-class.ts';
import {
  factoryOf,
  type BeanDefinitionRegistry,
  type BeanFactory,
  type BeanFactoryAware,
  type BeanPostProcessor,
  type DefaultListableBeanFactory,
} from '../../beans/index.ts';
import {
  classOf,
  getClass,
  Ordered,
  toClass,
  type AnnotationCall,
  type Class,
  type ClassLike,
  type int,
  type Method,
} from '../../lang/index.ts';

/** Matches a method that has one of the annotations, or whose class has. */
export class AnnotatedPointcut extends StaticMethodMatcherPointcut {
  constructor(private readonly annotation: ClassLike) {
    super();
  }

  matches(method: Method, targetClass: Class): boolean {
    const elements = [mostSpecificMethod(method, targetClass), method, userClass(targetClass)];
    return elements.some((each) => findInHierarchy(each, this.annotation));
  }
  describe(): string {
    return `@${toClass(this.annotation).getSimpleName()}`;
  }
}

/** The annotation on the method, or else on the class. */
export function annotationFor<A>(
  method: Method,
  type: Class,
  annotation: AnnotationCall<A>,
): Merged<AttributesOf<A>> | undefined {
  return findInHierarchy(method, annotation) ?? findInHierarchy(type, annotation);
}

/**
 * Adds its advisor to a bean's proxy, or makes a proxy for it. It acts only once the bean is ready, which is too late for a cycle.
 * @java org.springframework.aop.framework
 */
export abstract class AbstractAdvisingBeanPostProcessor
  extends ProxyConfig
  implements BeanPostProcessor, BeanFactoryAware, Ordered, AopInfrastructureBean
{
  protected advisor: Advisor | null = null;
  #order: number = Ordered.LOWEST_PRECEDENCE;
  #goesFirst = false;
  #factory?: DefaultListableBeanFactory;
  readonly #eligible = new WeakMap<Class, boolean>();

  setOrder(order: int): void {
    this.#order = order;
  }
  getOrder(): int {
    return this.#order;
  }
  setBeforeExistingAdvisors(before: boolean): void {
    this.#goesFirst = before;
  }

  /** Since Spring 7, what the auto-proxy creator is told holds for every maker of proxies. */
  setBeanFactory(factory: BeanFactory): void {
    this.#factory = factoryOf(factory);
    this.useDefaultsOf(this.#factory);
  }

  postProcessAfterInitialization(bean: unknown, beanName: string): unknown {
    const { advisor } = this;
    const isMachinery: boolean = classOf<AopInfrastructureBean>().isInstance(bean);
    if (!advisor || Object(bean) !== bean || isMachinery) return bean;
    const definition = this.#factory?.spi.findDefinition(beanName);
    const subject = { context: this.#factory?.spi.contextId, bean: beanName, source: definition?.source };
    const existing = handlers.get(bean as object)?.config;
    if (
      existing &&
      !existing.isOpaque() &&
      !existing.isFrozen() &&
      this.#applies(advisor, AopUtils.getTargetClass(bean))
    ) {
      existing.addAdvisor(this.#goesFirst ? 0 : existing.getAdvisorCount(), advisor);
      announceAdvice(bean as object, advisor, subject);
      return bean;
    }
    if (!this.#applies(advisor, getClass(bean))) return bean;
    const config = new AdvisedSupport();
    config.copyFrom(this);
    config.setFrozen(false);
    config.setTarget(bean);
    config.addAdvisor(advisor);
    config.setFrozen(this.isFrozen());
    if (!this.isProxyTargetClass() && definition?.getAttribute(PRESERVE_TARGET_CLASS) !== true)
      config.setInterfaces(...interfacesToProxy(getClass(bean)));
    return createProxy(config, { subject });
  }

  #applies(advisor: Advisor, type: Class): boolean {
    if (!this.#eligible.has(type)) {
      const isUsers = [...type.supertypes()].some((each) => each.source);
      this.#eligible.set(type, isUsers && AopUtils.canApply(advisor, type));
    }
    return this.#eligible.get(type)!;
  }
}

/** Registers one of a service's own beans. The first to ask for it decides its properties. */
export function registerService(
  registry: BeanDefinitionRegistry,
  name: string,
  type: ClassLike,
  origin: Origin,
  properties: Record<string, unknown> = {},
): void {
  if (registry.containsBeanDefinition(name)) return;
  const definition = infrastructure(type, origin);
  for (const [key, value] of Object.entries(properties)) if (value != null) definition.properties.add(key, value);
  registry.registerBeanDefinition(name, definition);
}
