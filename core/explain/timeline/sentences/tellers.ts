import type { EventOf, TraceEvent } from '../../../trace/events.ts';
import type { Sentence } from '../sentence.ts';
import type { Wording } from '../wording.ts';

/** A sentence for each type of event. A type that is added to the trace does not compile until it has one. */
export type Tellers<Type extends TraceEvent['type']> = {
  [T in Type]: (event: EventOf<T>, wording: Wording) => Sentence;
};
