// What a proxy would do, told without running any of the user's code.
import { type Class, type Method } from '../../lang/index.ts';
import { tracer, untraced, type AdviceSnapshot, type MethodAdvice, type Subject } from '../../trace/index.ts';
import { describeAdvisor, isIntroduction, peekAdvice, pointcutOf } from '../advice/advisor-parts.ts';
import { asOwnAdvice } from '../advice/steps.ts';
import type { Advisor } from '../contracts/pointcut.ts';
import { advisableMethods, mostSpecificMethod } from '../methods.ts';
import { foresee, isTransparent, passes, withMatchContext, type MatchContext } from '../pointcuts/matching.ts';
import { isIdle } from '../proxy/chain.ts';

/** A proxy, made or to come. */
export interface ProxyPlan {
  kind: 'interface' | 'class' | 'woven';
  targetClass: Class;
  interfaces: readonly Class[];
  advisors: readonly Advisor[];
  matchContext: MatchContext;
}

/** The method as the proxy receives it, or why it never does. */
function entrance({ kind, targetClass, interfaces }: ProxyPlan, method: Method): Method | string {
  if (kind === 'woven') return method;
  if (method.getVisibility() === 'private') return 'It is private, so no call of it goes through a proxy.';
  if (kind === 'class') return method.isFinal() ? 'It is final, so a class proxy cannot override it.' : method;
  const declared = interfaces
    .flatMap((type) => type.methodsNamed(method.getName()))
    .find((each) => each === method || mostSpecificMethod(each, targetClass) === method || method.overrides(each));
  if (declared) return declared;
  return interfaces.some((type) => type.hasUnknownSupertypes()) && method.isPublic()
    ? method
    : "It is on none of the proxy's interfaces.";
}

function adviceOn(plan: ProxyPlan, method: Method, advisors: readonly Advisor[]): AdviceSnapshot[] {
  const targetClass = plan.kind === 'woven' ? method.getDeclaringClass() : plan.targetClass;
  return advisors.flatMap((advisor) => {
    if (isIdle(advisor, method)) return [];
    const filter = isIntroduction(advisor) && advisor.getClassFilter();
    if (filter && isTransparent(filter) && !passes(filter, targetClass)) return [];
    const verdict = withMatchContext(plan.matchContext, () => foresee(pointcutOf(advisor), method, targetClass));
    const advice = peekAdvice(advisor);
    const own = typeof advice === 'string' ? {} : asOwnAdvice(advice);
    const summary = own.summarize?.(method, targetClass);
    return (verdict === 'no' ? [] : describeAdvisor(advisor)).map((each) => ({
      ...each,
      detail: summary,
      commitsOn: own.commitsOn?.(method, targetClass),
      conditional: verdict === 'maybe' || undefined,
    }));
  });
}

export function methodsOf(plan: ProxyPlan): MethodAdvice[] {
  const own = advisableMethods(plan.targetClass);
  const names = new Set(own.map((method) => method.getName()));
  const introduced = plan.interfaces.flatMap(advisableMethods).filter((method) => !names.has(method.getName()));
  return [...own, ...new Set(introduced)].flatMap((method): MethodAdvice[] => {
    const entered = entrance(plan, method);
    const unreachable = typeof entered === 'string' ? entered : undefined;
    const advice = adviceOn(plan, typeof entered === 'string' ? method : entered, plan.advisors);
    return unreachable && advice.length === 0 ? [] : [{ method: tracer!.method(method), advice, unreachable }];
  });
}

/** The advice that a call on `this` misses, where that makes a difference. `caller` is given when no code runs. */
export function bypassedBy(plan: ProxyPlan, method: Method, caller?: Method | null): AdviceSnapshot[] {
  const entered = entrance(plan, method);
  if (typeof entered === 'string' || plan.kind === 'woven') return [];
  const matters = (advisor: Advisor): boolean => {
    const advice = peekAdvice(advisor);
    if (isIntroduction(advisor)) return false;
    return (
      typeof advice === 'string' ||
      !untraced(() => asOwnAdvice(advice).isRedundant?.(entered, plan.targetClass, caller))
    );
  };
  return adviceOn(plan, entered, plan.advisors.filter(matters));
}

/** The bean whose making is in progress. */
export function beanInProgress(): Subject {
  const { context, bean, source } = tracer?.openSpans.at(-1) ?? {};
  return bean === undefined || tracer?.openSpans.at(-1)?.type === 'call' ? {} : { context, bean, source };
}
