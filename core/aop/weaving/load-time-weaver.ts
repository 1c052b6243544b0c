import type { Aware } from '../../beans/index.ts';

export const LOAD_TIME_WEAVER = 'loadTimeWeaver';

/**
 * On a JVM it changes classes as they load. Here it can only be passed on.
 * @java org.springframework.instrument.classloading
 */
export interface LoadTimeWeaver {}

/** @java org.springframework.context.weaving */
export class DefaultContextLoadTimeWeaver implements LoadTimeWeaver {}

/**
 * Is given the context's LoadTimeWeaver, if it has one.
 * @java org.springframework.context.weaving
 */
export interface LoadTimeWeaverAware extends Aware {
  setLoadTimeWeaver(loadTimeWeaver: LoadTimeWeaver): void;
}
