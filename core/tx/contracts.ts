import type { Throwable } from '../lang/index.ts';
import type { TransactionDefinition } from './definition.ts';

/** @java org.springframework.transaction */
export interface TransactionManager {}

/**
 * Begins, commits and rolls back transactions.
 * @java org.springframework.transaction
 */
export interface PlatformTransactionManager extends TransactionManager {
  /** Joins a transaction or begins one, as the propagation says. */
  getTransaction(definition: TransactionDefinition | null): TransactionStatus;
  commit(status: TransactionStatus): void;
  rollback(status: TransactionStatus): void;
}

/** @java org.springframework.transaction */
export interface SavepointManager {
  createSavepoint(): unknown;
  rollbackToSavepoint(savepoint: unknown): void;
  releaseSavepoint(savepoint: unknown): void;
}

/**
 * One method's part in a transaction.
 * @java org.springframework.transaction
 */
export interface TransactionStatus extends SavepointManager {
  getTransactionName(): string;
  hasTransaction(): boolean;
  /** False when it has joined one. */
  isNewTransaction(): boolean;
  isNested(): boolean;
  isReadOnly(): boolean;
  hasSavepoint(): boolean;
  /** Makes it roll back with no exception. */
  setRollbackOnly(): void;
  isRollbackOnly(): boolean;
  isCompleted(): boolean;
  flush(): void;
}

/**
 * Hears of each transaction and savepoint that a manager begins and ends. A method that only joins one is not reported.
 * @java org.springframework.transaction
 */
export interface TransactionExecutionListener {
  beforeBegin?(transaction: TransactionStatus): void;
  afterBegin?(transaction: TransactionStatus, beginFailure: Throwable | null): void;
  beforeCommit?(transaction: TransactionStatus): void;
  afterCommit?(transaction: TransactionStatus, commitFailure: Throwable | null): void;
  beforeRollback?(transaction: TransactionStatus): void;
  afterRollback?(transaction: TransactionStatus, rollbackFailure: Throwable | null): void;
}

/**
 * A manager's transaction object that knows whether a participant has marked it rollback-only.
 * @java org.springframework.transaction.support
 */
export interface SmartTransactionObject {
  isRollbackOnly(): boolean;
  flush?(): void;
}
