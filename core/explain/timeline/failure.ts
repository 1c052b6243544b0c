import type { Diagnosis } from '../../lang/source.ts';
import type { ErrorSnapshot, EventOf, TraceEvent } from '../../trace/index.ts';
import type { TraceIndex } from '../trace-index.ts';

/** How a boot or a program came to fail. */
export interface Failure {
  /** The moment to stop at: the first bean fails, or, where no bean was being created, the exception is thrown. */
  moment: EventOf<'end'>;
  /** The beans that were being created at that moment, outermost first. */
  path: EventOf<'create'>[];
}

/** The span inside this one whose exception it failed with, as it is or wrapped. */
export function thrownBy(index: TraceIndex, span: TraceEvent): TraceEvent | undefined {
  const error = index.endOf(span.id)?.error;
  const isCause = (child: TraceEvent): boolean =>
    index.endOf(child.id)?.error?.some(({ id }) => error?.some((each) => each.id === id)) ?? false;
  return error && index.childrenOf(span.id).findLast(isCause);
}

/** A span that failed, and each span inside it that its exception came out of, outermost first. */
export function spansThatThrew(index: TraceIndex, outermost: TraceEvent | undefined): TraceEvent[] {
  const spans: TraceEvent[] = [];
  for (let span = outermost; span; span = thrownBy(index, span)) spans.push(span);
  return spans;
}

/** What the innermost cause that knew why had to say. */
export function innermostDiagnosis(error: ErrorSnapshot | undefined): Diagnosis | undefined {
  return error?.findLast(({ diagnosis }) => diagnosis)?.diagnosis;
}

/** Nothing, unless the boot or `main` ended with an exception. One that the program caught is no failure. */
export function findFailure(index: TraceIndex): Failure | undefined {
  const spans = spansThatThrew(
    index,
    index.ofType('stage').find(({ id }) => index.endOf(id)?.error),
  );
  const path = spans.filter((each) => each.type === 'create');
  const innermost = path.at(-1) ?? spans.at(-1);
  return innermost && { moment: index.endOf(innermost.id)!, path };
}
