import type { EventOf, ValueSnapshot } from '../../trace/events.ts';
import type { TraceIndex } from '../trace-index.ts';

/** What a span gave. A command that used what a body that does not run "returned" gave nothing that is known. */
export function resultOf(index: TraceIndex, { span, result }: EventOf<'end'>): ValueSnapshot | undefined {
  if (index.events[span].type !== 'command' || result === undefined || result.kind === 'void') return result;
  const isUnknown = index.childrenOf(span).some(({ id }) => index.endOf(id)?.result?.kind === 'unknown');
  return isUnknown ? { kind: 'unknown' } : result;
}
