import type { int, Runnable } from '../../lang/index.ts';

/**
 * Something that runs. It is started by `start()` on the context, not by a refresh, and stopped on closing.
 * @java org.springframework.context
 */
export interface Lifecycle {
  start(): void;
  stop(): void;
  isRunning(): boolean;
}

/**
 * Lower phases start first and stop last.
 * @java org.springframework.context
 */
export interface Phased {
  getPhase(): int;
}

/**
 * Starts by itself once all singletons exist, in the order of its phase.
 * @java org.springframework.context
 */
export interface SmartLifecycle extends Lifecycle {
  isAutoStartup?(): boolean;
  isPauseable?(): boolean;
  getPhase?(): int;
  /** One that declares the parameter calls it when it has stopped. */
  stop(callback?: Runnable): void;
}

export const SmartLifecycle = { DEFAULT_PHASE: 2147483647 } as const;

/**
 * Starts and stops the Lifecycle beans. A context uses the bean that is named `lifecycleProcessor`.
 * @java org.springframework.context
 */
export interface LifecycleProcessor extends Lifecycle {
  onRefresh?(): void;
  onRestart?(): void;
  onPause?(): void;
  onClose?(): void;
}
