import type { Class, ClassLike, int } from '../../lang/index.ts';
import type { Advice } from './advice.ts';
import type { Advisor } from './pointcut.ts';

/** @java org.springframework.aop */
export interface TargetClassAware {
  getTargetClass(): Class | null;
}

/**
 * Gives a proxy its target, at each call.
 * @java org.springframework.aop
 */
export interface TargetSource {
  getTargetClass(): ClassLike | null;
  getTarget(): unknown;
  /** Whether the target is always the same, so that it need not be released. */
  isStatic?(): boolean;
  releaseTarget?(target: unknown): void;
}

/**
 * Marks every proxy that the container makes.
 * @java org.springframework.aop
 */
export interface SpringProxy {}

/**
 * A target that returns itself gives itself, and not its proxy.
 * @java org.springframework.aop
 */
export interface RawTargetAccess {}

/**
 * Is never proxied automatically.
 * @java org.springframework.aop.framework
 */
export interface AopInfrastructureBean {}

/**
 * The settings of a proxy. Each proxy that is not opaque has these methods too.
 * @java org.springframework.aop.framework
 */
export interface Advised extends TargetClassAware {
  isFrozen(): boolean;
  isProxyTargetClass(): boolean;
  getProxiedInterfaces(): Class[];
  isInterfaceProxied(type: ClassLike): boolean;
  setTargetSource(source: TargetSource | null): void;
  getTargetSource(): TargetSource;
  setExposeProxy(expose: boolean): void;
  isExposeProxy(): boolean;
  setPreFiltered(preFiltered: boolean): void;
  isPreFiltered(): boolean;
  getAdvisors(): Advisor[];
  getAdvisorCount(): int;
  addAdvisor(advisor: Advisor): void;
  addAdvisor(position: int, advisor: Advisor): void;
  removeAdvisor(advisor: Advisor | int): boolean;
  replaceAdvisor(old: Advisor, next: Advisor): boolean;
  addAdvice(advice: Advice): void;
  addAdvice(position: int, advice: Advice): void;
  removeAdvice(advice: Advice): boolean;
  indexOf(adviceOrAdvisor: Advice | Advisor): int;
  toProxyConfigString(): string;
}
