import type { Class, Method } from '../../lang/index.ts';
import { adviceOf, isIntroduction, peekAdvice, pointcutOf } from '../advice/advisor-parts.ts';
import { IntroductionInfoSupport } from '../advice/introductions.ts';
import { checkedStepsOf, type Step } from '../advice/steps.ts';
import type { Advisor, MethodMatcher } from '../contracts/pointcut.ts';
import { isOwn } from '../methods.ts';
import { isUnknowable, matchesStatically, passes, withMatchContext, type MatchContext } from '../pointcuts/matching.ts';
import { ExposeInvocationInterceptor } from './current.ts';

export interface Link {
  advisor: Advisor;
  step: Step;
  /** It has to agree at each call. */
  matcher?: MethodMatcher;
}

/** The advice of one method, outermost first. */
export interface Chain {
  links: readonly Link[];
  targetClass: Class;
  matchContext: MatchContext;
}

/** The container's own advice that would only pass this call on. */
export function isIdle(advisor: Advisor, method: Method): boolean {
  const advice = peekAdvice(advisor);
  if (advice instanceof ExposeInvocationInterceptor) return true;
  return (
    advice instanceof IntroductionInfoSupport &&
    isOwn(advice) &&
    !advice.implementsInterface(method.getDeclaringClass())
  );
}

export function buildChain(
  advisors: readonly Advisor[],
  method: Method,
  targetClass: Class,
  matchContext: MatchContext,
  isPreFiltered: boolean = false,
): Chain {
  function linksOf(advisor: Advisor): Link[] {
    const linked = (matcher?: MethodMatcher): Link[] =>
      checkedStepsOf(adviceOf(advisor)).map((step) => ({ advisor, step, matcher }));
    if (isIdle(advisor, method)) return [];
    if (isIntroduction(advisor)) return isPreFiltered || passes(advisor.getClassFilter(), targetClass) ? linked() : [];
    const pointcut = pointcutOf(advisor);
    if (isUnknowable(pointcut)) return linked();
    if (!isPreFiltered && !passes(pointcut.getClassFilter(), targetClass)) return [];
    const matcher = pointcut.getMethodMatcher();
    return matchesStatically(matcher, method, targetClass) ? linked(matcher.isRuntime() ? matcher : undefined) : [];
  }
  return { links: withMatchContext(matchContext, () => advisors.flatMap(linksOf)), targetClass, matchContext };
}
