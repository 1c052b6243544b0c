import { STACK_STATES } from '../../jdk/index.ts';
import { IllegalStateException, Ordered, type int, type PriorityOrdered } from '../../lang/index.ts';
import type { MethodInterceptor, MethodInvocation } from '../contracts/advice.ts';
import type { Advisor } from '../contracts/pointcut.ts';
import { DefaultPointcutAdvisor } from '../pointcuts/advisors.ts';

/** What Spring keeps in thread locals. */
export const current: { proxy: unknown; invocation: MethodInvocation | null } = { proxy: null, invocation: null };

STACK_STATES.push(() => {
  const waiting = { ...current };
  current.proxy = current.invocation = null;
  return () => Object.assign(current, waiting);
});

/**
 * Lets a target reach its own proxy, so that a call on itself is advised.
 * @java org.springframework.aop.framework
 */
export class AopContext {
  /** @throws IllegalStateException outside a call through a proxy that is exposed */
  static currentProxy(): unknown {
    if (current.proxy !== null) return current.proxy;
    throw new IllegalStateException('There is no current proxy, because none is exposed here.').diagnosed({
      code: 'proxy-not-exposed',
      fix: { title: 'Turn on expose-proxy, and call currentProxy() only during a call that came through the proxy.' },
    });
  }
}

/**
 * Stands first in each chain that has AspectJ advice. The trace leaves it out.
 * @java org.springframework.aop.interceptor
 */
export class ExposeInvocationInterceptor implements MethodInterceptor, PriorityOrdered {
  static readonly INSTANCE: ExposeInvocationInterceptor = new ExposeInvocationInterceptor();
  static readonly ADVISOR: Advisor = new DefaultPointcutAdvisor(ExposeInvocationInterceptor.INSTANCE);

  static currentInvocation(): MethodInvocation {
    if (current.invocation) return current.invocation;
    throw new IllegalStateException('No call through a proxy is in progress.');
  }

  invoke(invocation: MethodInvocation): unknown {
    return invocation.proceed();
  }
  getOrder(): int {
    return Ordered.HIGHEST_PRECEDENCE + 1;
  }
}
