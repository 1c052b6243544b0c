import { ThreadLocal } from '../../jdk/index.ts';
import { IllegalStateException, sortByOrder, type int, type Integer } from '../../lang/index.ts';

/**
 * Callbacks around the end of the current transaction.
 * @java org.springframework.transaction.support
 */
export interface TransactionSynchronization {
  getOrder?(): int;
  suspend?(): void;
  resume?(): void;
  flush?(): void;
  savepoint?(savepoint: unknown): void;
  savepointRollback?(savepoint: unknown): void;
  beforeCommit?(readOnly: boolean): void;
  beforeCompletion?(): void;
  afterCommit?(): void;
  afterCompletion?(status: int): void;
}

export const TransactionSynchronization = { STATUS_COMMITTED: 0, STATUS_ROLLED_BACK: 1, STATUS_UNKNOWN: 2 } as const;

/** What is known of the current transaction. A suspended one keeps its own. */
export interface TransactionState {
  synchronizations: Set<TransactionSynchronization> | null;
  name: string | null;
  isReadOnly: boolean;
  isolation: number | null;
  isActive: boolean;
}

export const noTransaction = (): TransactionState => ({
  synchronizations: null,
  name: null,
  isReadOnly: false,
  isolation: null,
  isActive: false,
});

interface Thread {
  state: TransactionState;
  resources: Map<unknown, unknown>;
}

const threads = new ThreadLocal((): Thread => ({ state: noTransaction(), resources: new Map() }));

export const thread = (): Thread => threads.get();

/**
 * Tells about the current transaction, and takes callbacks for its end.
 * @java org.springframework.transaction.support
 */
export class TransactionSynchronizationManager {
  static isActualTransactionActive(): boolean {
    return thread().state.isActive;
  }
  static getCurrentTransactionName(): string | null {
    return thread().state.name;
  }
  static isCurrentTransactionReadOnly(): boolean {
    return thread().state.isReadOnly;
  }
  static getCurrentTransactionIsolationLevel(): Integer | null {
    return thread().state.isolation;
  }
  static isSynchronizationActive(): boolean {
    return thread().state.synchronizations !== null;
  }
  static registerSynchronization(synchronization: TransactionSynchronization): void {
    synchronizations().add(synchronization);
  }
  static getSynchronizations(): TransactionSynchronization[] {
    return sortByOrder([...synchronizations()], (each) => each.getOrder?.());
  }

  static getResourceMap(): Map<unknown, unknown> {
    return new Map(thread().resources);
  }

  static hasResource(key: unknown): boolean {
    return thread().resources.has(key);
  }
  static getResource(key: unknown): unknown {
    return thread().resources.get(key) ?? null;
  }
  static bindResource(key: unknown, value: unknown): void {
    if (thread().resources.has(key)) throw new IllegalStateException('A resource is bound to that key already.');
    thread().resources.set(key, value);
  }
  static unbindResource(key: unknown): unknown {
    if (!thread().resources.has(key)) throw new IllegalStateException('No resource is bound to that key.');
    return TransactionSynchronizationManager.unbindResourceIfPossible(key);
  }
  static unbindResourceIfPossible(key: unknown): unknown {
    const value = TransactionSynchronizationManager.getResource(key);
    thread().resources.delete(key);
    return value;
  }
}

function synchronizations(): Set<TransactionSynchronization> {
  const { synchronizations } = thread().state;
  if (!synchronizations) throw new IllegalStateException('There is no transaction to synchronize with.');
  return synchronizations;
}
