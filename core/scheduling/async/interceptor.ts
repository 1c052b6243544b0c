import {
  methodLabel,
  mostSpecificMethod,
  ultimateTargetClass,
  type MethodInterceptor,
  type MethodInvocation,
} from '../../aop/index.ts';
import type { BeanFactory, BeanFactoryAware } from '../../beans/index.ts';
import type { Executor } from '../../context/index.ts';
import {
  asCompletionException,
  CompletableFuture,
  ExecutionException,
  Future,
  FutureTask,
  threads,
} from '../../jdk/threads/index.ts';
import {
  asThrowable,
  builtInAnnotation,
  classOf,
  getClass,
  Halt,
  IllegalArgumentException,
  isHollowObject,
  OBJECT,
  type AnnotationType,
  type Class,
  type Method,
  type Throwable,
} from '../../lang/index.ts';
import { traced, tracer } from '../../trace/index.ts';
import { TransactionSynchronizationManager as Transactions } from '../../tx/index.ts';
import { annotationFor } from '../../util/support/advising.ts';
import { callOn, ServiceBeans } from '../../util/support/beans.ts';
import { COMPLETABLE_FUTURE, returnsPromise } from '../../util/support/results.ts';
import { runnable, type TaskExecutor } from '../executors/contracts.ts';
import { refusing, SimpleAsyncTaskExecutor } from '../executors/simple.ts';
import { logFailure, noteFailure } from '../failures.ts';

/** Hands each call that comes through the proxy to another thread. The value names the executor. */
export const Async: AnnotationType<{ value?: string }> = builtInAnnotation(
  'org.springframework.scheduling.annotation.Async',
  { value: '' },
);

/**
 * Is given what a void `@Async` method throws, since no caller is.
 * @java org.springframework.aop.interceptor
 */
export interface AsyncUncaughtExceptionHandler {
  handleUncaughtException(exception: Throwable, method: Method, ...params: unknown[]): void;
}

/** @java org.springframework.aop.interceptor */
export class SimpleAsyncUncaughtExceptionHandler implements AsyncUncaughtExceptionHandler {
  handleUncaughtException(exception: Throwable, method: Method, ..._params: unknown[]): void {
    logFailure(`The @Async method ${methodLabel(method)}`, exception);
  }
}

/**
 * Chooses what `@EnableAsync` works with.
 * @java org.springframework.scheduling.annotation
 */
export interface AsyncConfigurer {
  getAsyncExecutor?(): Executor | null;
  getAsyncUncaughtExceptionHandler?(): AsyncUncaughtExceptionHandler | null;
}

/** @java org.springframework.scheduling.annotation */
export class AsyncConfigurerSupport implements AsyncConfigurer {}

export interface AsyncCollaborators {
  executor?: Executor;
  exceptionHandler?: AsyncUncaughtExceptionHandler;
  /** XML takes no notice of an `AsyncConfigurer`. */
  usesConfigurer?: boolean;
}

interface Choice {
  executor: Executor;
  /** Why it is this one, as a clause. */
  reason: string;
}

const DEFAULT_NAME = 'taskExecutor';

/**
 * The advice behind `@Async`.
 * @java org.springframework.scheduling.annotation
 */
export class AnnotationAsyncExecutionInterceptor implements MethodInterceptor, BeanFactoryAware {
  /** @internal */
  readonly explainsOutcome: boolean = true;
  /** @internal */
  readonly given: AsyncCollaborators = {};
  readonly #choices = new Map<string, Choice>();
  #beans!: ServiceBeans;
  #handler?: AsyncUncaughtExceptionHandler;

  setBeanFactory(factory: BeanFactory): void {
    this.#beans = new ServiceBeans(factory, '@Async uses it');
  }

  invoke(invocation: MethodInvocation): unknown {
    const target = invocation.getThis();
    const method = mostSpecificMethod(invocation.getMethod(), ultimateTargetClass(target));
    const { executor, reason } = this.#choose(method);
    const result = resultKindOf(method);
    const subject = {
      ...tracer?.beanOf(target),
      source: annotationFor(method, method.getDeclaringClass(), Async)?.source,
    };
    const transaction = Transactions.isActualTransactionActive()
      ? (Transactions.getCurrentTransactionName() ?? '')
      : undefined;
    const handOff = tracer?.mark({ ...subject, type: 'hand-off', executor: nameOf(executor), reason, transaction });
    const caller = threads().current;

    const work = (): unknown => {
      const { current } = threads();
      const event = { ...subject, thread: current.name, isInline: current === caller || undefined };
      const span =
        handOff === undefined
          ? undefined
          : tracer?.begin({ ...event, type: 'async-task', handOff, method: tracer.method(method) });
      return traced(span, () => this.#proceed(invocation, method, result === 'none'));
    };
    const future = result === 'completable' ? new CompletableFuture() : new FutureTask(work);
    const wrap = result === 'completable' ? asCompletionException : undefined;
    refusing(() =>
      callOn(
        executor,
        'execute',
        runnable(() => future.settleWith(work, wrap)),
      ),
    );
    return result === 'none' ? null : result === 'promise' ? promiseOf(future) : future;
  }

  /** @internal */
  summarize(): string {
    return 'on another thread';
  }

  #proceed(invocation: MethodInvocation, method: Method, hasNoFuture: boolean): unknown {
    try {
      const result = invocation.proceed();
      return result instanceof Future ? result.get() : result instanceof Promise ? result : null;
    } catch (thrown) {
      const error = thrown instanceof ExecutionException ? (thrown.cause ?? thrown) : thrown;
      if (!hasNoFuture || error instanceof Halt) throw error;
      this.#handle(error, method, invocation.getArguments());
      return null;
    }
  }

  #handle(error: unknown, method: Method, args: unknown[]): void {
    const chosen = (this.#handler ??=
      this.given.exceptionHandler ??
      this.#configurer()?.getAsyncUncaughtExceptionHandler?.() ??
      new SimpleAsyncUncaughtExceptionHandler());
    noteFailure(
      error,
      chosen instanceof SimpleAsyncUncaughtExceptionHandler ? undefined : 'the `AsyncUncaughtExceptionHandler`',
    );
    try {
      callOn(chosen, 'handleUncaughtException', asThrowable(error), method, ...args);
    } catch (second) {
      if (second instanceof Halt) throw second;
      logFailure(`The exception handler of ${methodLabel(method)}`, second);
    }
  }

  #configurer(): AsyncConfigurer | undefined {
    return this.given.usesConfigurer ? this.#beans.configurer(classOf<AsyncConfigurer>()) : undefined;
  }

  #choose(method: Method): Choice {
    const beans = this.#beans;
    const use = annotationFor(method, method.getDeclaringClass(), Async);
    const qualifier = (use?.attributes.value && beans.resolve(use.attributes.value)) || '';
    if (!this.#choices.has(qualifier)) {
      const type = classOf<Executor>();
      const isUnseen =
        method.getDeclaringClass().isHollow() && !beans.factory.containsBean(qualifier) && beans.mayBeUnseen(type);
      const choice =
        qualifier && !isUnseen
          ? {
              executor: beans.get(beans.qualifiedName(qualifier, type, use?.source), type),
              reason: '`@Async` names it',
            }
          : this.#byDefault();
      const standIn = {
        executor: new SimpleAsyncTaskExecutor(),
        reason: 'it stands in for an executor whose code does not run here',
      };
      this.#choices.set(qualifier, isHollowObject(choice.executor) ? standIn : choice);
    }
    return this.#choices.get(qualifier)!;
  }

  #byDefault(): Choice {
    const beans = this.#beans;
    if (this.given.executor) return { executor: this.given.executor, reason: '`<task:annotation-driven>` names it' };
    const configured = this.#configurer()?.getAsyncExecutor?.();
    if (configured) return { executor: configured, reason: 'the `AsyncConfigurer` supplies it' };
    const type = classOf<TaskExecutor>();
    const [sole, count] = [beans.soleName(type), beans.namesOf(type).length];
    if (sole)
      return {
        executor: beans.get(sole, type),
        reason: `it is the ${count > 1 ? 'preferred' : 'only'} \`TaskExecutor\``,
      };
    if (beans.factory.containsBean(DEFAULT_NAME))
      return { executor: beans.get(DEFAULT_NAME, classOf<Executor>()), reason: `it has the name \`${DEFAULT_NAME}\`` };
    const lack =
      count > 1
        ? `none of the ${count} executors is primary or named \`${DEFAULT_NAME}\``
        : 'there is no `TaskExecutor` bean';
    return { executor: new SimpleAsyncTaskExecutor(), reason: `${lack}, so each call gets a new thread` };
  }
}

function nameOf(executor: Executor): string {
  const name = getClass(executor).getSimpleName();
  return tracer?.beanOf(executor)?.bean ?? (/^$|\$|^(Object|Function)$/.test(name) ? 'Executor' : name);
}

function resultKindOf(method: Method): 'none' | 'future' | 'completable' | 'promise' {
  const type = method.getReturnType();
  const is = (name: string): boolean => [...type.supertypes()].some((each: Class) => each.getName() === name);
  if (returnsPromise(method)) return 'promise';
  if (is(COMPLETABLE_FUTURE)) return 'completable';
  if (is('java.util.concurrent.Future') || (type.isStandIn() && type.getName().endsWith('Future'))) return 'future';
  // TypeScript lets a method leave its return type out.
  if (type.getName() === 'void' || (type.getName() === OBJECT && !method.isWrittenInJava)) return 'none';
  const message = `The @Async method ${methodLabel(method)} returns ${type.getSimpleName()}, which its caller cannot be given at once.`;
  throw new IllegalArgumentException(message).diagnosed({
    code: 'invalid-annotation',
    source: method.source,
    fix: { title: 'Make it return void or a Promise.', inJava: 'Make it return void or a CompletableFuture.' },
  });
}

/** Once the caller's own code has come to an end or to an `await`, it waits for the task, as `join()` would. */
async function promiseOf(future: Future): Promise<unknown> {
  await undefined;
  const outcome = future.awaitOutcome();
  if (outcome.failed) throw outcome.error;
  return outcome.value;
}
