import { hollowInstance, UNKNOWN_CLASS } from '../lang/index.ts';
import { tracer } from '../trace/index.ts';
import type { FactoryParts } from './factory-parts.ts';
import type { Steps } from './steps.ts';

/**
 * A boot that looks for every problem instead of stopping at the first. Each bean is tried once, whatever its scope, and
 * what fails is noted in the trace and played by an unknown object, so that one fault is not reported again by each bean
 * that needs it. It is meant for hollow classes.
 */
export class Survey {
  readonly #tried = new Map<string, unknown>();

  constructor(private readonly parts: FactoryParts) {}

  *once(name: string, make: Steps<unknown>): Steps<unknown> {
    if (this.#tried.has(name)) return this.#tried.get(name);
    const isFirstVisit = !this.parts.path.find(name);
    let bean: unknown;
    try {
      bean = yield* make;
    } catch (error) {
      bean = this.note(name, error);
    }
    if (isFirstVisit) this.#tried.set(name, bean);
    return bean;
  }

  note(bean: string | undefined, error: unknown): unknown {
    tracer?.emit({ type: 'tolerated', context: this.parts.trace.context, bean, error: tracer.error(error) });
    return hollowInstance(this.parts.loader.resolve(UNKNOWN_CLASS));
  }
}
