import { annotationAwareOrder, isHollowObject, Ordered, sortByOrder } from '../../lang/index.ts';
import { knownOrders, pointcutOf } from '../advice/advisor-parts.ts';
import type { Advisor } from '../contracts/pointcut.ts';
import { AspectJExpressionPointcut } from '../pointcuts/expression-pointcut.ts';
import { ExposeInvocationInterceptor } from '../proxy/current.ts';
import { AspectJPointcutAdvisor } from './aspect-advisor.ts';

export function sortAdvisors(advisors: readonly Advisor[]): Advisor[] {
  for (const each of advisors) knownOrders.set(each, annotationAwareOrder(each) ?? Ordered.LOWEST_PRECEDENCE);
  return sortByOrder(advisors, (each) => knownOrders.get(each));
}

/**
 * By order, and then, within one XML or woven aspect, by AspectJ's rule: of two pieces of advice the earlier is further out,
 * unless one of them is a kind of after advice. Where that rule goes round in a circle, the declared order stays.
 */
export function sortWithAspects(advisors: readonly Advisor[]): Advisor[] {
  const byOrder = sortAdvisors(advisors);
  const waiting = [...byOrder];
  const sorted: Advisor[] = [];
  while (waiting.length > 0) {
    const order = knownOrders.get(waiting[0]);
    const next = waiting.findIndex(
      (each) => knownOrders.get(each) === order && !waiting.some((other) => precedes(other, each)),
    );
    if (next < 0) return withExposer(byOrder);
    sorted.push(...waiting.splice(next, 1));
  }
  return withExposer(sorted);
}

function precedes(first: Advisor, second: Advisor): boolean {
  if (!(first instanceof AspectJPointcutAdvisor && second instanceof AspectJPointcutAdvisor)) return false;
  const [a, b] = [first.getAdvice().declaration, second.getAdvice().declaration];
  if (a.aspect.name !== b.aspect.name || knownOrders.get(first) !== knownOrders.get(second)) return false;
  return a.kind.startsWith('after') || b.kind.startsWith('after') ? a.position > b.position : a.position < b.position;
}

function withExposer(advisors: Advisor[]): Advisor[] {
  const hasAspectJ = advisors.some(
    (each) => !isHollowObject(each) && pointcutOf(each) instanceof AspectJExpressionPointcut,
  );
  return hasAspectJ ? [ExposeInvocationInterceptor.ADVISOR, ...advisors] : advisors;
}
