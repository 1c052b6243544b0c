import type { SourceRange } from '../../lang/source.ts';
import type { TraceEvent } from '../../trace/events.ts';
import type { TraceIndex } from '../trace-index.ts';
import { thrownBy } from './failure.ts';

/** How far up the spans to look for a place. Beyond that it would no longer be the line responsible. */
const REACH = 3;

/** The text that is responsible for an event: its own, or else that of the code that it happens in. */
export function sourceOf(index: TraceIndex, event: TraceEvent): SourceRange | undefined {
  let next: TraceEvent | undefined = event;
  for (let climbed = 0; next && climbed <= REACH; climbed++) {
    const source = ownSource(index, next);
    if (source) return source;
    next = next.parent === null ? undefined : index.events[next.parent];
  }
  return undefined;
}

function ownSource(index: TraceIndex, event: TraceEvent): SourceRange | undefined {
  switch (event.type) {
    case 'end': {
      // An exception that is only passing through lights the code that it passes, and not where it began.
      const span = index.events[event.span];
      const inner = thrownBy(index, span);
      const isPassing =
        inner &&
        (span.type === 'call' || span.type === 'advice' || (span.type === 'create' && inner.type === 'create'));
      return isPassing ? undefined : event.error?.findLast(({ source }) => source)?.source;
    }
    case 'tolerated':
      return event.error.findLast(({ source }) => source)?.source ?? event.source;
    case 'advice':
    case 'advice-skipped':
    case 'advisor':
      return event.source ?? event.advice.source;
    case 'call':
      return event.source ?? event.method.source;
    default:
      return event.source;
  }
}
