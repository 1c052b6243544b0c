import type { Class, Method } from '../../lang/index.ts';
import type { Advice, IntroductionInfo } from './advice.ts';

/**
 * Says which classes may be advised.
 * @java org.springframework.aop
 */
export interface ClassFilter {
  matches(type: Class): boolean;
}

export const ClassFilter: { readonly TRUE: ClassFilter } = { TRUE: { matches: () => true } };

/**
 * Says which methods are advised. One that `isRuntime` is asked again at each call, with the arguments.
 * @java org.springframework.aop
 */
export interface MethodMatcher {
  matches(method: Method, targetClass: Class, ...args: unknown[]): boolean;
  isRuntime(): boolean;
}

export const MethodMatcher: { readonly TRUE: MethodMatcher } = {
  TRUE: { matches: () => true, isRuntime: () => false },
};

/**
 * Says where advice applies.
 * @java org.springframework.aop
 */
export interface Pointcut {
  getClassFilter(): ClassFilter;
  getMethodMatcher(): MethodMatcher;
}

export const Pointcut: { readonly TRUE: Pointcut } = {
  TRUE: { getClassFilter: () => ClassFilter.TRUE, getMethodMatcher: () => MethodMatcher.TRUE },
};

/**
 * One piece of advice, with where it applies.
 * @java org.springframework.aop
 */
export interface Advisor {
  getAdvice(): Advice;
  isPerInstance?(): boolean;
}

/** @java org.springframework.aop */
export interface PointcutAdvisor extends Advisor {
  getPointcut(): Pointcut;
}

/**
 * Gives the classes that it matches more interfaces.
 * @java org.springframework.aop
 */
export interface IntroductionAdvisor extends Advisor, IntroductionInfo {
  getClassFilter(): ClassFilter;
  validateInterfaces(): void;
}
