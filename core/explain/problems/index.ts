import type { Problem } from '../../trace/events.ts';
import type { TraceIndex } from '../trace-index.ts';
import { failureOf, toleratedProblem } from './failure.ts';

/** Every problem that a trace shows, once each, in the order in which they happened. */
export function problemsOf(index: TraceIndex): Problem[] {
  const stated = index.ofType('problem').map(({ problem, id }): Problem => ({ ...problem, step: problem.step ?? id }));
  const failures = [...index.ofType('stage'), ...index.ofType('command')].flatMap(
    (span) => failureOf(index, span) ?? [],
  );
  const tolerated = index.ofType('tolerated').map((event) => toleratedProblem(index, event));
  const distinct = new Map<string, Problem>();
  for (const problem of [...stated, ...failures, ...tolerated].sort((a, b) => a.step! - b.step!)) {
    const { code, message, source } = problem;
    const key = JSON.stringify([code, message, source?.file, source?.line, source?.column]);
    if (!distinct.has(key)) distinct.set(key, problem);
  }
  return [...distinct.values()];
}
