import type { ErrorSnapshot, EventOf, Problem, TraceEvent } from '../../trace/events.ts';
import { diagnose } from '../../workspace/diagnose.ts';
import type { TraceIndex } from '../trace-index.ts';

/** The problem that a span ended with, told by the innermost exception that knew why. */
export function failureOf(index: TraceIndex, span: TraceEvent): Problem | undefined {
  const error = index.endOf(span.id)?.error;
  if (!error) return undefined;
  const spans = spansThatFailed(index, span, error);
  const innermost = spans.at(-1)!;
  const path = spans.filter(({ type }) => type === 'create').map(({ bean }) => bean!);
  const diagnosis = diagnose(error);
  return {
    ...diagnosis,
    severity: 'error',
    source: diagnosis.source ?? spans.findLast(({ source }) => source)?.source,
    context: innermost.context,
    bean: path.at(-1) ?? error.findLast(({ bean }) => bean)?.bean,
    path: path.length > 0 ? path : undefined,
    step: index.endOf(innermost.id)!.id,
  };
}

/** From `span` down to the one where the exception began. */
function spansThatFailed(index: TraceIndex, span: TraceEvent, error: ErrorSnapshot): TraceEvent[] {
  const exceptions = new Set(error.map(({ id }) => id));
  const passedOn = (child: TraceEvent): boolean =>
    index.endOf(child.id)?.error?.some(({ id }) => exceptions.has(id)) ?? false;
  const spans: TraceEvent[] = [];
  for (let next: TraceEvent | undefined = span; next; next = index.childrenOf(next.id).findLast(passedOn))
    spans.push(next);
  return spans;
}

/** What the container went on from: an error in a survey, and otherwise a warning, as Spring logs one. */
export function toleratedProblem(
  index: TraceIndex,
  { error, context, bean, source, id }: EventOf<'tolerated'>,
): Problem {
  const isSurvey = index.ofType('classes')[0]?.runnable === false;
  const diagnosis = diagnose(error);
  return {
    ...diagnosis,
    severity: isSurvey ? 'error' : 'warning',
    source: diagnosis.source ?? source,
    context,
    bean,
    step: id,
  };
}
