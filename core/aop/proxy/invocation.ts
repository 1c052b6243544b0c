import { asThrowable, isHollowObject, type Method } from '../../lang/index.ts';
import { tracer } from '../../trace/index.ts';
import type { MethodInvocation, ProxyMethodInvocation } from '../contracts/advice.ts';
import { isVoid } from '../methods.ts';
import { matchesAtCall, withMatchContext } from '../pointcuts/matching.ts';
import { AdviceWatch, noteSkipped, noteSkippedByPointcut } from '../tracing/advice-watch.ts';
import type { Chain, Link } from './chain.ts';
import { current } from './current.ts';

/** One call, as it came in. */
export interface IncomingCall {
  proxy: unknown;
  target: unknown;
  method: Method;
  chain: Chain;
  /** Runs the method itself. */
  finish(args: unknown[]): unknown;
}

/**
 * A call on its way along a chain of advice. It never steps back, so a second `proceed()` goes straight to the target.
 * @java org.springframework.aop.framework.ReflectiveMethodInvocation
 */
export class ReflectiveMethodInvocation implements ProxyMethodInvocation {
  #next = 0;
  #attributes = new Map<string, unknown>();
  /** @internal The invocation that this one is a clone of, or itself. */
  first: ReflectiveMethodInvocation = this;
  /** The around advice that has the call now, when it is traced. */
  #watch?: AdviceWatch;

  /** @internal */
  constructor(
    /** @internal */
    readonly call: IncomingCall,
    private args: unknown[],
  ) {}

  getMethod(): Method {
    return this.call.method;
  }
  getStaticPart(): Method {
    return this.call.method;
  }
  getArguments(): unknown[] {
    return this.args;
  }
  setArguments(...args: unknown[]): void {
    this.args = args;
  }
  getThis(): unknown {
    return this.call.target;
  }
  getProxy(): unknown {
    return this.call.proxy;
  }
  setUserAttribute(key: string, value: unknown): void {
    this.#attributes.set(key, value);
  }
  getUserAttribute(key: string): unknown {
    return this.#attributes.get(key) ?? null;
  }

  invocableClone(...args: unknown[]): MethodInvocation {
    const clone = new ReflectiveMethodInvocation(this.call, args.length > 0 ? args : [...this.args]);
    clone.#next = this.#next;
    clone.first = this.first;
    clone.#attributes = this.#attributes;
    clone.#watch = this.#watch;
    return clone;
  }

  proceed(): unknown {
    return this.#watch ? this.#watch.proceeding(this.args, () => this.#advance()) : this.#advance();
  }

  /** @internal */
  start(): unknown {
    const outer = current.invocation;
    current.invocation = this;
    try {
      return this.#advance();
    } finally {
      current.invocation = outer;
    }
  }

  #advance(): unknown {
    const { chain, method } = this.call;
    while (this.#next < chain.links.length) {
      const link = chain.links[this.#next++];
      const { matcher } = link;
      if (!matcher || withMatchContext(chain.matchContext, () => matchesAtCall(matcher, this, chain.targetClass))) {
        return this.#apply(link);
      }
      noteSkippedByPointcut(link, this.call);
    }
    const result = this.call.finish(this.args);
    return isVoid(method) ? (result ?? null) : result;
  }

  #apply(link: Link): unknown {
    const { kind } = link.step;
    if (kind === 'around' || kind === 'introduction') return this.#around(link);
    if (kind === 'before') {
      this.#beside(link, undefined, false);
      return this.#advance();
    }
    let result: unknown;
    try {
      result = this.#advance();
    } catch (error) {
      if (kind === 'after-returning') noteSkipped(link, 'The call threw, so it did not return.');
      else this.#beside(link, asThrowable(error), true);
      throw error;
    }
    if (kind === 'after-throwing') noteSkipped(link, 'The call returned, and threw nothing.');
    else this.#beside(link, result, false);
    return result;
  }

  #around(link: Link): unknown {
    const run = (): unknown => (link.step.isHollow ? this.proceed() : link.step.run(this, undefined));
    if (!tracer) return run();
    const outer = this.#watch;
    const watch = (this.#watch = new AdviceWatch(link, this.call));
    try {
      return watch.around(this.args, run, isHollowObject(this.call.target));
    } finally {
      // Advice that is async proceeds later, and is still the one that has the call.
      this.#watch = outer ?? watch;
    }
  }

  /** Advice that runs before or after the rest of the chain. */
  #beside(link: Link, outcome: unknown, hasThrown: boolean): void {
    const reason = link.step.declines?.(this, outcome);
    if (reason) return noteSkipped(link, reason);
    const run = (): unknown => link.step.isHollow || link.step.run(this, outcome);
    if (tracer) new AdviceWatch(link, this.call).beside(run, hasThrown, outcome);
    else run();
  }
}
