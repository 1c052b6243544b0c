// The order in which the cache operations of one call are carried out.
import { RuntimeException, toJava, type Method } from '../lang/index.ts';
import { CompletableFuture } from '../jdk/threads/index.ts';
import { withoutOptional } from '../util/object-utils.ts';
import { COMPLETABLE_FUTURE, returnsPromise } from '../util/support/results.ts';
import type { Cache, CacheErrorHandler, CacheOperation, ValueWrapper } from './contracts.ts';
import { ConcurrentMapCache } from './map-cache.ts';
import { invalid } from './sources.ts';
import type { Use } from './use.ts';

const OPTIONAL = 'java.util.Optional';

export class Execution {
  constructor(
    private readonly uses: readonly Use[],
    private readonly method: Method,
    private readonly errorHandler: CacheErrorHandler | null,
  ) {}

  run(proceed: () => unknown): unknown {
    this.#checkSync();
    this.#evict(true);
    const found = this.#lookUp();
    if (found) {
      const mustRun = this.#of('CachePut').some((use) => use.mayApply());
      const value = found.wrapper.get();
      found.use.note('hit', found.cache, {
        value,
        reason: mustRun ? '@CachePut makes the method run all the same' : undefined,
      });
      if (!mustRun) return this.#afterwards(this.#asResult(value), []);
    }
    return this.#afterwards(proceed(), [...(found ? [] : this.#of('Cacheable')), ...this.#of('CachePut')]);
  }

  #of(kind: CacheOperation['kind']): Use[] {
    return this.uses.filter(({ operation }) => operation.kind === kind);
  }

  #checkSync(): void {
    const synced = this.uses.find(({ operation }) => operation.sync);
    if (synced && (this.uses.length > 1 || synced.caches.length > 1 || synced.operation.unless))
      throw invalid(
        synced.operation,
        'with sync takes one cache, no unless and no other cache operation',
        'Take sync off.',
      );
  }

  #lookUp(): { use: Use; cache: Cache; wrapper: ValueWrapper } | undefined {
    for (const use of this.#of('Cacheable')) {
      if (!use.applies()) continue;
      const key = use.key();
      for (const cache of use.caches) {
        const wrapper = this.#guarded(
          () => cache.get(key),
          (handler, error) => handler.handleCacheGetError(error, cache, key),
        );
        if (wrapper) return { use, cache, wrapper };
        use.note('miss', cache);
      }
    }
    return undefined;
  }

  /** What a future or a promise holds is stored once it is there, and a failure never is. */
  #afterwards(result: unknown, storing: Use[]): unknown {
    const finish = (value: unknown): void => {
      this.#put(storing, withoutOptional(value));
      this.#evict(false, value);
    };
    if (result instanceof Promise) return result.then((value: unknown) => (finish(value ?? null), value));
    if (result instanceof CompletableFuture)
      return result.stage((outcome) => {
        if (outcome.failed) throw outcome.error;
        finish(outcome.value);
        return outcome.value;
      });
    finish(result ?? null);
    return result;
  }

  #asResult(value: unknown): unknown {
    const type = this.method.getGenericReturnType();
    if (returnsPromise(this.method)) return Promise.resolve(value);
    if (type.raw.getName() === COMPLETABLE_FUTURE) return CompletableFuture.completedFuture(value);
    return type.raw.getName() === OPTIONAL ? toJava(value ?? undefined, type) : value;
  }

  #put(uses: Use[], value: unknown): void {
    for (const use of uses.filter((each) => each.applies(value))) {
      if (use.isVetoed(value)) continue;
      const key = use.key(value);
      for (const cache of use.caches) {
        const put = (): void => (cache.put(key, value), use.note('put', cache, { value }));
        this.#guarded(put, (handler, error) => handler.handleCachePutError(error, cache, key, value));
      }
    }
  }

  #evict(isBefore: boolean, result?: unknown): void {
    const reason = isBefore ? '`beforeInvocation` does this before the method runs' : undefined;
    for (const use of this.#of('CacheEvict')) {
      if (use.operation.beforeInvocation !== isBefore || !use.applies(result)) continue;
      for (const cache of use.caches) {
        if (use.operation.allEntries) {
          this.#guarded(
            () => cache.clear(),
            (handler, error) => handler.handleCacheClearError(error, cache),
          );
          use.note('clear', cache, { reason });
          continue;
        }
        const key = use.key(result);
        const wasAbsent = cache instanceof ConcurrentMapCache && !cache.has(key);
        this.#guarded(
          () => cache.evict(key),
          (handler, error) => handler.handleCacheEvictError(error, cache, key),
        );
        use.note('evict', cache, { reason: wasAbsent ? 'it had no entry under that key, so nothing changes' : reason });
      }
    }
  }

  #guarded<T>(action: () => T, handle: (handler: CacheErrorHandler, error: RuntimeException) => void): T | undefined {
    try {
      return action();
    } catch (error) {
      if (!this.errorHandler || !(error instanceof RuntimeException)) throw error;
      return void handle(this.errorHandler, error);
    }
  }
}
