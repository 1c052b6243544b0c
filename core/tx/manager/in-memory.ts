// A transaction manager and a store for lessons. Spring has neither: they stand where a database would.
import { IllegalStateException, type int } from '../../lang/index.ts';
import type { SavepointManager, SmartTransactionObject } from '../contracts.ts';
import type { TransactionDefinition } from '../definition.ts';
import { AbstractPlatformTransactionManager } from './abstract-manager.ts';
import type { DefaultTransactionStatus } from './status.ts';
import { thread } from './synchronization.ts';

/** A change that only its own transaction sees until it commits. No value means that the key is removed. */
interface Write {
  rows: Map<unknown, unknown>;
  key: unknown;
  value?: unknown;
}

interface Work {
  writes: Write[];
  /** The last write of each key, for each store. */
  latest: Map<Map<unknown, unknown>, Map<unknown, Write>>;
  isReadOnly: boolean;
  isDoomed: boolean;
}

/** All stores and all in-memory managers of a run are one database, with one connection for the thread. */
const CONNECTION = Symbol('connection');

const currentWork = (): Work | undefined => thread().resources.get(CONNECTION) as Work | undefined;

function note(work: Work, write: Write): void {
  work.writes.push(write);
  work.latest.set(write.rows, (work.latest.get(write.rows) ?? new Map<unknown, Write>()).set(write.key, write));
}

function apply({ key, value }: Write, rows: Map<unknown, unknown>): void {
  if (value === undefined) rows.delete(key);
  else rows.set(key, value);
}

/** @java beanscope */
export class InMemoryTransaction implements SmartTransactionObject, SavepointManager {
  /** @internal */
  work: Work | undefined = currentWork();

  isRollbackOnly(): boolean {
    return this.work?.isDoomed === true;
  }
  createSavepoint(): unknown {
    return this.work!.writes.length;
  }
  rollbackToSavepoint(savepoint: unknown): void {
    const work = this.work!;
    const kept = work.writes.slice(0, savepoint as number);
    Object.assign(work, { writes: [], latest: new Map(), isDoomed: false });
    for (const write of kept) note(work, write);
  }
  releaseSavepoint(_savepoint: unknown): void {}
}

/**
 * Manages the transactions of every `InMemoryStore`, with all seven propagations. It is not part of Spring.
 * @java beanscope
 */
export class InMemoryTransactionManager extends AbstractPlatformTransactionManager {
  constructor() {
    super();
    this.setNestedTransactionAllowed(true);
  }

  protected doGetTransaction(): unknown {
    return new InMemoryTransaction();
  }
  protected override isExistingTransaction(transaction: unknown): boolean {
    return (transaction as InMemoryTransaction).work !== undefined;
  }
  protected doBegin(transaction: unknown, definition: TransactionDefinition): void {
    const work: Work = { writes: [], latest: new Map(), isReadOnly: definition.isReadOnly(), isDoomed: false };
    thread().resources.set(CONNECTION, ((transaction as InMemoryTransaction).work = work));
  }
  protected override doSuspend(): unknown {
    const work = currentWork();
    thread().resources.delete(CONNECTION);
    return work;
  }
  protected override doResume(_transaction: unknown, work: unknown): void {
    thread().resources.set(CONNECTION, work);
  }
  protected doCommit(status: DefaultTransactionStatus): void {
    for (const write of workOf(status).writes) apply(write, write.rows);
  }
  protected doRollback(status: DefaultTransactionStatus): void {
    workOf(status).latest.clear();
  }
  protected override doSetRollbackOnly(status: DefaultTransactionStatus): void {
    workOf(status).isDoomed = true;
  }
  protected override doCleanupAfterCompletion(): void {
    thread().resources.delete(CONNECTION);
  }
}

function workOf(status: DefaultTransactionStatus): Work {
  return (status.getTransaction() as InMemoryTransaction).work!;
}

/**
 * A table of keys and values that an `InMemoryTransactionManager` commits and rolls back. It is not part of Spring.
 * @java beanscope
 */
export class InMemoryStore<K = string, V = unknown> {
  readonly #rows = new Map<unknown, unknown>();

  /** The rows to start with. */
  setRows(rows: Map<K, V>): void {
    for (const [key, value] of rows) this.#rows.set(key, value);
  }

  get(key: K): V | null {
    const write = currentWork()?.latest.get(this.#rows)?.get(key);
    return ((write ? write.value : this.#rows.get(key)) ?? null) as V | null;
  }
  containsKey(key: K): boolean {
    return this.get(key) !== null;
  }
  /** Outside a transaction it is committed at once. A change inside the value itself is not tracked: put a new one. */
  put(key: K, value: V): void {
    this.#write({ rows: this.#rows, key, value: value ?? undefined });
  }
  remove(key: K): void {
    this.#write({ rows: this.#rows, key });
  }
  keys(): K[] {
    return [...this.#visible().keys()];
  }
  values(): V[] {
    return [...this.#visible().values()];
  }
  size(): int {
    return this.#visible().size;
  }
  toString(): string {
    return `{${[...this.#visible()].map(([key, value]) => `${key}=${value}`).join(', ')}}`;
  }

  #visible(): Map<K, V> {
    const writes = currentWork()?.latest.get(this.#rows);
    const rows = writes ? new Map(this.#rows) : this.#rows;
    for (const write of writes?.values() ?? []) apply(write, rows);
    return rows as Map<K, V>;
  }

  #write(write: Write): void {
    const work = currentWork();
    if (work?.isReadOnly)
      throw new IllegalStateException('The transaction is read-only, so the store cannot be changed.');
    if (work) note(work, write);
    else apply(write, this.#rows);
  }
}
