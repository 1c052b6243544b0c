import type { Runnable } from '../../lang/index.ts';

/**
 * Gives an object each time that it is asked.
 * @java org.springframework.beans.factory
 */
export interface ObjectFactory<T = unknown> {
  getObject(): T;
}

/**
 * Looks a bean up on each call, and can forgive none or several.
 * @java org.springframework.beans.factory
 */
export interface ObjectProvider<T = unknown> extends ObjectFactory<T>, Iterable<T> {
  getObject(...args: unknown[]): T;
  getIfAvailable(): T | null;
  getIfAvailable(fallback: () => T): T;
  ifAvailable(action: (bean: T) => void): void;
  getIfUnique(): T | null;
  getIfUnique(fallback: () => T): T;
  ifUnique(action: (bean: T) => void): void;
  stream(): T[];
  orderedStream(): T[];
}

/**
 * Looks a bean up on each call.
 * @java jakarta.inject
 */
export interface Provider<T = unknown> {
  get(): T;
}

/**
 * Decides how long its beans live.
 * @java org.springframework.beans.factory.config
 */
export interface Scope {
  get(name: string, objectFactory: ObjectFactory<unknown>): unknown;
  remove(name: string): unknown;
  registerDestructionCallback(name: string, callback: Runnable): void;
  resolveContextualObject?(key: string): unknown;
  getConversationId?(): string | null;
}
