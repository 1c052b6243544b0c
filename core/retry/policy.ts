import { nameOfThrown } from '../aop/index.ts';
import type { Duration } from '../jdk/index.ts';
import {
  causeChain,
  IllegalArgumentException,
  toClass,
  type Class,
  type ClassLike,
  type double,
  type long,
  type Throwable,
} from '../lang/index.ts';
import { lengthOf } from '../scheduling/index.ts';

/** Lengths are in milliseconds. */
export interface RetrySettings {
  includes: Class[];
  excludes: Class[];
  predicates: ((error: Throwable) => boolean)[];
  maxRetries: number;
  /** Zero for none. */
  timeout: number;
  delay: number;
  multiplier: number;
  maxDelay: number;
}

const DEFAULTS = {
  includes: [],
  excludes: [],
  predicates: [],
  maxRetries: 3,
  timeout: 0,
  delay: 1000,
  multiplier: 1,
  maxDelay: Infinity,
};

/**
 * Which exceptions are worth another attempt, how often, and after what pause.
 * @java org.springframework.core.retry
 */
export class RetryPolicy {
  /** @internal */
  readonly settings: RetrySettings;

  /** @internal */
  constructor(settings: Partial<RetrySettings> = {}) {
    this.settings = { ...DEFAULTS, ...settings };
    const least = { maxRetries: 0, timeout: 0, delay: 0, multiplier: 1, maxDelay: 1 };
    for (const [name, limit] of Object.entries(least) as [keyof typeof least, number][]) {
      if (!(this.settings[name] >= limit))
        throw new IllegalArgumentException(`The ${name} of a retry cannot be less than ${limit}.`);
    }
  }

  static withDefaults(): RetryPolicy {
    return new RetryPolicy();
  }
  static withMaxRetries(maxRetries: long): RetryPolicy {
    return new RetryPolicy({ maxRetries, delay: 1000 });
  }
  static builder(): RetryPolicyBuilder {
    return new RetryPolicyBuilder();
  }

  shouldRetry(error: Throwable): boolean {
    return this.objectionTo(error) === undefined;
  }

  /** @internal Why it is not worth another attempt, as a clause. The causes of an exception count too. */
  objectionTo(error: Throwable): string | undefined {
    const { includes, excludes, predicates } = this.settings;
    const fits = (type: Class): boolean => causeChain(error).some((each) => type.isInstance(each));
    const excluded = excludes.find(fits);
    if (excluded) return `\`excludes\` names ${excluded.getSimpleName()}`;
    if (includes.length > 0 && !includes.some(fits))
      return `\`includes\` names only ${includes.map((each) => each.getSimpleName()).join(', ')}`;
    return predicates.every((test) => test(error)) ? undefined : `the predicate rejects ${nameOfThrown(error)}`;
  }

  /** @internal The pause before that retry. The first is 1. */
  pauseBefore(retry: number): number {
    const { delay, multiplier, maxDelay } = this.settings;
    return Math.min(Math.floor(delay * multiplier ** (retry - 1)), maxDelay);
  }
}

/** @java org.springframework.core.retry.RetryPolicy$Builder */
export class RetryPolicyBuilder {
  readonly #settings: RetrySettings = { ...DEFAULTS };

  maxRetries(maxRetries: long): RetryPolicyBuilder {
    return this.#with({ maxRetries: Number(maxRetries) });
  }
  timeout(timeout: Duration): RetryPolicyBuilder {
    return this.#with({ timeout: lengthOf(timeout) });
  }
  delay(delay: Duration): RetryPolicyBuilder {
    return this.#with({ delay: lengthOf(delay) });
  }
  /** A run is the same each time here, so the pauses do not vary. */
  jitter(_jitter: Duration): RetryPolicyBuilder {
    return this;
  }
  multiplier(multiplier: double): RetryPolicyBuilder {
    return this.#with({ multiplier });
  }
  maxDelay(maxDelay: Duration): RetryPolicyBuilder {
    return this.#with({ maxDelay: lengthOf(maxDelay) });
  }
  includes(...types: ClassLike[]): RetryPolicyBuilder {
    return this.#with({ includes: [...this.#settings.includes, ...types.flat().map(toClass)] });
  }
  excludes(...types: ClassLike[]): RetryPolicyBuilder {
    return this.#with({ excludes: [...this.#settings.excludes, ...types.flat().map(toClass)] });
  }
  predicate(predicate: (error: Throwable) => boolean): RetryPolicyBuilder {
    return this.#with({ predicates: [...this.#settings.predicates, predicate] });
  }
  build(): RetryPolicy {
    return new RetryPolicy(this.#settings);
  }

  #with(settings: Partial<RetrySettings>): RetryPolicyBuilder {
    Object.assign(this.#settings, settings);
    return this;
  }
}
