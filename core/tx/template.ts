import { nameOfThrown, UndeclaredThrowableException } from '../aop/index.ts';
import type { InitializingBean } from '../beans/index.ts';
import { IllegalArgumentException, isChecked, type Throwable } from '../lang/index.ts';
import type { PlatformTransactionManager, TransactionStatus } from './contracts.ts';
import { DefaultTransactionDefinition, type TransactionDefinition } from './definition.ts';
import { inTransaction, type Judgement } from './manager/participation.ts';

/** @java org.springframework.transaction.support */
export interface TransactionCallback<T> {
  doInTransaction(status: TransactionStatus): T;
}

/** @java org.springframework.transaction.support */
export abstract class TransactionCallbackWithoutResult implements TransactionCallback<unknown> {
  doInTransaction(status: TransactionStatus): unknown {
    this.doInTransactionWithoutResult(status);
    return null;
  }
  protected abstract doInTransactionWithoutResult(status: TransactionStatus): void;
}

/** @java org.springframework.transaction.support */
export interface TransactionOperations {
  execute<T>(action: TransactionCallback<T> | ((status: TransactionStatus) => T)): T;
  executeWithoutResult(action: (status: TransactionStatus) => void): void;
}

/**
 * Runs code in a transaction, with no proxy. Any exception rolls it back.
 * @java org.springframework.transaction.support
 */
export class TransactionTemplate
  extends DefaultTransactionDefinition
  implements TransactionOperations, InitializingBean
{
  #manager: PlatformTransactionManager | null;

  constructor();
  constructor(transactionManager: PlatformTransactionManager);
  constructor(transactionManager: PlatformTransactionManager, definition: TransactionDefinition);
  constructor(transactionManager?: PlatformTransactionManager, definition?: TransactionDefinition) {
    super(definition ?? new DefaultTransactionDefinition());
    this.#manager = transactionManager ?? null;
  }

  setTransactionManager(manager: PlatformTransactionManager): void {
    this.#manager = manager;
  }
  getTransactionManager(): PlatformTransactionManager | null {
    return this.#manager;
  }
  afterPropertiesSet(): void {
    this.#required();
  }

  execute<T>(action: TransactionCallback<T> | ((status: TransactionStatus) => T)): T {
    const judge = (error: unknown): Judgement => ({
      rollsBack: true,
      why: `the callback threw ${nameOfThrown(error)}`,
    });
    try {
      return inTransaction(this.#required(), this, judge, (status) =>
        typeof action === 'function' ? action(status) : action.doInTransaction(status),
      );
    } catch (error) {
      throw isChecked(error) ? new UndeclaredThrowableException(error as Throwable) : error;
    }
  }

  executeWithoutResult(action: (status: TransactionStatus) => void): void {
    this.execute(action);
  }

  #required(): PlatformTransactionManager {
    if (!this.#manager) throw new IllegalArgumentException('A TransactionTemplate needs a transactionManager.');
    return this.#manager;
  }
}
