// Ready-made interceptors. Spring's log at a level that is off by default, so here the trace is their log.
import type { long } from '../../lang/index.ts';
import type { MethodInterceptor, MethodInvocation } from '../contracts/advice.ts';

/** @java org.springframework.aop.interceptor */
export abstract class AbstractTraceInterceptor implements MethodInterceptor {
  setUseDynamicLogger(_useDynamicLogger: boolean): void {}
  setLoggerName(_name: string): void {}
  setHideProxyClassNames(_hide: boolean): void {}
  setLogExceptionStackTrace(_log: boolean): void {}

  invoke(invocation: MethodInvocation): unknown {
    return invocation.proceed();
  }
}

/**
 * Logs each call at the level TRACE. It prints nothing here: the calls are in the trace.
 * @java org.springframework.aop.interceptor
 */
export class SimpleTraceInterceptor extends AbstractTraceInterceptor {
  constructor(_useDynamicLogger?: boolean) {
    super();
  }
}

/**
 * Counts the calls that go through it.
 * @java org.springframework.aop.interceptor
 */
export class DebugInterceptor extends SimpleTraceInterceptor {
  #count = 0;

  override invoke(invocation: MethodInvocation): unknown {
    this.#count++;
    return invocation.proceed();
  }
  getCount(): long {
    return this.#count;
  }
  resetCount(): void {
    this.#count = 0;
  }
}

/**
 * Logs the time of each call at the level TRACE. It prints nothing here: the times are in the trace.
 * @java org.springframework.aop.interceptor
 */
export class PerformanceMonitorInterceptor extends AbstractTraceInterceptor {
  constructor(_useDynamicLogger?: boolean) {
    super();
  }

  setPrefix(_prefix: string): void {}
  setSuffix(_suffix: string): void {}
  setLogTargetClassInvocation(_log: boolean): void {}
}
