import {
  BOOLEAN,
  canHold,
  checkArguments,
  ClassCastException,
  classOf,
  getClass,
  isChecked,
  isHollowObject,
  STRING,
  type Class,
  type Method,
  type Throwable,
} from '../../lang/index.ts';
import { javaString } from '../../jdk/index.ts';
import { tracer } from '../../trace/index.ts';
import { nameOfThrown } from '../advice/steps.ts';
import type { RawTargetAccess } from '../contracts/proxy.ts';
import { AopInvocationException, UndeclaredThrowableException } from '../exceptions.ts';
import { isVoid, methodLabel, mostSpecificMethod, TO_STRING } from '../methods.ts';
import { noteOutcomeChanged } from '../tracing/advice-watch.ts';
import { tracedCall } from '../tracing/calls.ts';
import { traceCallsOn } from '../tracing/instrument.ts';
import type { ProxyPlan } from '../tracing/preview.ts';
import { expectProxy } from '../tracing/self-invocation.ts';
import type { AdvisedSupport } from './advised-support.ts';
import { current } from './current.ts';
import { ReflectiveMethodInvocation } from './invocation.ts';
import type { ProxyHandler } from './proxy-class.ts';

const NOT_CALLED = Symbol('not called');

const PLAIN_KINDS = new Map([
  [STRING, 'string'],
  [BOOLEAN, 'boolean'],
  ...['Number', 'Integer', 'Long', 'Double', 'Float'].map((name) => [`java.lang.${name}`, 'number'] as const),
]);

/** Takes the calls of one proxy to its advice and its target. */
export class Dispatcher implements ProxyHandler {
  constructor(
    readonly config: AdvisedSupport,
    private readonly kind: ProxyPlan['kind'],
    private readonly declaredClass: Class | null,
  ) {}

  plan(targetClass: Class): ProxyPlan {
    const { config, kind } = this;
    const { matchContext } = config;
    return {
      kind,
      targetClass,
      matchContext,
      interfaces: config.getProxiedInterfaces(),
      advisors: config.getAdvisors(),
    };
  }

  /** Makes the calls that the target makes on itself appear in the trace, with the advice that they miss. */
  follow(target: unknown): void {
    traceCallsOn(target);
    if (this.config.getAdvisorCount() > 0) expectProxy(target, () => this.plan(getClass(target)));
  }

  withTarget<T>(action: (target: object) => T): T {
    const source = this.config.getTargetSource();
    const target = source.getTarget() ?? null;
    try {
      return action(target as object);
    } finally {
      if (target !== null && source.releaseTarget && !source.isStatic?.()) source.releaseTarget(target);
    }
  }

  invoke(proxy: object, method: Method, args: unknown[]): unknown {
    const dispatch = (): unknown => this.#exposing(proxy, () => this.#dispatch(proxy, method, args));
    if (!tracer) return dispatch();
    return tracedCall(
      { via: 'proxy', receiver: proxy, method: mostSpecificMethod(method, this.declaredClass), args },
      dispatch,
    );
  }

  #exposing(proxy: object, action: () => unknown): unknown {
    const outer = current.proxy;
    if (this.config.isExposeProxy()) current.proxy = proxy;
    try {
      return action();
    } finally {
      current.proxy = outer;
    }
  }

  #dispatch(proxy: object, method: Method, args: unknown[]): unknown {
    try {
      return this.withTarget((target: object | null) => {
        if (tracer) this.follow(target);
        const targetClass = target === null ? (this.declaredClass ?? method.getDeclaringClass()) : getClass(target);
        const chain = this.config.chainFor(method, targetClass);
        let own: unknown = NOT_CALLED;
        const given = chain.links.length > 0 ? [...args] : args;
        const finish = (values: unknown[]): unknown => {
          if (values.some((value, at) => value !== given[at])) checkChanged(method, values);
          return (own = callTarget(target, method, values));
        };
        const result = new ReflectiveMethodInvocation({ proxy, target, method, chain, finish }, args).start();
        // TypeScript lets a method break its declared type, and then no advice is to blame.
        if (result !== own && !isHollowObject(target)) checkResult(result, method);
        if (result === undefined && own !== undefined && !isVoid(method)) return null;
        return forCaller(result, proxy, target, method);
      });
    } catch (error) {
      if (!isChecked(error) || method.getExceptionTypes().some((type) => type.isInstance(error))) throw error;
      noteOutcomeChanged('exception-wrapped', 'the proxy', nameOfThrown(error), 'UndeclaredThrowableException');
      throw new UndeclaredThrowableException(error as Throwable).diagnosed({
        code: 'undeclared-exception',
        message: `${nameOfThrown(error)} is checked and ${methodLabel(method)} does not declare it, so the proxy wrapped it.`,
        source: method.source,
        fix: {
          title: `Mark the method @Throws(${nameOfThrown(error)}), or throw a RuntimeException.`,
          inJava: `Add throws ${nameOfThrown(error)} to the method, or throw a RuntimeException.`,
        },
      });
    }
  }
}

function callTarget(target: object | null, method: Method, args: unknown[]): unknown {
  const name = method.getName();
  const body = (): unknown => {
    if (method === TO_STRING)
      return getClass(target ?? '').descriptor.origin === 'java' ? javaString(target) : String(target);
    if (typeof target === 'function' && !(name in target) && !(method.key in target))
      return target(...method.spread(args));
    const isThere = target !== null && (name in Object(target) || method.getDeclaringClass().isInstance(target));
    if (isThere) return method.invoke(target, ...method.spread(args));
    if (isHollowObject(target)) return null;
    const what = target === null ? 'there is no target' : `the target is a ${getClass(target).getSimpleName()}`;
    throw new AopInvocationException(`${methodLabel(method)} cannot be called on the target: ${what}.`);
  };
  if (!tracer || target === null) return body();
  return tracedCall(
    { via: 'target', receiver: target, method: mostSpecificMethod(method, getClass(target)), args },
    body,
  );
}

function checkChanged(method: Method, args: unknown[]): void {
  try {
    checkArguments(method, args);
  } catch (error) {
    throw new AopInvocationException(`Advice changed the arguments, and ${(error as Error).message}`, error).diagnosed({
      code: 'invalid-advice',
      source: method.source,
      fix: { title: 'Give proceed one argument for each parameter, of its type.' },
    });
  }
}

/** What advice gives in place of the target's result. */
function checkResult(result: unknown, method: Method): void {
  if (isVoid(method)) return;
  const type = method.getReturnType();
  if (result == null && type.isPrimitive()) {
    throw new AopInvocationException(`${methodLabel(method)} returns ${type}, but the advice returned null.`).diagnosed(
      {
        code: 'invalid-advice',
        source: method.source,
        fix: { title: 'Around advice has to return what proceed() returns.' },
      },
    );
  }
  // In TypeScript an object may fit a type by its shape alone, so only plain values are judged.
  const kind = PLAIN_KINDS.get(type.boxed().getName());
  const isWrong =
    method.isWrittenInJava && !type.isPrimitive()
      ? !canHold(method.getGenericReturnType(), result, true)
      : kind && ['string', 'number', 'boolean'].includes(typeof result) && typeof result !== kind;
  if (isWrong) {
    const given = getClass(result).getSimpleName();
    throw new ClassCastException(
      `${methodLabel(method)} returns ${type.getSimpleName()}, but the advice returned ${given}.`,
    ).diagnosed({
      code: 'invalid-advice',
      source: method.source,
      fix: { title: 'Around advice has to return a value of the type that the method returns.' },
    });
  }
}

function forCaller(result: unknown, proxy: object, target: unknown, method: Method): unknown {
  if (isVoid(method)) return result ?? undefined;
  const type = method.getReturnType();
  if (result !== target || target === null || type.getName() === 'java.lang.Object') return result;
  return type.isInstance(proxy) && !classOf<RawTargetAccess>().isAssignableFrom(method.getDeclaringClass())
    ? proxy
    : result;
}
