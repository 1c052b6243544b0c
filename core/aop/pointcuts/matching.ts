// Asks any pointcut, whoever wrote it.
import { getClass, isHollowObject, type Class, type Method, type SourceRange } from '../../lang/index.ts';
import type { ClauseVerdict } from '../../trace/index.ts';
import type { ProxyMethodInvocation } from '../contracts/advice.ts';
import { ClassFilter, MethodMatcher, Pointcut } from '../contracts/pointcut.ts';
import type { Site, Verdict } from '../expression/matcher.ts';
import { isOwn, methodLabel, OBJECT_METHODS, userClass } from '../methods.ts';

/** What the container's own pointcuts may tell besides yes and no. */
interface Inspectable {
  /** The pointcuts, filters and matchers that it is made of. */
  members?(): object[];
  describe?(): string;
  explain?(method: Method, targetClass: Class): ClauseVerdict;
  /** Used in place of `matches` with arguments. */
  matchesCall?(invocation: ProxyMethodInvocation, targetClass: Class): boolean;
  /** Where it is written. */
  source?: SourceRange;
}

/** What is known of the bean that is being matched, which Spring's interfaces have no parameter for. */
export type MatchContext = Pick<Site, 'beanNames' | 'isOpen'>;

export let matchContext: MatchContext = { beanNames: null, isOpen: false };

export function withMatchContext<T>(next: MatchContext, action: () => T): T {
  const previous = matchContext;
  matchContext = next;
  try {
    return action();
  } finally {
    matchContext = previous;
  }
}

export function asInspectable(object: object): Inspectable {
  return isOwn(object) ? object : {};
}

/** A filter, a matcher or a pointcut that runs none of the user's code. */
export function isTransparent(object: object): boolean {
  if (object === Pointcut.TRUE || object === ClassFilter.TRUE || object === MethodMatcher.TRUE) return true;
  return isOwn(object) && (asInspectable(object).members?.() ?? []).every(isTransparent);
}

/** Its code, or that of a member, does not run here. */
export function isUnknowable(object: object): boolean {
  return isHollowObject(object) || (asInspectable(object).members?.() ?? []).some(isUnknowable);
}

export function passes(filter: ClassFilter | ((type: Class) => boolean), type: Class): boolean {
  return typeof filter === 'function' ? filter(type) : filter.matches(type);
}

/** Java has a `matches` with the arguments and one without. A class here may declare either or both. */
export function matchesStatically(matcher: MethodMatcher, method: Method, targetClass: Class): boolean {
  const signatures = isOwn(matcher) ? [] : getClass(matcher).methodsNamed('matches');
  const needsCall = (each: Method): boolean => each.getParameterCount() > 2 && !each.getParameters()[2].isOptional();
  if (signatures.length > 0 && signatures.every(needsCall) && matcher.isRuntime()) return true;
  return matcher.matches(method, targetClass);
}

export function matchesAtCall(matcher: MethodMatcher, invocation: ProxyMethodInvocation, targetClass: Class): boolean {
  const own = asInspectable(matcher).matchesCall?.(invocation, targetClass);
  if (own !== undefined) return own;
  const dynamic = getClass(matcher)
    .methodsNamed('matches')
    .find((each) => each.getParameterCount() > 2);
  const list = invocation.getArguments();
  const args = dynamic && !dynamic.isVarArgs() ? [list] : list;
  // By name, a call with no arguments would go to Java's other overload.
  if (dynamic?.isWrittenInJava) return dynamic.invoke(matcher, invocation.getMethod(), targetClass, ...args) as boolean;
  return matcher.matches(invocation.getMethod(), targetClass, ...args);
}

export function selects(pointcut: Pointcut, method: Method, targetClass: Class): boolean {
  return (
    passes(pointcut.getClassFilter(), targetClass) &&
    matchesStatically(pointcut.getMethodMatcher(), method, targetClass)
  );
}

/** Whether a bean of this class needs a proxy. Any method counts, even one that a proxy could never advise. */
export function selectsAnyMethod(pointcut: Pointcut, targetClass: Class): boolean {
  if (!passes(pointcut.getClassFilter(), targetClass)) return false;
  const matcher = pointcut.getMethodMatcher();
  const isSelected = (method: Method): boolean => matchesStatically(matcher, method, targetClass);
  for (const type of userClass(targetClass).supertypes()) if (type.getDeclaredMethods().some(isSelected)) return true;
  return OBJECT_METHODS.some(isSelected);
}

/** For the trace. It runs none of the user's code, so it cannot tell what a pointcut of the user's would say. */
export function foresee(pointcut: Pointcut, method: Method, targetClass: Class): Verdict {
  if (!isTransparent(pointcut)) return 'maybe';
  if (!selects(pointcut, method, targetClass)) return 'no';
  return pointcut.getMethodMatcher().isRuntime() ? explainPointcut(pointcut, method, targetClass).verdict : 'yes';
}

export function describePointcut(pointcut: object): string | undefined {
  if (pointcut === Pointcut.TRUE) return undefined;
  return asInspectable(pointcut).describe?.() || getClass(pointcut).getSimpleName();
}

/** The pointcut must be transparent. */
export function explainPointcut(pointcut: Pointcut, method: Method, targetClass: Class): ClauseVerdict {
  const own = asInspectable(pointcut).explain?.(method, targetClass);
  if (own) return own;
  const isMatch = selects(pointcut, method, targetClass);
  const text = describePointcut(pointcut) ?? 'every method';
  return {
    text,
    verdict: isMatch ? 'yes' : 'no',
    reason: `${methodLabel(method)} ${isMatch ? 'fits' : 'does not fit'} ${text}.`,
  };
}
