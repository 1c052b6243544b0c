import type { int } from './numbers.ts';

/** @java java.lang */
export interface Runnable {
  run(): void;
}

/**
 * Something to close. The container calls `close()` when it destroys the bean.
 * @java java.lang
 */
export interface AutoCloseable {
  close(): void;
}

/** @java java.io */
export interface Closeable extends AutoCloseable {}

/**
 * Has a place in an order. Lower values come first.
 * @java org.springframework.core
 */
export interface Ordered {
  getOrder(): int;
}

export const Ordered = { HIGHEST_PRECEDENCE: -2147483648, LOWEST_PRECEDENCE: 2147483647 } as const;

/**
 * Comes before everything that is only `Ordered`.
 * @java org.springframework.core
 */
export interface PriorityOrdered extends Ordered {}

export const PriorityOrdered: typeof Ordered = Ordered;
