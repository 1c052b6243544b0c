// Events of proxies, advice, calls and transactions. Those marked "Span" are closed by an `end` event.
import type { SourceRange } from '../lang/source.ts';
import type { ErrorSnapshot, MethodSnapshot, ObjectId, ValueSnapshot } from './snapshots.ts';

export type AdviceKind = 'around' | 'before' | 'after' | 'after-returning' | 'after-throwing' | 'introduction';

export interface AdviceSnapshot {
  kind: AdviceKind;
  /** `Audit.log`, or the class of an interceptor. */
  name: string;
  /** The aspect, advisor or interceptor bean. */
  bean?: string;
  pointcut?: string;
  order?: number;
  source?: SourceRange;
  /** What it does for this method: `REQUIRED transaction, read-only`. */
  detail?: string;
  /** Of a transaction: the checked exceptions that the method declares, and that no rollback rule covers. */
  commitsOn?: string[];
  /** In a list of the advice of a method: whether it runs depends on the call, or on a pointcut of the user's. */
  conditional?: true;
}

/** What one clause of a pointcut says about one method. `maybe` depends on the arguments of the call. */
export interface ClauseVerdict {
  text: string;
  verdict: 'yes' | 'no' | 'maybe';
  reason: string;
  /** The operands of `&&`, `||` and `!`, or the body of a named pointcut. */
  clauses?: ClauseVerdict[];
}

export interface MethodAdvice {
  method: MethodSnapshot;
  /** Outermost first. */
  advice: AdviceSnapshot[];
  /** Why advice that matches cannot run: the method is final, private, or not on the proxy's interfaces. */
  unreachable?: string;
}

export type AopEvent =
  /** `instance` is the proxy. For `woven` there is none, and it is the bean itself. */
  | {
      type: 'proxy';
      kind: 'interface' | 'class' | 'woven';
      purpose: 'advice' | 'scope' | 'lazy';
      target?: ObjectId;
      targetClass: string;
      interfaces: string[];
      /** Why it is of this kind, as a sentence. */
      reason: string;
      methods: MethodAdvice[];
      /** The proxy was announced before, and has now been given this advice too. */
      added?: AdviceSnapshot;
    }
  /** What an advisor matched among the beans that it was tried on, once the context has started. */
  | {
      type: 'advisor';
      advice: AdviceSnapshot;
      matched: string[];
      /** Stand-ins that it may match, and other beans of which that cannot be told. */
      unknown: string[];
      /** It is Spring's own, like that of `@Transactional`, so matching nothing is no fault. */
      optional?: true;
      nearestMiss?: { bean: string; method: MethodSnapshot; verdict: ClauseVerdict };
    }
  /** Span. `instance` receives the call. */
  | {
      type: 'call';
      /** `target` is the call that a proxy passes on at the end of its chain, and `self` is a call on `this`. */
      via: 'proxy' | 'target' | 'direct' | 'self' | 'woven';
      method: MethodSnapshot;
      args: ValueSnapshot[];
      /** The advice that would have run had the call gone through the proxy. */
      bypassed?: AdviceSnapshot[];
      /** The body did not run, because the class is hollow. */
      hollow?: true;
    }
  /** Span, around the advice's own code. `bean` is the advised bean. */
  | { type: 'advice'; advice: AdviceSnapshot; method: MethodSnapshot; hollow?: true }
  /** Span. It has `args` when the advice changed them. */
  | { type: 'proceed'; args?: ValueSnapshot[] }
  | { type: 'advice-skipped'; advice: AdviceSnapshot; reason: string }
  /** Advice or the proxy changed how the call ends. `by` names it. */
  | {
      type: 'outcome-changed';
      change: 'exception-replaced' | 'exception-swallowed' | 'exception-wrapped' | 'result-replaced' | 'not-proceeded';
      by: string;
      from?: string;
      to?: string;
    }
  /** The promise that the span `call` returned has settled. */
  | { type: 'settled'; call: number; result?: ValueSnapshot; error?: ErrorSnapshot }
  | {
      type: 'transaction';
      action: 'begin' | 'join' | 'suspend' | 'resume' | 'savepoint' | 'none' | 'commit' | 'rollback' | 'rollback-only';
      name: string;
      /** A whole sentence. */
      reason: string;
      /** It commits although a checked exception was thrown, or rolls back because a method that joined it failed. */
      variant?: 'checked-exception' | 'marked-by-participant';
    };
