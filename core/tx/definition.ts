import { IllegalArgumentException, type int } from '../lang/index.ts';

/**
 * What a method wants of a transaction.
 * @java org.springframework.transaction
 */
export interface TransactionDefinition {
  getPropagationBehavior(): int;
  getIsolationLevel(): int;
  /** In seconds. */
  getTimeout(): int;
  isReadOnly(): boolean;
  getName(): string | null;
}

export const TransactionDefinition = {
  PROPAGATION_REQUIRED: 0,
  PROPAGATION_SUPPORTS: 1,
  PROPAGATION_MANDATORY: 2,
  PROPAGATION_REQUIRES_NEW: 3,
  PROPAGATION_NOT_SUPPORTED: 4,
  PROPAGATION_NEVER: 5,
  PROPAGATION_NESTED: 6,
  ISOLATION_DEFAULT: -1,
  ISOLATION_READ_UNCOMMITTED: 1,
  ISOLATION_READ_COMMITTED: 2,
  ISOLATION_REPEATABLE_READ: 4,
  ISOLATION_SERIALIZABLE: 8,
  TIMEOUT_DEFAULT: -1,
  withDefaults: (): TransactionDefinition => new DefaultTransactionDefinition(),
} as const;

/**
 * What a method does when there is a transaction already, and when there is none.
 * @java org.springframework.transaction.annotation
 */
export enum Propagation {
  REQUIRED = 'REQUIRED',
  SUPPORTS = 'SUPPORTS',
  MANDATORY = 'MANDATORY',
  REQUIRES_NEW = 'REQUIRES_NEW',
  NOT_SUPPORTED = 'NOT_SUPPORTED',
  NEVER = 'NEVER',
  NESTED = 'NESTED',
}

/**
 * How much a transaction sees of others.
 * @java org.springframework.transaction.annotation
 */
export enum Isolation {
  DEFAULT = 'DEFAULT',
  READ_UNCOMMITTED = 'READ_UNCOMMITTED',
  READ_COMMITTED = 'READ_COMMITTED',
  REPEATABLE_READ = 'REPEATABLE_READ',
  SERIALIZABLE = 'SERIALIZABLE',
}

export function propagationOf(definition: TransactionDefinition): Propagation {
  return Object.values(Propagation)[definition.getPropagationBehavior()];
}

function constantsLike(prefix: string): Map<string, number> {
  return new Map(
    Object.entries(TransactionDefinition).filter(([name]) => name.startsWith(prefix)) as [string, number][],
  );
}

/** The value of the constant that has this name, or this value. */
function constant(prefix: string, wanted: string | number): number {
  const named = typeof wanted === 'string' && wanted.startsWith(prefix) && Reflect.get(TransactionDefinition, wanted);
  if (typeof named === 'number') return named;
  const constants = constantsLike(prefix);
  const found = [...constants].find(([, value]) => value === wanted);
  if (found) return found[1];
  throw new IllegalArgumentException(`${wanted} is not one of ${[...constants.keys()].join(', ')}.`);
}

/** @java org.springframework.transaction.support */
export class DefaultTransactionDefinition implements TransactionDefinition {
  #propagation: number = TransactionDefinition.PROPAGATION_REQUIRED;
  #isolation: number = TransactionDefinition.ISOLATION_DEFAULT;
  #timeout: number = TransactionDefinition.TIMEOUT_DEFAULT;
  #isReadOnly = false;
  #name: string | null = null;

  constructor();
  constructor(propagationBehavior: int);
  constructor(other: TransactionDefinition);
  constructor(from?: int | TransactionDefinition) {
    if (typeof from === 'number') this.#propagation = from;
    if (typeof from !== 'object') return;
    this.#propagation = from.getPropagationBehavior();
    this.#isolation = from.getIsolationLevel();
    this.#timeout = from.getTimeout();
    this.#isReadOnly = from.isReadOnly();
    this.#name = from.getName();
  }

  setPropagationBehaviorName(name: string): void {
    this.#propagation = constant('PROPAGATION_', name);
  }
  setPropagationBehavior(behavior: int): void {
    this.#propagation = constant('PROPAGATION_', behavior);
  }
  getPropagationBehavior(): int {
    return this.#propagation;
  }
  setIsolationLevelName(name: string): void {
    this.#isolation = constant('ISOLATION_', name);
  }
  setIsolationLevel(level: int): void {
    this.#isolation = constant('ISOLATION_', level);
  }
  getIsolationLevel(): int {
    return this.#isolation;
  }
  setTimeout(seconds: int): void {
    if (!Number.isInteger(seconds) || seconds < -1)
      throw new IllegalArgumentException('A timeout is a whole number of seconds, or -1.');
    this.#timeout = seconds;
  }
  getTimeout(): int {
    return this.#timeout;
  }
  setReadOnly(readOnly: boolean): void {
    this.#isReadOnly = readOnly;
  }
  isReadOnly(): boolean {
    return this.#isReadOnly;
  }
  setName(name: string | null): void {
    this.#name = name;
  }
  getName(): string | null {
    return this.#name;
  }

  toString(): string {
    const isolation = [...constantsLike('ISOLATION_')].find(([, value]) => value === this.#isolation)?.[0];
    const timeout = this.#timeout >= 0 && `timeout_${this.#timeout}`;
    return [`PROPAGATION_${propagationOf(this)}`, isolation, timeout, this.#isReadOnly && 'readOnly']
      .filter(Boolean)
      .join();
  }
}
