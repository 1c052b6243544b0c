// The synchronizations of the current thread, as a manager begins, calls and ends them.
import { tracer } from '../../trace/index.ts';
import type { TransactionDefinition } from '../definition.ts';
import type { DefaultTransactionStatus } from './status.ts';
import { thread, TransactionSynchronizationManager, type TransactionSynchronization } from './synchronization.ts';

/** Only the outermost status begins them. */
export function beginSynchronizations(status: DefaultTransactionStatus, definition: TransactionDefinition): void {
  if (thread().state.synchronizations !== null) return;
  status.ownsSynchronizations = true;
  thread().state = {
    synchronizations: new Set(),
    name: definition.getName(),
    isReadOnly: definition.isReadOnly(),
    isolation: definition.getIsolationLevel() === -1 ? null : definition.getIsolationLevel(),
    isActive: status.hasTransaction(),
  };
}

/** With a status, none unless it is the one that began them. */
export function synchronizations(status?: DefaultTransactionStatus): TransactionSynchronization[] {
  const isOurs = status?.ownsSynchronizations ?? true;
  return isOurs && thread().state.synchronizations ? TransactionSynchronizationManager.getSynchronizations() : [];
}

export function complete(status: DefaultTransactionStatus, outcome: number): void {
  const all = synchronizations(status);
  if (status.ownsSynchronizations) thread().state.synchronizations = null;
  quietly(all, (each) => each.afterCompletion?.(outcome));
}

/** A failure in one of these callbacks is only logged. */
export function quietly(all: TransactionSynchronization[], callback: (each: TransactionSynchronization) => void): void {
  for (const each of all) {
    try {
      callback(each);
    } catch (error) {
      tracer?.emit({ type: 'tolerated', error: tracer.error(error) });
    }
  }
}
