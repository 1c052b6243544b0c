import { NestedRuntimeException } from '../lang/index.ts';

/** @java org.springframework.transaction */
export abstract class TransactionException extends NestedRuntimeException {}

/** @java org.springframework.transaction */
export class TransactionUsageException extends TransactionException {}

/**
 * There is a transaction where there must be none, or none where there must be one.
 * @java org.springframework.transaction
 */
export class IllegalTransactionStateException extends TransactionUsageException {}

/** @java org.springframework.transaction */
export class NoTransactionException extends TransactionUsageException {}

/** @java org.springframework.transaction */
export class InvalidTimeoutException extends TransactionUsageException {}

/** @java org.springframework.transaction */
export class CannotCreateTransactionException extends TransactionException {}

/** @java org.springframework.transaction */
export class NestedTransactionNotSupportedException extends CannotCreateTransactionException {}

/** @java org.springframework.transaction */
export class TransactionSuspensionNotSupportedException extends CannotCreateTransactionException {}

/** @java org.springframework.transaction */
export class TransactionSystemException extends TransactionException {}

/**
 * A commit was asked for, and the transaction rolled back, because something inside it had marked it rollback-only.
 * @java org.springframework.transaction
 */
export class UnexpectedRollbackException extends TransactionException {}
