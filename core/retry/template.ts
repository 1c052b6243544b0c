import { nameOfThrown, UndeclaredThrowableException } from '../aop/index.ts';
import { virtualTime } from '../jdk/index.ts';
import { outcomeOf, sleep } from '../jdk/threads/index.ts';
import { asThrowable, Exception, isChecked, type int, type Throwable } from '../lang/index.ts';
import { durationText } from '../trace/durations.ts';
import { tracer } from '../trace/index.ts';
import { RetryPolicy } from './policy.ts';

/** A limit above this is as good as none. */
const ENDLESS = 1e9;

/**
 * No attempt succeeded. Its cause is what the last one threw.
 * @java org.springframework.core.retry
 */
export class RetryException extends Exception {
  /** @internal */
  failures: Throwable[] = [];

  getRetryCount(): int {
    return Math.max(0, this.failures.length - 1);
  }
  getExceptions(): Throwable[] {
    return [...this.failures];
  }
  getLastException(): Throwable | null {
    return this.getCause();
  }
}

/**
 * Hears of the retries. The first attempt is none.
 * @java org.springframework.core.retry
 */
export interface RetryListener {
  beforeRetry?(policy: RetryPolicy, retryable: unknown): void;
  onRetrySuccess?(policy: RetryPolicy, retryable: unknown, result: unknown): void;
  onRetryFailure?(policy: RetryPolicy, retryable: unknown, error: Throwable): void;
  onRetryPolicyExhaustion?(policy: RetryPolicy, retryable: unknown, exception: RetryException): void;
  onRetryPolicyTimeout?(policy: RetryPolicy, retryable: unknown, exception: RetryException): void;
}

/**
 * Tries a piece of code again when it throws.
 * @java org.springframework.core.retry
 */
export class RetryTemplate {
  /** @internal Is told of each attempt that fails. */
  onFailure?: (error: Throwable) => void;
  #listener: RetryListener = {};

  constructor(private policy: RetryPolicy = RetryPolicy.withDefaults()) {}

  setRetryPolicy(policy: RetryPolicy): void {
    this.policy = policy;
  }
  getRetryPolicy(): RetryPolicy {
    return this.policy;
  }
  setRetryListener(listener: RetryListener): void {
    this.#listener = listener;
  }

  /** @throws RetryException */
  execute<R>(retryable: () => R): R {
    const [policy, listener] = [this.policy, this.#listener];
    const { maxRetries, timeout } = policy.settings;
    const { bean, source } = tracer?.openSpans.at(-1) ?? {};
    const start = virtualTime();
    const failures: Throwable[] = [];
    for (let waited: number | undefined; ;) {
      const isRetry = failures.length > 0;
      const [of, after] = [
        maxRetries < ENDLESS ? maxRetries + 1 : undefined,
        isRetry ? nameOfThrown(failures.at(-1)) : undefined,
      ];
      tracer?.emit({ type: 'attempt', bean, source, attempt: failures.length + 1, of, waited, after });
      if (isRetry) listener.beforeRetry?.(policy, retryable);
      const outcome = outcomeOf(retryable);
      if (!outcome.failed) {
        if (isRetry) listener.onRetrySuccess?.(policy, retryable, outcome.value);
        return outcome.value;
      }
      const error = asThrowable(outcome.error);
      if (isRetry) listener.onRetryFailure?.(policy, retryable, error);
      this.onFailure?.(error);
      waited = policy.pauseBefore(failures.push(error));
      const objection = policy.objectionTo(error) ?? (failures.length > maxRetries ? usedUp(maxRetries) : undefined);
      const isLate = !objection && timeout > 0 && virtualTime() + waited - start >= timeout;
      const reason = isLate ? `another attempt would exceed the timeout of ${durationText(timeout)}` : objection;
      if (reason) {
        tracer?.emit({ type: 'retry-ended', bean, source, exception: nameOfThrown(error), reason });
        const exception = Object.assign(new RetryException(`No attempt is left: ${reason}.`, error), { failures });
        listener[isLate ? 'onRetryPolicyTimeout' : 'onRetryPolicyExhaustion']?.(policy, retryable, exception);
        throw exception;
      }
      sleep(waited);
    }
  }

  /** The same, but it throws what the last attempt threw. */
  invoke<R>(retryable: () => R): R {
    try {
      return this.execute(retryable);
    } catch (error) {
      if (!(error instanceof RetryException)) throw error;
      throw isChecked(error.cause) ? new UndeclaredThrowableException(error.cause as Throwable) : error.cause;
    }
  }
}

function usedUp(maxRetries: number): string {
  return maxRetries === 0
    ? '`maxRetries` is 0'
    : `the first attempt and ${maxRetries} ${maxRetries === 1 ? 'retry' : 'retries'} have failed`;
}
