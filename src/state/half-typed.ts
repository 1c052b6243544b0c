import type { TraceIndex } from '../../core/explain/trace-index.ts';

export function hasBeans(index: TraceIndex): boolean {
  return index.ofType('defined').length > 0;
}

/**
 * Whether a failed run lost its definitions to text that cannot be read, so that `shown` is the better picture. A
 * project may come with faults that are never mended, so only new ones count.
 */
export function isHalfTyped(failed: TraceIndex, shown: TraceIndex): boolean {
  return hasBeans(shown) && (!hasBeans(failed) || readingFaults(failed) > readingFaults(shown));
}

function readingFaults(index: TraceIndex): number {
  const thrown = index.ofType('read').filter(({ id }) => index.endOf(id)?.error);
  const reported = index
    .ofType('problem')
    .filter(
      (event) =>
        event.problem.severity === 'error' && [...index.ancestorsOf(event)].some(({ type }) => type === 'read'),
    );
  return thrown.length + reported.length;
}
