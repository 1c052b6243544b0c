import { asThrowable, IllegalArgumentException, type int, type Throwable } from '../../lang/index.ts';
import type { PlatformTransactionManager, TransactionExecutionListener, TransactionStatus } from '../contracts.ts';
import { Propagation, propagationOf, TransactionDefinition } from '../definition.ts';
import {
  IllegalTransactionStateException,
  NestedTransactionNotSupportedException,
  TransactionException,
  TransactionSuspensionNotSupportedException,
  UnexpectedRollbackException,
} from '../exceptions.ts';
import { beginSynchronizations, complete, quietly, synchronizations } from './callbacks.ts';
import { DefaultTransactionStatus, noteTransaction, type Cause, type Suspended } from './status.ts';
import { noTransaction, thread, TransactionSynchronization } from './synchronization.ts';

const { STATUS_COMMITTED, STATUS_ROLLED_BACK, STATUS_UNKNOWN } = TransactionSynchronization;
const SYNCHRONIZATIONS = ['SYNCHRONIZATION_ALWAYS', 'SYNCHRONIZATION_ON_ACTUAL_TRANSACTION', 'SYNCHRONIZATION_NEVER'];

/**
 * Carries out propagation and synchronizations. A subclass only begins, commits and rolls back.
 * @java org.springframework.transaction.support
 */
export abstract class AbstractPlatformTransactionManager implements PlatformTransactionManager {
  static readonly SYNCHRONIZATION_ALWAYS: int = 0;
  static readonly SYNCHRONIZATION_ON_ACTUAL_TRANSACTION: int = 1;
  static readonly SYNCHRONIZATION_NEVER: int = 2;

  /** @internal */
  readonly managerSettings = {
    synchronization: 0,
    timeout: -1,
    allowsNesting: false,
    validates: false,
    doomsOnFailure: true,
    failsEarly: false,
    rollsBackFailedCommit: false,
  };
  #listeners: TransactionExecutionListener[] = [];

  protected abstract doGetTransaction(): unknown;
  protected abstract doBegin(transaction: unknown, definition: TransactionDefinition): void;
  protected abstract doCommit(status: DefaultTransactionStatus): void;
  protected abstract doRollback(status: DefaultTransactionStatus): void;

  protected isExistingTransaction(_transaction: unknown): boolean {
    return false;
  }
  protected useSavepointForNestedTransaction(): boolean {
    return true;
  }
  protected doSuspend(_transaction: unknown): unknown {
    throw new TransactionSuspensionNotSupportedException('This transaction manager does not implement doSuspend.');
  }
  protected doResume(_transaction: unknown, _suspendedResources: unknown): void {
    throw new TransactionSuspensionNotSupportedException('This transaction manager does not implement doResume.');
  }
  protected doSetRollbackOnly(_status: DefaultTransactionStatus): void {
    throw new IllegalTransactionStateException('This transaction manager does not implement doSetRollbackOnly.');
  }
  protected prepareForCommit(_status: DefaultTransactionStatus): void {}
  protected doCleanupAfterCompletion(_transaction: unknown): void {}
  protected determineTimeout(definition: TransactionDefinition): int {
    return definition.getTimeout() === -1 ? this.managerSettings.timeout : definition.getTimeout();
  }

  setTransactionSynchronization(mode: int): void {
    this.managerSettings.synchronization = mode;
  }
  setTransactionSynchronizationName(name: string): void {
    if (!SYNCHRONIZATIONS.includes(name))
      throw new IllegalArgumentException(`${name} is not one of ${SYNCHRONIZATIONS.join(', ')}.`);
    this.managerSettings.synchronization = SYNCHRONIZATIONS.indexOf(name);
  }
  setDefaultTimeout(seconds: int): void {
    this.managerSettings.timeout = seconds;
  }
  getDefaultTimeout(): int {
    return this.managerSettings.timeout;
  }
  setNestedTransactionAllowed(allowed: boolean): void {
    this.managerSettings.allowsNesting = allowed;
  }
  setValidateExistingTransaction(validate: boolean): void {
    this.managerSettings.validates = validate;
  }
  setGlobalRollbackOnParticipationFailure(rollback: boolean): void {
    this.managerSettings.doomsOnFailure = rollback;
  }
  setFailEarlyOnGlobalRollbackOnly(failEarly: boolean): void {
    this.managerSettings.failsEarly = failEarly;
  }
  setRollbackOnCommitFailure(rollback: boolean): void {
    this.managerSettings.rollsBackFailedCommit = rollback;
  }
  setTransactionExecutionListeners(listeners: TransactionExecutionListener[]): void {
    this.#listeners = [...listeners];
  }
  getTransactionExecutionListeners(): TransactionExecutionListener[] {
    return this.#listeners;
  }
  addListener(listener: TransactionExecutionListener): void {
    this.#listeners.push(listener);
  }

  getTransaction(given: TransactionDefinition | null): TransactionStatus {
    const definition = given ?? TransactionDefinition.withDefaults();
    const transaction = this.doGetTransaction();
    if (this.isExistingTransaction(transaction)) return this.#within(definition, transaction);
    const propagation = propagationOf(definition);
    const why = `There is no transaction, and the propagation is ${propagation}`;
    if (propagation === Propagation.MANDATORY) throw new IllegalTransactionStateException(`${why}.`);
    if ([Propagation.SUPPORTS, Propagation.NOT_SUPPORTED, Propagation.NEVER].includes(propagation)) {
      return this.#without(definition, null, `${why}, so none is begun.`);
    }
    return this.#begin(definition, transaction, this.#suspend(null), `${why}, so one is begun.`);
  }

  #within(definition: TransactionDefinition, transaction: unknown): TransactionStatus {
    const propagation = propagationOf(definition);
    const why = `There is a transaction already, and the propagation is ${propagation}`;
    switch (propagation) {
      case Propagation.NEVER:
        throw new IllegalTransactionStateException(`${why}.`);
      case Propagation.NOT_SUPPORTED:
        return this.#without(definition, this.#suspend(transaction, why), 'The method runs outside any transaction.');
      case Propagation.REQUIRES_NEW:
        return this.#begin(
          definition,
          transaction,
          this.#suspend(transaction, why),
          'REQUIRES_NEW always begins a new transaction.',
        );
      case Propagation.NESTED: {
        if (!this.managerSettings.allowsNesting) {
          throw new NestedTransactionNotSupportedException(`${why}, but nestedTransactionAllowed is off.`);
        }
        if (!this.useSavepointForNestedTransaction()) return this.#begin(definition, transaction, null, `${why}.`);
        const status = statusFor(definition, transaction, false);
        this.#beginning(status, () => (status.savepoint = status.createSavepoint() ?? null));
        noteTransaction(
          'savepoint',
          definition.getName(),
          `${why}, so a failure undoes only what comes after this point.`,
        );
        return status;
      }
      default:
        if (this.managerSettings.validates) validateJoin(definition);
        noteTransaction(
          'join',
          thread().state.name,
          `${why}, so the method joins it, and its own settings are not used.`,
        );
        return this.#synchronized(statusFor(definition, transaction, false), definition);
    }
  }

  #begin(
    definition: TransactionDefinition,
    transaction: unknown,
    suspended: Suspended | null,
    reason: string,
  ): TransactionStatus {
    noteTransaction('begin', definition.getName(), reason);
    const status = statusFor(definition, transaction, true, suspended);
    try {
      this.#beginning(status, () => {
        this.doBegin(transaction, definition);
        this.#synchronized(status, definition);
      });
    } catch (error) {
      this.#resume(transaction, suspended);
      throw error;
    }
    return status;
  }

  #beginning(status: DefaultTransactionStatus, begin: () => void): void {
    for (const each of this.#listeners) each.beforeBegin?.(status);
    try {
      begin();
    } catch (error) {
      for (const each of this.#listeners) each.afterBegin?.(status, asThrowable(error));
      throw error;
    }
    for (const each of this.#listeners) each.afterBegin?.(status, null);
  }

  /** None for a method that only joined a transaction. */
  #listenersOf(status: DefaultTransactionStatus): TransactionExecutionListener[] {
    return status.hasSavepoint() || status.isNewTransaction() ? this.#listeners : [];
  }

  #without(definition: TransactionDefinition, suspended: Suspended | null, reason: string): TransactionStatus {
    noteTransaction('none', definition.getName(), reason);
    return this.#synchronized(statusFor(definition, null, false, suspended), definition);
  }

  #synchronized(status: DefaultTransactionStatus, definition: TransactionDefinition): TransactionStatus {
    if (this.managerSettings.synchronization <= (status.hasTransaction() ? 1 : 0))
      beginSynchronizations(status, definition);
    return status;
  }

  #suspend(transaction: unknown, why?: string): Suspended | null {
    const { state } = thread();
    if (transaction === null && !state.synchronizations) return null;
    if (why) noteTransaction('suspend', state.name, `${why}, so that transaction is suspended.`);
    for (const each of synchronizations()) each.suspend?.();
    const resources = transaction === null ? undefined : (this.doSuspend(transaction) ?? null);
    thread().state = noTransaction();
    return { state, resources };
  }

  #resume(transaction: unknown, suspended: Suspended | null): void {
    if (!suspended) return;
    if (suspended.resources !== undefined)
      noteTransaction('resume', suspended.state.name, 'The method for which it was suspended has ended.');
    if (suspended.resources != null) this.doResume(transaction, suspended.resources);
    thread().state = suspended.state;
    for (const each of synchronizations()) each.resume?.();
  }

  commit(given: TransactionStatus): void {
    const status = unfinished(given);
    if (status.isLocalRollbackOnly()) return this.#rollBack(status, { why: 'setRollbackOnly() was called' });
    if (!status.isGlobalRollbackOnly()) return this.#finishing(status, () => this.#commit(status));
    const why = 'a method that joined it had marked it rollback-only';
    this.#rollBack(status, { why, variant: 'marked-by-participant' });
    if (!status.isNewTransaction() && !status.hasSavepoint() && !this.managerSettings.failsEarly) return;
    throw new UnexpectedRollbackException(`The transaction was rolled back, because ${why}.`).diagnosed({
      code: 'unexpected-rollback',
      fix: {
        title: 'Catching the exception does not prevent that. Give the inner method REQUIRES_NEW, or noRollbackFor.',
      },
    });
  }

  rollback(given: TransactionStatus): void {
    const status = unfinished(given);
    this.#rollBack(status, status.cause ?? { why: 'rollback() was called' });
  }

  #commit(status: DefaultTransactionStatus): void {
    try {
      this.prepareForCommit(status);
      for (const each of synchronizations(status)) each.beforeCommit?.(status.isReadOnly());
    } catch (error) {
      quietly(synchronizations(status), (each) => each.beforeCompletion?.());
      this.#undo(status, { why: 'a callback failed before the commit' });
      throw error;
    }
    quietly(synchronizations(status), (each) => each.beforeCompletion?.());
    const listeners = this.#listenersOf(status);
    try {
      for (const each of listeners) each.beforeCommit?.(status);
      if (status.hasSavepoint()) status.releaseSavepoint(status.savepoint);
      else if (status.isNewTransaction()) {
        const { why, variant } = status.cause ?? { why: 'commit() was called' };
        noteTransaction('commit', status.getTransactionName(), `It commits, because ${why}.`, variant);
        this.doCommit(status);
      }
    } catch (error) {
      if (error instanceof TransactionException && !this.managerSettings.rollsBackFailedCommit) {
        complete(status, STATUS_UNKNOWN);
        for (const each of listeners) each.afterCommit?.(status, error);
      } else this.#undo(status, { why: 'the commit failed' });
      throw error;
    }
    try {
      for (const each of synchronizations(status)) each.afterCommit?.();
    } finally {
      complete(status, STATUS_COMMITTED);
      for (const each of listeners) each.afterCommit?.(status, null);
    }
  }

  #rollBack(status: DefaultTransactionStatus, cause: Cause): void {
    this.#finishing(status, () => {
      quietly(synchronizations(status), (each) => each.beforeCompletion?.());
      for (const each of this.#listenersOf(status)) each.beforeRollback?.(status);
      this.#undo(status, cause);
    });
  }

  #undo(status: DefaultTransactionStatus, { why, variant }: Cause): void {
    const name = status.getTransactionName();
    let failure: Throwable | null = null;
    try {
      if (status.hasSavepoint()) {
        noteTransaction('rollback', name, `It rolls back to its savepoint, because ${why}.`, variant);
        status.rollbackToSavepoint(status.savepoint);
        status.releaseSavepoint(status.savepoint);
      } else if (status.isNewTransaction()) {
        noteTransaction('rollback', name, `It rolls back, because ${why}.`, variant);
        this.doRollback(status);
      } else if (status.hasTransaction() && (status.isLocalRollbackOnly() || this.managerSettings.doomsOnFailure)) {
        noteTransaction(
          'rollback-only',
          thread().state.name,
          `The method had only joined it, and ${why}, so it can no longer commit.`,
        );
        this.doSetRollbackOnly(status);
      }
    } catch (error) {
      failure = asThrowable(error);
      throw error;
    } finally {
      complete(status, failure ? STATUS_UNKNOWN : STATUS_ROLLED_BACK);
      for (const each of this.#listenersOf(status)) each.afterRollback?.(status, failure);
    }
  }

  #finishing(status: DefaultTransactionStatus, action: () => void): void {
    try {
      action();
    } finally {
      status.completed = true;
      if (status.ownsSynchronizations) thread().state = noTransaction();
      if (status.isNewTransaction()) this.doCleanupAfterCompletion(status.getTransaction());
      this.#resume(status.getTransaction(), status.suspended);
    }
  }
}

function statusFor(
  definition: TransactionDefinition,
  transaction: unknown,
  isNew: boolean,
  suspended: Suspended | null = null,
): DefaultTransactionStatus {
  return new DefaultTransactionStatus(definition.getName(), transaction, isNew, definition.isReadOnly(), suspended);
}

function unfinished(status: TransactionStatus): DefaultTransactionStatus {
  if (status.isCompleted()) throw new IllegalTransactionStateException('This transaction has ended already.');
  return status as DefaultTransactionStatus;
}

function validateJoin(definition: TransactionDefinition): void {
  const { isolation, isReadOnly } = thread().state;
  const level = definition.getIsolationLevel();
  if ((level !== -1 && level !== isolation) || (isReadOnly && !definition.isReadOnly())) {
    throw new IllegalTransactionStateException(
      'The method’s settings differ from those of the transaction that it would join.',
    );
  }
}
