import { classOf } from '../../lang/index.ts';
import { tracer, type EventOf } from '../../trace/index.ts';
import type { SavepointManager, SmartTransactionObject, TransactionStatus } from '../contracts.ts';
import { NestedTransactionNotSupportedException } from '../exceptions.ts';
import {
  thread,
  TransactionSynchronizationManager,
  type TransactionState,
  type TransactionSynchronization,
} from './synchronization.ts';

/** What was put aside for a method that must run outside the current transaction. */
export interface Suspended {
  state: TransactionState;
  /** What the manager's `doSuspend` gave. Undefined when there were only synchronizations. */
  resources?: unknown;
}

/** Why a transaction ends as it does. */
export interface Cause {
  /** A clause that follows "because". */
  why: string;
  variant?: EventOf<'transaction'>['variant'];
}

export function noteTransaction(
  action: EventOf<'transaction'>['action'],
  name: string | null,
  reason: string,
  variant?: Cause['variant'],
): void {
  const { bean, source } = tracer?.openSpans.at(-1) ?? {};
  tracer?.emit({ type: 'transaction', action, name: name || '(unnamed)', reason, variant, bean, source });
}

function listening(): TransactionSynchronization[] {
  return thread().state.synchronizations ? TransactionSynchronizationManager.getSynchronizations() : [];
}

/**
 * A status for a manager that keeps no state in it.
 * @java org.springframework.transaction.support
 */
export class SimpleTransactionStatus implements TransactionStatus {
  /** @internal Marked through this status, and not by another participant. */
  isLocallyRollbackOnly: boolean = false;
  /** @internal */
  completed: boolean = false;
  /** @internal */
  savepoint: unknown = undefined;
  /** @internal Why it is about to commit or roll back. */
  cause?: Cause;

  constructor(private readonly isNew: boolean = true) {}

  getTransactionName(): string {
    return '';
  }
  hasTransaction(): boolean {
    return true;
  }
  isNewTransaction(): boolean {
    return this.isNew && this.hasTransaction();
  }
  isNested(): boolean {
    return this.hasSavepoint();
  }
  isReadOnly(): boolean {
    return false;
  }
  hasSavepoint(): boolean {
    return this.savepoint !== undefined;
  }
  setRollbackOnly(): void {
    this.isLocallyRollbackOnly = true;
  }
  isLocalRollbackOnly(): boolean {
    return this.isLocallyRollbackOnly;
  }
  isGlobalRollbackOnly(): boolean {
    return false;
  }
  isRollbackOnly(): boolean {
    return this.isLocalRollbackOnly() || this.isGlobalRollbackOnly();
  }
  isCompleted(): boolean {
    return this.completed;
  }
  flush(): void {}

  createSavepoint(): unknown {
    const savepoint = this.getSavepointManager().createSavepoint();
    for (const each of listening()) each.savepoint?.(savepoint);
    return savepoint;
  }
  rollbackToSavepoint(savepoint: unknown): void {
    for (const each of listening()) each.savepointRollback?.(savepoint);
    this.getSavepointManager().rollbackToSavepoint(savepoint);
  }
  releaseSavepoint(savepoint: unknown): void {
    this.getSavepointManager().releaseSavepoint(savepoint);
  }
  protected getSavepointManager(): SavepointManager {
    throw new NestedTransactionNotSupportedException('This transaction has no savepoints.');
  }
}

/**
 * The status that a subclass of `AbstractPlatformTransactionManager` is given.
 * @java org.springframework.transaction.support
 */
export class DefaultTransactionStatus extends SimpleTransactionStatus {
  /** @internal It began the synchronizations, so it ends them. */
  ownsSynchronizations: boolean = false;

  /** @internal */
  constructor(
    private readonly name: string | null,
    private readonly transaction: unknown,
    isNew: boolean,
    private readonly readOnly: boolean,
    /** @internal */
    readonly suspended: Suspended | null = null,
  ) {
    super(isNew);
  }

  /** What the manager's `doGetTransaction` gave. */
  getTransaction(): unknown {
    return this.transaction;
  }
  isNewSynchronization(): boolean {
    return this.ownsSynchronizations;
  }
  override getTransactionName(): string {
    return this.name ?? '';
  }
  override hasTransaction(): boolean {
    return this.transaction != null;
  }
  override isReadOnly(): boolean {
    return this.readOnly;
  }
  override isGlobalRollbackOnly(): boolean {
    return classOf<SmartTransactionObject>().isInstance(this.transaction) && this.transaction.isRollbackOnly();
  }
  override flush(): void {
    if (classOf<SmartTransactionObject>().isInstance(this.transaction)) this.transaction.flush?.();
  }
  protected override getSavepointManager(): SavepointManager {
    return classOf<SavepointManager>().isInstance(this.transaction) ? this.transaction : super.getSavepointManager();
  }
}
