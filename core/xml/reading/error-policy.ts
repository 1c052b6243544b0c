import { causeChain, Throwable, type Diagnosis, type SourceRange } from '../../lang/index.ts';
import { tracer } from '../../trace/index.ts';
import type { XmlElement } from '../syntax/element.ts';

/** A context that is itself a bean names its files in that bean's definition. */
function callerSource(): SourceRange | undefined {
  return tracer?.openSpans.findLast(({ source }) => source)?.source;
}

/** Spring stops at the first error. A boot for the user reports each one and reads on, so that it shows them all. */
export class ErrorPolicy {
  count: number = 0;

  constructor(readonly readsOn: boolean) {}

  /** Gives nothing when `action` failed and reading goes on. */
  attempt<T>(action: () => T, element?: XmlElement): T | undefined {
    if (!this.readsOn) return action();
    try {
      return action();
    } catch (error) {
      if (!(error instanceof Throwable)) throw error;
      const known = causeChain(error).flatMap((link) => (link instanceof Throwable && link.diagnosis) || []);
      const source = known.findLast((diagnosis) => diagnosis.source)?.source ?? element?.source ?? callerSource();
      this.report({ code: 'invalid-definition', message: error.message, ...known.at(-1), source });
      return undefined;
    }
  }

  report(diagnosis: Diagnosis): void {
    this.count++;
    tracer?.problem('error', diagnosis);
  }
}
