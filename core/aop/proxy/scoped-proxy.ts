import {
  factoryOf,
  BeanDefinitionHolder,
  FactoryBeanNotInitializedException,
  RootBeanDefinition,
  type BeanDefinitionRegistry,
  type BeanFactory,
  type BeanFactoryAware,
  type FactoryBean,
} from '../../beans/index.ts';
import { classOf, getClass, IllegalStateException, UNKNOWN_CLASS, type Class } from '../../lang/index.ts';
import { DelegatingIntroductionInterceptor } from '../advice/introductions.ts';
import type { AopInfrastructureBean } from '../contracts/proxy.ts';
import { interfacesOf } from '../methods.ts';
import { SimpleBeanTargetSource } from '../targets/bean-sources.ts';
import { AdvisedSupport, ProxyConfig } from './advised-support.ts';
import { createProxy } from './create-proxy.ts';

const TARGET_PREFIX = 'scopedTarget.';

/** A definition with this attribute gets a class proxy from an auto-proxy creator, whatever its interfaces. */
export const PRESERVE_TARGET_CLASS = 'org.springframework.aop.framework.autoproxy.AutoProxyUtils.preserveTargetClass';

/**
 * Each scoped proxy has these methods too.
 * @java org.springframework.aop.scope
 */
export interface ScopedObject {
  getTargetObject(): unknown;
  removeFromScope(): void;
}

/** @java org.springframework.aop.scope */
export class DefaultScopedObject implements ScopedObject {
  constructor(
    private readonly factory: BeanFactory,
    private readonly targetBeanName: string,
  ) {}

  getTargetObject(): unknown {
    return this.factory.getBean(this.targetBeanName);
  }
  removeFromScope(): void {
    factoryOf(this.factory).destroyScopedBean(this.targetBeanName);
  }
}

/**
 * Makes a proxy that looks its target up at each call, so that a singleton can hold a bean of a shorter scope.
 * @java org.springframework.aop.scope
 */
export class ScopedProxyFactoryBean
  extends ProxyConfig
  implements FactoryBean, BeanFactoryAware, AopInfrastructureBean
{
  readonly #source = new SimpleBeanTargetSource();
  #proxy?: object;

  constructor() {
    super();
    this.setProxyTargetClass(true);
  }

  setTargetBeanName(name: string): void {
    this.#source.setTargetBeanName(name);
  }

  setBeanFactory(beanFactory: BeanFactory): void {
    const name = this.#source.getTargetBeanName();
    const factory = factoryOf(beanFactory);
    this.#source.setBeanFactory(factory);
    const declared = this.#source.getTargetClass();
    if (!declared && !factory.getBeanClassLoader().standIns) {
      throw new IllegalStateException(`The type of '${name}' is unknown, so it cannot have a scoped proxy.`);
    }
    if (!declared) this.#source.setTargetClass(factory.getBeanClassLoader().resolve(UNKNOWN_CLASS));
    const type = this.#source.getTargetClass()!;
    const config = new AdvisedSupport();
    config.copyFrom(this);
    config.setTargetSource(this.#source);
    if (!this.isProxyTargetClass() || type.isInterface()) config.setInterfaces(...interfacesOf(type));
    config.addAdvice(new DelegatingIntroductionInterceptor(new DefaultScopedObject(factory, name)));
    config.addInterface(classOf<AopInfrastructureBean>());
    const scope = factory.spi.findMergedDefinition(name)?.scope;
    const reason = `It stands for ${name}, whose scope is ${scope}, and finds the current one at each call.`;
    this.#proxy = createProxy(config, { purpose: 'scope', reason });
  }

  getObject(): unknown {
    if (!this.#proxy)
      throw new FactoryBeanNotInitializedException('The scoped proxy has not been given its bean factory yet.');
    return this.#proxy;
  }
  getObjectType(): Class | null {
    return this.#proxy ? getClass(this.#proxy) : null;
  }
}

/** Registers the definition as `scopedTarget.<name>`, and returns that of the proxy, which takes its names. */
export function createScopedProxy(
  { definition: target, beanName, aliases }: BeanDefinitionHolder,
  registry: BeanDefinitionRegistry,
  proxyTargetClass: boolean,
): BeanDefinitionHolder {
  const targetName = TARGET_PREFIX + beanName;
  const { origin, source } = target;
  const proxy = Object.assign(new RootBeanDefinition(ScopedProxyFactoryBean), { origin, source });
  const { role, autowireCandidate, defaultCandidate, primary, fallback, qualifiers } = target.options;
  const decorated = new BeanDefinitionHolder(target, targetName);
  proxy.setOptions({ role, autowireCandidate, defaultCandidate, primary, fallback, qualifiers, decorated });
  proxy.properties.add('targetBeanName', targetName);
  if (proxyTargetClass) target.setAttribute(PRESERVE_TARGET_CLASS, true);
  else proxy.properties.add('proxyTargetClass', false);
  target.setOptions({ autowireCandidate: false, defaultCandidate: false, primary: false, fallback: false });
  registry.registerBeanDefinition(targetName, target);
  return new BeanDefinitionHolder(proxy, beanName, aliases);
}

export function isScopedTarget(name: string): boolean {
  return name.startsWith(TARGET_PREFIX);
}

/** @java org.springframework.aop.scope */
export class ScopedProxyUtils {
  static createScopedProxy(
    holder: BeanDefinitionHolder,
    registry: BeanDefinitionRegistry,
    proxyTargetClass: boolean,
  ): BeanDefinitionHolder {
    return createScopedProxy(holder, registry, proxyTargetClass);
  }
  static getTargetBeanName(name: string): string {
    return TARGET_PREFIX + name;
  }
  static getOriginalBeanName(name: string): string {
    return name.slice(TARGET_PREFIX.length);
  }
  static isScopedTarget(name: string): boolean {
    return isScopedTarget(name);
  }
}
