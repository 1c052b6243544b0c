import { javaEquals, javaHashCode, javaString } from '../jdk/index.ts';
import { addToGroup } from '../lang/groups.ts';
import {
  Class,
  IllegalArgumentException,
  IllegalStateException,
  NullPointerException,
  toClass,
  type ClassLike,
} from '../lang/index.ts';
import { tracer, type ValueSnapshot } from '../trace/index.ts';
import { SimpleValueWrapper, ValueRetrievalException, type Cache, type ValueWrapper } from './contracts.ts';
import { SimpleKey } from './keys.ts';

interface Entry {
  number: number;
  key: unknown;
  value: unknown;
}

/** A key of several arguments is shown as the list of them. */
export function keySnapshot(key: unknown): ValueSnapshot {
  return tracer!.value(key instanceof SimpleKey ? key.params : key);
}

/**
 * A cache in memory, from which nothing expires.
 * @java org.springframework.cache.concurrent
 */
export class ConcurrentMapCache implements Cache {
  /** @internal The manager that has it, under whose bean the trace shows its entries. */
  manager?: object;
  readonly #buckets = new Map<number, Entry[]>();
  #entries = 0;

  constructor(
    private readonly name: string,
    private readonly allowNullValues: boolean = true,
  ) {}

  getName(): string {
    return this.name;
  }
  isAllowNullValues(): boolean {
    return this.allowNullValues;
  }

  /** A copy of its entries. */
  getNativeCache(): Map<unknown, unknown> {
    const entries = [...this.#buckets.values()].flat().sort((a, b) => a.number - b.number);
    return new Map(entries.map(({ key, value }) => [key, value]));
  }

  get(key: unknown): ValueWrapper | null;
  get<T>(key: unknown, type: ClassLike<T>): T | null;
  get<T>(key: unknown, loader: () => T): T;
  get(key: unknown, how?: ClassLike | (() => unknown)): unknown {
    const entry = this.#find(key);
    if (how === undefined) return entry ? new SimpleValueWrapper(entry.value) : null;
    const isType = how instanceof Class || Object.getOwnPropertyDescriptor(how ?? {}, 'prototype')?.writable === false;
    if (how !== null && !isType) return entry ? entry.value : this.#load(key, how as () => unknown);
    if (entry?.value == null || how === null || toClass(how as ClassLike).isInstance(entry.value))
      return entry?.value ?? null;
    throw new IllegalStateException(
      `The cached value ${javaString(entry.value)} is not a ${toClass(how as ClassLike).getName()}.`,
    );
  }

  /** @internal */
  has(key: unknown): boolean {
    return this.#find(key) !== undefined;
  }

  put(key: unknown, value: unknown): void {
    if (value == null && !this.allowNullValues)
      throw new IllegalArgumentException(`The cache '${this.name}' does not allow null values, but was given one.`);
    let entry = this.#find(key);
    if (!entry) addToGroup(this.#buckets, javaHashCode(key), (entry = { number: ++this.#entries, key, value }));
    entry.value = value ?? null;
    this.#note(entry, true);
  }

  putIfAbsent(key: unknown, value: unknown): ValueWrapper | null {
    const existing = this.get(key);
    if (!existing) this.put(key, value);
    return existing;
  }

  evict(key: unknown): void {
    this.evictIfPresent(key);
  }

  evictIfPresent(key: unknown): boolean {
    const entry = this.#find(key);
    if (!entry) return false;
    const hash = javaHashCode(key);
    const others = this.#buckets.get(hash)!.filter((each) => each !== entry);
    if (others.length > 0) this.#buckets.set(hash, others);
    else this.#buckets.delete(hash);
    this.#note(entry, false);
    return true;
  }

  clear(): void {
    this.invalidate();
  }

  invalidate(): boolean {
    const hadEntries = this.#buckets.size > 0;
    this.#buckets.clear();
    this.#note();
    return hadEntries;
  }

  #find(key: unknown): Entry | undefined {
    if (key == null) throw new NullPointerException('The key of a cache cannot be null.');
    return this.#buckets.get(javaHashCode(key))?.find((each) => javaEquals(key, each.key));
  }

  #load(key: unknown, loader: () => unknown): unknown {
    try {
      const value = loader() ?? null;
      this.put(key, value);
      return value;
    } catch (error) {
      throw new ValueRetrievalException(`The value for the key ${javaString(key)} could not be loaded.`, error);
    }
  }

  #note(entry?: Entry, isPresent?: boolean): void {
    tracer?.emit({
      ...tracer.beanOf(this.manager ?? this),
      type: 'cache-content',
      cache: this.name,
      store: tracer.idOf(this),
      entry: entry?.number,
      key: entry && keySnapshot(entry.key),
      value: isPresent ? tracer.value(entry?.value) : undefined,
    });
  }
}
