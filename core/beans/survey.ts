import { unknownObject } from '../lang/index.ts';
import { tracer } from '../trace/index.ts';
import { BeanCreationException, BeanCurrentlyInCreationException } from './exceptions.ts';
import type { FactoryParts } from './factory-parts.ts';
import type { Request } from './request.ts';
import type { Steps } from './steps.ts';

/**
 * A boot that looks for every problem instead of stopping at the first. Each bean is tried once, whatever its scope, and
 * what fails is noted in the trace and played by an unknown object, so that one fault is not reported again by each bean
 * that needs it. It is meant for hollow classes.
 */
export class Survey {
  readonly #tried = new Map<string, unknown>();

  constructor(private readonly parts: FactoryParts) {}

  *once(name: string, request: Request, make: Steps<unknown>): Steps<unknown> {
    if (this.#tried.has(name)) return this.#tried.get(name);
    const isFirstVisit = !this.parts.path.find(name);
    let bean: unknown;
    try {
      bean = yield* make;
    } catch (error) {
      bean = this.note(name, error, request);
    }
    if (isFirstVisit) this.#tried.set(name, bean);
    return bean;
  }

  note(bean: string | undefined, error: unknown, request?: Request): unknown {
    if (this.#isCaughtFurtherOut(error, request)) throw error;
    tracer?.emit({ type: 'tolerated', context: this.parts.trace.context, bean, error: tracer.error(error) });
    return unknownObject();
  }

  /** A ring that the container itself closed, as when it looks for advisors, is one that it expects and gives up on. */
  #isCaughtFurtherOut(error: unknown, request: Request | undefined): boolean {
    const { path } = this.parts;
    const root = error instanceof BeanCreationException ? error.getMostSpecificCause() : null;
    const first = root instanceof BeanCurrentlyInCreationException ? path.find(root.beanName ?? '') : undefined;
    if (!first) return false;
    const requests = [
      ...path
        .from(first)
        .slice(1)
        .map((creation) => creation.request),
      request,
    ];
    return requests.some((each) => each?.cause.kind === 'container');
  }
}
