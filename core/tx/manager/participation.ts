import { ClassLoader, getClass, isHollowObject } from '../../lang/index.ts';
import type { PlatformTransactionManager, TransactionStatus } from '../contracts.ts';
import type { TransactionDefinition } from '../definition.ts';
import { AbstractPlatformTransactionManager } from './abstract-manager.ts';
import { InMemoryTransactionManager } from './in-memory.ts';
import { noteTransaction, SimpleTransactionStatus, type Cause } from './status.ts';

/** How an exception ends a transaction. `why` is a clause. */
export interface Judgement extends Cause {
  rollsBack: boolean;
}

/** Runs `work` in the transaction that `definition` asks for. A manager that is null or hollow is played by a real one. */
export function inTransaction<T>(
  given: PlatformTransactionManager | null,
  definition: TransactionDefinition,
  judge: (error: unknown) => Judgement,
  work: (status: TransactionStatus) => T,
  judgesFutures: boolean = false,
): T {
  const manager = given === null || isHollowObject(given) ? new InMemoryTransactionManager() : given;
  // Any other manager does not tell the trace what it does.
  const isSilent = !(manager instanceof AbstractPlatformTransactionManager);
  if (isSilent)
    noteTransaction('begin', definition.getName(), `${getClass(manager).getSimpleName()} is asked for a transaction.`);
  const status = manager.getTransaction(definition);

  function end({ rollsBack, ...cause }: Judgement): void {
    const action = rollsBack ? 'rollback' : 'commit';
    if (isSilent)
      noteTransaction(
        action,
        definition.getName(),
        `The manager is asked for a ${action}, because ${cause.why}.`,
        cause.variant,
      );
    else if (status instanceof SimpleTransactionStatus) status.cause = cause;
    manager[action](status);
  }

  let result: T;
  try {
    result = work(status);
  } catch (error) {
    end(judge(error));
    throw error;
  }
  const failure = judgesFutures ? failureOf(result) : undefined;
  const { rollsBack, why: because } = failure === undefined ? { rollsBack: false, why: '' } : judge(failure);
  if (rollsBack) {
    status.setRollbackOnly();
    end({ rollsBack: false, why: because.replace('threw', 'returned a future that has failed with') });
    return result;
  }
  const why =
    result instanceof Promise
      ? 'the method returned a promise, and what it does after an await is in no transaction'
      : 'the method returned';
  end({ rollsBack: false, why });
  return result;
}

/** Why a Java `Future` has failed, if it has done so already. */
function failureOf(result: unknown): unknown {
  const future = ClassLoader.builtIn.find('java.util.concurrent.Future');
  if (result instanceof Promise || isHollowObject(result) || !future?.isInstance(result)) return undefined;
  const ask = (name: string): unknown =>
    future
      .javaMethods(name)
      .find((method) => method.getParameterCount() === 0)
      ?.call(result);
  try {
    if (ask('isDone')) ask('get');
    return undefined;
  } catch (error) {
    return (error as Error).cause;
  }
}
