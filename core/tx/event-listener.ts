import {
  aliasFor,
  ApplicationListenerMethodAdapter,
  EventListener,
  findInHierarchy,
  type EventListenerFactory,
} from '../annotations/index.ts';
import type { ApplicationEvent, ApplicationListener } from '../context/index.ts';
import {
  builtInAnnotation,
  IllegalStateException,
  type AnnotationType,
  type Class,
  type ClassLike,
  type int,
  type Method,
  type Ordered,
} from '../lang/index.ts';
import { tracer } from '../trace/index.ts';
import { Transactional } from './attributes/transactional.ts';
import { Propagation } from './definition.ts';
import { thread, TransactionSynchronization, TransactionSynchronizationManager } from './manager/synchronization.ts';

/** @java org.springframework.transaction.event */
export enum TransactionPhase {
  BEFORE_COMMIT = 'BEFORE_COMMIT',
  AFTER_COMMIT = 'AFTER_COMMIT',
  AFTER_ROLLBACK = 'AFTER_ROLLBACK',
  AFTER_COMPLETION = 'AFTER_COMPLETION',
}

/** An event listener that waits for the end of the transaction in which the event was published. */
export const TransactionalEventListener: AnnotationType<{
  phase?: TransactionPhase;
  fallbackExecution?: boolean;
  value?: ClassLike[];
  classes?: ClassLike[];
  condition?: string;
  id?: string;
}> = builtInAnnotation(
  'org.springframework.transaction.event.TransactionalEventListener',
  { phase: TransactionPhase.AFTER_COMMIT, fallbackExecution: false, value: [], classes: [], condition: '', id: '' },
  EventListener,
  aliasFor('value', 'classes', EventListener),
  aliasFor('classes', 'classes', EventListener),
  aliasFor('condition', 'condition', EventListener),
);

/** @java org.springframework.transaction.event */
export class TransactionalApplicationListenerMethodAdapter extends ApplicationListenerMethodAdapter {
  readonly #settings: { phase: TransactionPhase; fallbackExecution: boolean };

  constructor(beanName: string, targetClass: Class, method: Method) {
    super(beanName, targetClass, method);
    this.#settings = findInHierarchy(method, TransactionalEventListener)!.attributes;
  }

  override onApplicationEvent(event: ApplicationEvent): void {
    const { phase, fallbackExecution } = this.#settings;
    const { bean, method, source } = this.describeListener();
    const skip = (reason: string, variant?: 'no-transaction'): void =>
      tracer?.emit({ type: 'skipped', what: 'listener', bean, source, reason, variant });
    const { isActive, synchronizations } = thread().state;
    if (!isActive || !synchronizations) {
      return fallbackExecution
        ? this.processEvent(event)
        : skip(`${method} is not called: the event was published outside any transaction.`, 'no-transaction');
    }
    skip(`${method} is not called yet: it waits for ${phase}.`);
    const processAt = (...phases: TransactionPhase[]): void =>
      void (phases.includes(phase) && this.processEvent(event));
    TransactionSynchronizationManager.registerSynchronization({
      getOrder: () => this.getOrder(),
      beforeCommit: () => processAt(TransactionPhase.BEFORE_COMMIT),
      afterCompletion(status) {
        if (status === TransactionSynchronization.STATUS_COMMITTED) processAt(TransactionPhase.AFTER_COMMIT);
        if (status === TransactionSynchronization.STATUS_ROLLED_BACK) processAt(TransactionPhase.AFTER_ROLLBACK);
        processAt(TransactionPhase.AFTER_COMPLETION);
      },
    });
  }
}

/** @java org.springframework.transaction.event */
export class TransactionalEventListenerFactory implements EventListenerFactory, Ordered {
  getOrder(): int {
    return 50;
  }
  supportsMethod(method: Method): boolean {
    return findInHierarchy(method, TransactionalEventListener) !== undefined;
  }
  createApplicationListener(beanName: string, type: Class, method: Method): ApplicationListener {
    return new TransactionalApplicationListenerMethodAdapter(beanName, type, method);
  }
}

/**
 * Also refuses a listener that would join the transaction which has just ended. `@EnableTransactionManagement` uses it.
 * @java org.springframework.transaction.annotation
 */
export class RestrictedTransactionalEventListenerFactory extends TransactionalEventListenerFactory {
  override createApplicationListener(beanName: string, type: Class, method: Method): ApplicationListener {
    const { phase } = findInHierarchy(method, TransactionalEventListener)!.attributes;
    const use = findInHierarchy(method, Transactional) ?? findInHierarchy(type, Transactional);
    const isApart = !use || [Propagation.REQUIRES_NEW, Propagation.NOT_SUPPORTED].includes(use.attributes.propagation);
    if (isApart || phase === TransactionPhase.BEFORE_COMMIT)
      return super.createApplicationListener(beanName, type, method);
    throw new IllegalStateException(
      `${method.getName()} runs once the transaction has ended, so its @Transactional cannot join that.`,
    ).diagnosed({
      code: 'invalid-annotation',
      source: use.source,
      fix: { title: 'Give it the propagation REQUIRES_NEW or NOT_SUPPORTED, or remove @Transactional.' },
    });
  }
}
