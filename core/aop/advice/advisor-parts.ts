// What an advisor consists of, whether or not its code runs here.
import { classOf, getClass, isHollowObject, Ordered, type Class } from '../../lang/index.ts';
import { tracer, type AdviceSnapshot } from '../../trace/index.ts';
import type { Advice } from '../contracts/advice.ts';
import { Pointcut, type Advisor, type IntroductionAdvisor, type PointcutAdvisor } from '../contracts/pointcut.ts';
import { AbstractBeanFactoryPointcutAdvisor, DefaultPointcutAdvisor } from '../pointcuts/advisors.ts';
import { describePointcut, isUnknowable, passes, selectsAnyMethod } from '../pointcuts/matching.ts';
import { requireAdvice, stepsOf, type Step } from './steps.ts';

/** The order that each advisor had when it was last sorted. Asking again could create its aspect. */
export const knownOrders = new WeakMap<Advisor, number>();

export function isIntroduction(advisor: Advisor): advisor is IntroductionAdvisor {
  return classOf<IntroductionAdvisor>().isInstance(advisor) && !isHollowObject(advisor);
}

/** A hollow advisor stands for its own pointcut, which is then unknown. */
export function pointcutOf(advisor: Advisor): Pointcut {
  if (isHollowObject(advisor)) return advisor as unknown as Pointcut;
  return 'getPointcut' in advisor ? (advisor as PointcutAdvisor).getPointcut() : Pointcut.TRUE;
}

export function adviceOf(advisor: Advisor): Advice {
  return isHollowObject(advisor) ? advisor : advisor.getAdvice();
}

/** It creates no bean: advice that has not been made is only a name. */
export function peekAdvice(advisor: Advisor): Advice | string {
  return advisor instanceof AbstractBeanFactoryPointcutAdvisor ? advisor.peekAdvice() : adviceOf(advisor);
}

/** @throws UnknownAdviceTypeException */
export function asAdvisor(adviceOrAdvisor: unknown): Advisor {
  if (classOf<Advisor>().isInstance(adviceOrAdvisor)) return adviceOrAdvisor;
  requireAdvice(adviceOrAdvisor as Advice);
  return new DefaultPointcutAdvisor(adviceOrAdvisor as Advice);
}

export function canApply(advisor: Advisor, type: Class): boolean {
  if (isIntroduction(advisor)) return passes(advisor.getClassFilter(), type);
  const pointcut = pointcutOf(advisor);
  return !isUnknowable(pointcut) && selectsAnyMethod(pointcut, type);
}

export function describeStep(advisor: Advisor, step: Step): AdviceSnapshot {
  return located(advisor, step.describe());
}

/** One snapshot for each kind of advice that it has. */
export function describeAdvisor(advisor: Advisor): AdviceSnapshot[] {
  const advice = peekAdvice(advisor);
  if (typeof advice === 'string') return [located(advisor, { kind: 'around', name: advice, bean: advice })];
  const steps = stepsOf(advice);
  if (steps.length === 0) return [located(advisor, { kind: 'around', name: getClass(advisor).getSimpleName() })];
  return steps.map((step) => describeStep(advisor, step));
}

function located(advisor: Advisor, advice: AdviceSnapshot): AdviceSnapshot {
  const order = knownOrders.get(advisor);
  return {
    ...advice,
    bean: advice.bean ?? tracer?.beanOf(advisor)?.bean,
    pointcut: describePointcut(pointcutOf(advisor)),
    order: order === Ordered.LOWEST_PRECEDENCE ? undefined : order,
  };
}
