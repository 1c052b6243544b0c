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
 * A manager's transaction object that knows whether a participant has marked it rollback-only.
 * @java org.springframework.transaction.support
 */
export interface SmartTransactionObject {
  isRollbackOnly(): boolean;
  flush?(): void;
}
