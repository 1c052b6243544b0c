// What the container said itself: in a problem, or in an exception.
import type { EventOf, Problem } from '../../../trace/events.ts';
import { diagnose } from '../../../workspace/diagnose.ts';
import { spansThatThrew } from '../../timeline/failure.ts';
import { at, type Facts } from '../facts.ts';

export function statedProblems(facts: Facts): Problem[] {
  return facts.index.ofType('problem').map((event) => {
    const { problem, context, id } = event;
    const path = problem.path ?? facts.pathTo(event);
    return { ...problem, context: problem.context ?? context, bean: problem.bean ?? path?.at(-1), path, step: id };
  });
}

/** The exceptions that ended a stage or a command. One that the program caught ended neither. */
export function* failures({ index }: Facts): Generator<Problem> {
  for (const outermost of [...index.ofType('stage'), ...index.ofType('command')]) {
    const error = index.endOf(outermost.id)?.error;
    if (!error) continue;
    const spans = spansThatThrew(index, outermost);
    const innermost = spans.at(-1)!;
    const path = spans.filter(({ type }) => type === 'create').map(({ bean }) => bean!);
    const diagnosis = diagnose(error);
    yield {
      ...diagnosis,
      severity: 'error',
      source: diagnosis.source ?? spans.findLast(({ source }) => source)?.source,
      context: innermost.context,
      bean: path.at(-1) ?? error.findLast(({ bean }) => bean)?.bean,
      path: path.length > 0 ? path : undefined,
      step: index.endOf(innermost.id)!.id,
    };
  }
}

/** What the container went on from: an error in a survey, and otherwise a warning, as Spring logs one. */
export function toleratedFailures(facts: Facts): Problem[] {
  return facts.index.ofType('tolerated').map((event) => {
    const diagnosis = diagnose(event.error);
    const source = diagnosis.source ?? event.source ?? facts.definitionOf(event)?.source;
    const problem = { ...diagnosis, ...at(event), source, path: facts.pathTo(event) };
    if (isRetried(event, facts))
      return {
        ...problem,
        severity: 'warning',
        message: `${event.bean} is part of a cycle, and was wrapped after another bean had been given the raw object. Spring 7 discards both and creates them again, and older versions fail.`,
      };
    if (facts.isSurvey || event.isFatal) return { ...problem, severity: 'error' };
    if (diagnosis.code !== 'uncaught-exception') return { ...problem, severity: 'warning' };
    return {
      ...problem,
      severity: 'warning',
      code: 'ignored-exception',
      message: `The container caught an exception and went on: ${diagnosis.message}`,
      fix: { title: 'Handle it in the callback, so that the rest of that callback runs.' },
    };
  });
}

/** Spring goes on from a late wrapping only if no other bean was waiting for this one. */
function isRetried(event: EventOf<'tolerated'>, facts: Facts): boolean {
  return event.error[0].diagnosis?.variant === 'wrapped-late' && facts.pathTo(event)?.length === 1;
}
