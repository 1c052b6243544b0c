// The exceptions of data access, which programs throw to try out rollbacks and retries, and a manager's settings.
import {
  adopt,
  classOf,
  declare,
  declareException,
  NestedRuntimeException,
  type Throwable,
} from '../../../lang/index.ts';
import {
  SimpleTransactionStatus,
  type AbstractPlatformTransactionManager,
  type TransactionCallback,
  type TransactionOperations,
  type TransactionStatus,
} from '../../../tx/index.ts';
import { byName, SPRING } from '../members.ts';

type Family = { [name: string]: Family };

const EXCEPTIONS: Family = {
  DataAccess: {
    NonTransientDataAccess: {
      DataIntegrityViolation: { DuplicateKey: {} },
      DataRetrievalFailure: {},
      InvalidDataAccessApiUsage: {},
      NonTransientDataAccessResource: { DataAccessResourceFailure: {} },
    },
    RecoverableDataAccess: {},
    TransientDataAccess: {
      ConcurrencyFailure: { OptimisticLockingFailure: {}, PessimisticLockingFailure: { CannotAcquireLock: {} } },
      QueryTimeout: {},
    },
  },
};

function declareFamily(family: Family, superclass: typeof Throwable): void {
  for (const [name, below] of Object.entries(family)) {
    const members = byName('new(String message)', 'new(String message, Throwable cause)');
    declareFamily(below, declareException(`${SPRING}.dao.${name}Exception`, superclass, members));
  }
}

declareFamily(EXCEPTIONS, NestedRuntimeException);

const SETTINGS = {
  NestedTransactionAllowed: 'allowsNesting',
  ValidateExistingTransaction: 'validates',
  GlobalRollbackOnParticipationFailure: 'doomsOnFailure',
  FailEarlyOnGlobalRollbackOnly: 'failsEarly',
  RollbackOnCommitFailure: 'rollsBackFailedCommit',
} as const;

declare(
  `class ${SPRING}.transaction.support.AbstractPlatformTransactionManager`,
  Object.fromEntries(
    Object.entries(SETTINGS).map(([name, key]) => [
      `boolean is${name}()`,
      (self: AbstractPlatformTransactionManager) => self.managerSettings[key],
    ]),
  ),
);

declare(`interface ${SPRING}.transaction.support.TransactionOperations`, {
  'static TransactionOperations withoutTransaction()': () =>
    adopt(
      {
        execute: (action: TransactionCallback<unknown>) => action.doInTransaction(new SimpleTransactionStatus(false)),
        executeWithoutResult: (action: (status: TransactionStatus) => void) =>
          action(new SimpleTransactionStatus(false)),
      },
      classOf<TransactionOperations>(),
    ),
});
