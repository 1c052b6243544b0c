import type { DefaultListableBeanFactory } from '../../beans/index.ts';
import {
  classOf,
  hollowInstance,
  IllegalArgumentException,
  isHollowObject,
  toClass,
  type Class,
  type ClassLike,
  type int,
  type Method,
} from '../../lang/index.ts';
import { adviceOf, isIntroduction } from '../advice/advisor-parts.ts';
import { DefaultIntroductionAdvisor, requireInterface } from '../advice/introductions.ts';
import { AUTO_PROXY_CREATOR } from '../bean-access.ts';
import type { Advice, DynamicIntroductionAdvice, IntroductionInfo } from '../contracts/advice.ts';
import type { Advisor } from '../contracts/pointcut.ts';
import type { Advised, TargetSource } from '../contracts/proxy.ts';
import { AopConfigException } from '../exceptions.ts';
import { DefaultPointcutAdvisor } from '../pointcuts/advisors.ts';
import type { MatchContext } from '../pointcuts/matching.ts';
import { EmptyTargetSource, SingletonTargetSource } from '../targets/simple-sources.ts';
import { buildChain, type Chain } from './chain.ts';

/**
 * The settings that all makers of proxies share.
 * @java org.springframework.aop.framework
 */
export class ProxyConfig {
  #flags: Partial<Record<'proxyTargetClass' | 'optimize' | 'opaque' | 'exposeProxy' | 'frozen', boolean>> = {};

  setProxyTargetClass(proxyTargetClass: boolean): void {
    this.#flags.proxyTargetClass = proxyTargetClass;
  }
  isProxyTargetClass(): boolean {
    return this.#flags.proxyTargetClass ?? false;
  }
  setOptimize(optimize: boolean): void {
    this.#flags.optimize = optimize;
  }
  isOptimize(): boolean {
    return this.#flags.optimize ?? false;
  }
  setOpaque(opaque: boolean): void {
    this.#flags.opaque = opaque;
  }
  isOpaque(): boolean {
    return this.#flags.opaque ?? false;
  }
  setExposeProxy(exposeProxy: boolean): void {
    this.#flags.exposeProxy = exposeProxy;
  }
  isExposeProxy(): boolean {
    return this.#flags.exposeProxy ?? false;
  }
  setFrozen(frozen: boolean): void {
    this.#flags.frozen = frozen;
  }
  isFrozen(): boolean {
    return this.#flags.frozen ?? false;
  }
  copyFrom(other: ProxyConfig): void {
    this.#flags = { ...other.#flags };
  }
  /** @internal What any annotation or element has turned on counts for each maker of proxies that does not say. */
  protected useDefaultsOf(factory: DefaultListableBeanFactory): void {
    const shared = factory.spi.findDefinition(AUTO_PROXY_CREATOR)?.properties;
    for (const flag of ['proxyTargetClass', 'exposeProxy'] as const)
      if (shared?.getPropertyValue(flag)?.value === true) this.#flags[flag] ??= true;
  }
}

/**
 * The target, the interfaces and the advisors of a proxy. A change of advice reaches proxies that exist already.
 * @java org.springframework.aop.framework
 */
export class AdvisedSupport extends ProxyConfig implements Advised {
  /** @internal The names that `bean(…)` is tried on. */
  beanNames: readonly string[] | null = null;
  #source: TargetSource = EmptyTargetSource.INSTANCE;
  #interfaces = new Set<Class>();
  #advisors: readonly Advisor[] = [];
  #isPreFiltered = false;
  #chains = new Map<Method, Chain>();

  setTarget(target: unknown): void {
    this.setTargetSource(new SingletonTargetSource(target));
  }
  setTargetSource(source: TargetSource | null): void {
    const unknown = (): TargetSource => new SingletonTargetSource(hollowInstance(toClass(Object)));
    this.#source = isHollowObject(source) ? unknown() : (source ?? EmptyTargetSource.INSTANCE);
  }
  getTargetSource(): TargetSource {
    return this.#source;
  }
  setTargetClass(type: Class): void {
    this.#source = EmptyTargetSource.forClass(type);
  }
  getTargetClass(): Class | null {
    const type = this.#source.getTargetClass();
    return type ? toClass(type) : null;
  }
  setPreFiltered(preFiltered: boolean): void {
    this.#isPreFiltered = preFiltered;
  }
  isPreFiltered(): boolean {
    return this.#isPreFiltered;
  }

  setInterfaces(...interfaces: Class[]): void {
    this.#interfaces = new Set(interfaces.flat().map(requireInterface));
  }
  addInterface(type: ClassLike): void {
    this.#interfaces.add(requireInterface(type));
  }
  removeInterface(type: ClassLike): boolean {
    return this.#interfaces.delete(toClass(type));
  }
  getProxiedInterfaces(): Class[] {
    return [...new Set([...this.#interfaces, ...this.#introduced()])];
  }
  isInterfaceProxied(type: ClassLike): boolean {
    return this.getProxiedInterfaces().some((each) => toClass(type).isAssignableFrom(each));
  }

  /** @internal Interfaces that come from introductions do not count. */
  hasOwnInterfaces(): boolean {
    const introduced = this.#introduced();
    return [...this.#interfaces].some((type) => type.getSimpleName() !== 'SpringProxy' && !introduced.includes(type));
  }

  #introduced(): Class[] {
    return this.#advisors.filter(isIntroduction).flatMap((advisor) => advisor.getInterfaces().map(toClass));
  }

  getAdvisors(): Advisor[] {
    return [...this.#advisors];
  }
  getAdvisorCount(): int {
    return this.#advisors.length;
  }

  addAdvisor(advisor: Advisor): void;
  addAdvisor(position: int, advisor: Advisor): void;
  addAdvisor(...args: [Advisor] | [int, Advisor]): void {
    const [position, advisor] = args.length === 1 ? [this.#advisors.length, args[0]] : args;
    if (position < 0 || position > this.#advisors.length) {
      throw new IllegalArgumentException(`There is no position ${position} among ${this.#advisors.length} advisors.`);
    }
    if (isIntroduction(advisor)) advisor.validateInterfaces();
    this.#change(this.#advisors.toSpliced(position, 0, advisor));
  }

  addAdvisors(...advisors: (Advisor | Advisor[])[]): void {
    for (const advisor of advisors.flat()) this.addAdvisor(advisor);
  }

  removeAdvisor(advisor: Advisor | int): boolean {
    const position = typeof advisor === 'number' ? advisor : this.#advisors.indexOf(advisor);
    if (!this.#advisors[position]) {
      if (typeof advisor === 'number') throw new AopConfigException(`There is no advisor at position ${position}.`);
      return false;
    }
    this.#change(this.#advisors.toSpliced(position, 1));
    return true;
  }

  replaceAdvisor(old: Advisor, next: Advisor): boolean {
    const position = this.#advisors.indexOf(old);
    if (position >= 0) this.#change(this.#advisors.with(position, next));
    return position >= 0;
  }

  addAdvice(advice: Advice): void;
  addAdvice(position: int, advice: Advice): void;
  addAdvice(...args: [Advice] | [int, Advice]): void {
    const [position, advice] = args.length === 1 ? [this.#advisors.length, args[0]] : args;
    const introduces = classOf<IntroductionInfo>().isInstance(advice);
    if (!introduces && classOf<DynamicIntroductionAdvice>().isInstance(advice)) {
      throw new AopConfigException('An introduction that does not name its interfaces needs an IntroductionAdvisor.');
    }
    this.addAdvisor(position, introduces ? new DefaultIntroductionAdvisor(advice) : new DefaultPointcutAdvisor(advice));
  }

  removeAdvice(advice: Advice): boolean {
    const position = this.indexOf(advice);
    return position >= 0 && this.removeAdvisor(position);
  }
  indexOf(adviceOrAdvisor: Advice | Advisor): int {
    return this.#advisors.findIndex((each) => each === adviceOrAdvisor || adviceOf(each) === adviceOrAdvisor);
  }
  adviceIncluded(advice: Advice): boolean {
    return this.indexOf(advice) >= 0;
  }
  countAdvicesOfType(type: ClassLike): int {
    return this.#advisors.filter((each) => toClass(type).isInstance(adviceOf(each))).length;
  }

  toProxyConfigString(): string {
    const interfaces = this.getProxiedInterfaces().map((type) => type.getName());
    return `interfaces [${interfaces.join(', ')}], ${this.#advisors.length} advisors, target ${this.getTargetClass()}`;
  }

  #change(advisors: readonly Advisor[]): void {
    if (this.isFrozen()) throw new AopConfigException('This proxy is frozen, so its advice cannot be changed.');
    this.#advisors = advisors;
    this.#chains = new Map();
  }

  /** @internal */
  get matchContext(): MatchContext {
    return { beanNames: this.beanNames, isOpen: this.#advisors.some(isIntroduction) };
  }

  /** @internal */
  chainFor(method: Method, targetClass: Class): Chain {
    let chain = this.#chains.get(method);
    if (!chain) {
      chain = buildChain(this.#advisors, method, targetClass, this.matchContext, this.#isPreFiltered);
      this.#chains.set(method, chain);
    }
    return chain;
  }
}
