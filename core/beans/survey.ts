import { causeChain, Throwable, unknownObject } from '../lang/index.ts';
import { tracer } from '../trace/index.ts';
import { BeanCreationException, BeanCurrentlyInCreationException } from './exceptions.ts';
import type { FactoryParts } from './factory-parts.ts';
import type { Request } from './request.ts';
import type { Steps } from './steps.ts';

/**
 * A boot that looks for every problem instead of stopping at the first. What fails is noted in the trace and played by
 * an unknown object, so that one fault is not reported again by each bean that needs it. It is meant for hollow classes.
 */
export class Survey {
  /** Whether Spring would surely have stopped. */
  hasFailed: boolean = false;
  readonly #tried = new Map<string, unknown>();

  /** One that `triesAll` makes each bean once, whatever its scope. Any other makes what Spring would. */
  constructor(
    private readonly parts: FactoryParts,
    readonly triesAll: boolean,
  ) {}

  *once(name: string, request: Request, make: Steps<unknown>): Steps<unknown> {
    if (this.#tried.has(name)) return this.#tried.get(name);
    let isKept = !this.parts.path.find(name);
    let bean: unknown;
    try {
      bean = yield* make;
      isKept &&= this.triesAll;
    } catch (error) {
      // A doubt may hold for this request only, so the next one is judged afresh.
      isKept = (this.#report(name, error, request) || request.cause.kind !== 'eager') && isKept;
      bean = unknownObject();
    }
    if (isKept) this.#tried.set(name, bean);
    return bean;
  }

  /** From now on a failure is thrown, as Spring would throw it. */
  end(): void {
    this.parts.survey = null;
  }

  note(bean: string | undefined, error: unknown): unknown {
    this.#report(bean, error);
    return unknownObject();
  }

  /** Says whether the failure is certain. Only then is it an error. */
  #report(bean: string | undefined, error: unknown, request?: Request): boolean {
    if (this.#isCaughtFurtherOut(error, request)) throw error;
    const { context } = this.parts.trace;
    const chain = causeChain(error);
    const known = chain.findLast((each) => each instanceof Throwable && each.diagnosis) as Throwable | undefined;
    const source = known?.diagnosis?.source ?? request?.source ?? this.parts.definitions.find(bean ?? '')?.source;
    const cause = chain.at(-1);
    // None of the user's code runs, so a fault of JavaScript's own is the container's.
    if (!known && (cause instanceof TypeError || cause instanceof ReferenceError)) {
      const message = `Beanscope failed here, so some wiring is not shown. The project may well be right. (${cause})`;
      tracer?.problem('warning', { code: 'beanscope-fault', message, source }, { context, bean });
      return false;
    }
    const doubt = known && this.parts.unseen.judge?.doubt(known.diagnosis!, bean, request);
    if (doubt) {
      const message = `${known.diagnosis!.message} ${doubt.because}`;
      tracer?.problem(
        doubt.severity,
        { ...known.diagnosis!, message, source: doubt.source ?? source },
        { context, bean },
      );
      return false;
    }
    tracer?.emit({ type: 'tolerated', context, bean, error: tracer.error(error), isFatal: true });
    return (this.hasFailed = true);
  }

  /** A cycle that the container itself closed, as when it looks for advisors, is one that it expects and gives up on. */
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
