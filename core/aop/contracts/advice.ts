import type { Class, ClassLike, Method } from '../../lang/index.ts';

/**
 * Code that runs at a call of another object's method.
 * @java org.aopalliance.aop
 */
export interface Advice {}

/** @java org.aopalliance.intercept */
export interface Interceptor extends Advice {}

/**
 * Advice around a call. It decides whether the call goes on, and what the caller gets.
 * @java org.aopalliance.intercept
 */
export interface MethodInterceptor extends Interceptor {
  invoke(invocation: MethodInvocation): unknown;
}

/**
 * A call on its way from a proxy to the target.
 * @java org.aopalliance.intercept
 */
export interface MethodInvocation {
  getMethod(): Method;
  /** Changing an element changes what the target is given. */
  getArguments(): unknown[];
  /** The target, not the proxy. */
  getThis(): unknown;
  getStaticPart(): Method;
  proceed(): unknown;
}

/** @java org.springframework.aop */
export interface ProxyMethodInvocation extends MethodInvocation {
  getProxy(): unknown;
  /** A copy that can proceed through the rest of the chain once more. */
  invocableClone(...args: unknown[]): MethodInvocation;
  setArguments(...args: unknown[]): void;
  setUserAttribute(key: string, value: unknown): void;
  getUserAttribute(key: string): unknown;
}

/** @java org.springframework.aop */
export interface BeforeAdvice extends Advice {}

/**
 * Runs before a call, which only an exception can stop.
 * @java org.springframework.aop
 */
export interface MethodBeforeAdvice extends BeforeAdvice {
  before(method: Method, args: unknown[], target: unknown): void;
}

/** @java org.springframework.aop */
export interface AfterAdvice extends Advice {}

/**
 * Runs after a call that did not throw. It sees the result and cannot change it.
 * @java org.springframework.aop
 */
export interface AfterReturningAdvice extends AfterAdvice {
  afterReturning(returnValue: unknown, method: Method, args: unknown[], target: unknown): void;
}

/**
 * Runs after a call that threw. Its handlers are the methods whose names start with `afterThrowing`.
 * @java org.springframework.aop
 */
export interface ThrowsAdvice extends AfterAdvice {}

/** @java org.springframework.aop */
export interface DynamicIntroductionAdvice extends Advice {
  implementsInterface(type: ClassLike): boolean;
}

/**
 * Answers the methods of interfaces that the target does not have.
 * @java org.springframework.aop
 */
export interface IntroductionInterceptor extends MethodInterceptor, DynamicIntroductionAdvice {}

/** @java org.springframework.aop */
export interface IntroductionInfo {
  getInterfaces(): Class[];
}
