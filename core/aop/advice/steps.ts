// Advice of every style comes down to steps of five kinds.
import {
  arrayOf,
  ClassLoader,
  classOf,
  getClass,
  isHollowObject,
  OBJECT,
  Throwable,
  type Class,
  type Method,
} from '../../lang/index.ts';
import { tracer, type AdviceKind, type AdviceSnapshot } from '../../trace/index.ts';
import type {
  Advice,
  AfterReturningAdvice,
  IntroductionInterceptor,
  MethodBeforeAdvice,
  MethodInterceptor,
  ProxyMethodInvocation,
  ThrowsAdvice,
} from '../contracts/advice.ts';
import { AopConfigException, UnknownAdviceTypeException } from '../exceptions.ts';
import { isOwn } from '../methods.ts';

export interface Step {
  readonly kind: AdviceKind;
  /** Its code does not run here. */
  readonly isHollow: boolean;
  /** `outcome` is the result or the exception, for the kinds that come after the call. */
  run(invocation: ProxyMethodInvocation, outcome: unknown): unknown;
  /** Why it does not run for this outcome, if it does not. */
  declines?(invocation: ProxyMethodInvocation, outcome: unknown): string | undefined;
  describe(): AdviceSnapshot;
}

/** What the container's own advice may tell. */
interface OwnAdvice {
  /** Its own events say why the call ended as it did. */
  readonly explainsOutcome?: boolean;
  /** It is a step already. */
  asStep?(): Step;
  /** Whether a call that goes around it is the same as one that goes through. `caller` is given when no code runs. */
  isRedundant?(method: Method, targetClass: Class, caller?: Method | null): boolean;
  /** What it does for that method, in a few words. */
  summarize?(method: Method, targetClass: Class): string | undefined;
  /** The checked exceptions of that method on which a transaction commits, for want of a rule. */
  commitsOn?(method: Method, targetClass: Class): string[] | undefined;
}

export function asOwnAdvice(advice: Advice): OwnAdvice {
  return isOwn(advice) ? advice : {};
}

/** An object literal declares no interface, so it is of each kind whose method it has. */
function is<T>(advice: object, type: Class<T>, method: string): advice is T & object {
  return type.isInstance(advice) || (Object.getPrototypeOf(advice) === Object.prototype && method in advice);
}

/** For each run, what its `AdvisorAdapter`s make of an advice. Only Java has those. */
export const adapted = new WeakMap<ClassLoader, (advice: Advice) => MethodInterceptor[]>();

/** One object may be several kinds of advice. It is none if the list is empty. */
export function stepsOf(advice: Advice): Step[] {
  const ready = asOwnAdvice(advice).asStep?.();
  if (ready) return [ready];
  const steps: Step[] = [];
  const add = (kind: AdviceKind, method: string, run: Step['run'], declines?: Step['declines']): number =>
    steps.push({
      kind,
      isHollow: isHollowObject(advice),
      run,
      declines,
      describe: () => describe(advice, kind, method),
    });
  // A lambda of Java's is of its interface.
  const isBare = typeof advice === 'function' && getClass(advice).supertypes().has(classOf<Advice>()) === false;
  if (isBare || is(advice, classOf<MethodInterceptor>(), 'invoke')) {
    const kind = classOf<IntroductionInterceptor>().isInstance(advice) ? 'introduction' : 'around';
    add(kind, 'invoke', (call) => (isBare ? advice(call) : (advice as MethodInterceptor).invoke(call)));
  }
  if (is(advice, classOf<MethodBeforeAdvice>(), 'before')) {
    // Java would be given a copy of a list, and advice may change the arguments.
    const isJava = getClass(advice).descriptor.origin === 'java' || typeof advice === 'function';
    add('before', 'before', (call) =>
      advice.before(
        call.getMethod(),
        isJava ? arrayOf(OBJECT, call.getArguments()) : call.getArguments(),
        call.getThis(),
      ),
    );
  }
  if (is(advice, classOf<AfterReturningAdvice>(), 'afterReturning')) {
    add('after-returning', 'afterReturning', (call, result) =>
      advice.afterReturning(result, call.getMethod(), call.getArguments(), call.getThis()),
    );
  }
  if (classOf<ThrowsAdvice>().isInstance(advice)) {
    const handle: Step['run'] = (call, error) => {
      const handler = handlerFor(advice, error)!;
      requirePublic(handler.getDeclaringClass());
      const details = handler.getParameterCount() > 1 ? [call.getMethod(), call.getArguments(), call.getThis()] : [];
      handler.invoke(advice, ...details, error);
    };
    add('after-throwing', 'afterThrowing', handle, (_call, error) =>
      handlerFor(advice, error) ? undefined : `It has no handler for ${nameOfThrown(error)}.`,
    );
  }
  for (const interceptor of adapted.get(ClassLoader.current)?.(advice) ?? [])
    add('around', '', (call) => interceptor.invoke(call));
  // Advice of a class that is not in the workspace is most often an interceptor.
  if (steps.length === 0 && isHollowObject(advice) && mayBeAdvice(getClass(advice)))
    add('around', 'invoke', () => null);
  return steps;
}

function mayBeAdvice(type: Class): boolean {
  const isAdvisor = [...type.supertypes()].some((each) => each.getSimpleName() === 'Advisor');
  return isAdvisor || type.hasUnknownSupertypes() || type.descriptor.origin === 'generated';
}

export function requireAdvice(advice: Advice): Step[] {
  const steps = advice != null && Object(advice) === advice ? stepsOf(advice) : [];
  if (steps.length > 0) return steps;
  const what =
    advice == null || Object.getPrototypeOf(advice) === Object.prototype ? 'This' : getClass(advice).getSimpleName();
  throw new UnknownAdviceTypeException(
    `${what} is neither a known kind of advice nor an advisor that holds one.`,
  ).diagnosed({
    code: 'invalid-advice',
    fix: { title: 'Implement MethodInterceptor, MethodBeforeAdvice, AfterReturningAdvice or ThrowsAdvice.' },
  });
}

/** Like `stepsOf`, but refuses what could never run. */
export function checkedStepsOf(advice: Advice): Step[] {
  const type = getClass(advice);
  if (classOf<ThrowsAdvice>().isInstance(advice) && handlersOf(type).length === 0 && !type.hasUnknownMembers()) {
    throw new AopConfigException(`The throws advice ${type.getSimpleName()} has no handler.`).diagnosed({
      code: 'invalid-advice',
      source: type.source,
      fix: {
        title: 'Add afterThrowing(exception), or afterThrowing(method, args, target, exception).',
        inJava: 'Add public void afterThrowing(Exception e).',
      },
    });
  }
  return requireAdvice(advice);
}

function handlersOf(type: Class): Method[] {
  return type
    .getMethods()
    .filter((method) => method.getName().startsWith('afterThrowing') && [1, 4].includes(method.getParameterCount()));
}

/** Spring calls a handler by reflection, and does not make it accessible. */
function requirePublic({ descriptor, source, loader }: Class): void {
  if (descriptor.origin !== 'java' || descriptor.modifiers?.includes('public')) return;
  const Refusal = loader.resolve('java.lang.IllegalAccessException').runtime as typeof Throwable;
  throw new Refusal(`${descriptor.name} is not public, so its afterThrowing cannot be called.`).diagnosed({
    code: 'invalid-advice',
    source,
    fix: { title: 'Make the class public.' },
  });
}

/** The handler whose type is the closest to that of the exception. */
function handlerFor(advice: Advice, error: unknown): Method | undefined {
  const handlers = handlersOf(getClass(advice));
  for (const type of classOfThrown(error).hierarchy()) {
    const handler = handlers.find((method) => method.getParameterTypes().at(-1) === type);
    if (handler) return handler;
  }
  return undefined;
}

/** JavaScript can throw any value. */
export function classOfThrown(error: unknown): Class {
  return getClass(error instanceof Error || error instanceof Throwable ? error : new Error());
}

export function nameOfThrown(error: unknown): string {
  return error == null ? 'null' : getClass(error).getSimpleName();
}

function describe(advice: Advice, kind: AdviceKind, method: string): AdviceSnapshot {
  const type = getClass(advice);
  const source = type.allMethods().find((each) => each.getName().startsWith(method))?.source ?? type.source;
  return { kind, name: type.getSimpleName(), bean: tracer?.beanOf(advice)?.bean, source };
}
