// The calls that there are to look at: the user's commands, and the outermost calls that the program made.
import type { EventOf, TraceEvent } from '../../trace/events.ts';
import { lastAtOrBefore, plainText, resultOf, simpleName, Wording } from '../timeline/index.ts';
import type { TraceIndex } from '../trace-index.ts';

export type CallEntry = EventOf<'command' | 'call'>;

interface CallSummary {
  /** `seller.sell("apple")` */
  label: string;
  caller: string;
  /** The result or the exception. It is empty when there is neither. */
  outcome: string;
  hasFailed: boolean;
}

export function callsOf(index: TraceIndex): CallEntry[] {
  const spans = [...index.ofType('command'), ...index.ofType('call'), ...index.ofType('async-task')].sort(
    (a, b) => a.id - b.id,
  );
  let coveredUntil = -1;
  return spans.filter((span): span is CallEntry => {
    if (span.id <= coveredUntil) return false;
    coveredUntil = index.endOf(span.id)?.id ?? Infinity;
    // It is drawn with the call that handed it off.
    return span.type !== 'async-task';
  });
}

/** The place of the call to show at a step: the latest that has begun, or else the first. */
export function callAt(index: TraceIndex, calls: readonly CallEntry[], step: number): number {
  const event = index.events[step];
  const spans = event ? [event, ...index.ancestorsOf(event)] : [];
  const task = spans.findLast((span) => span.type === 'async-task');
  if (task && !spans.some(({ type }) => type === 'command')) return callAt(index, calls, task.handOff);
  return Math.max(0, lastAtOrBefore(calls, event?.type === 'settled' ? event.call : step));
}

/** The call that a step is part of. A command that calls no bean's method, such as closing, is better seen on the graph. */
export function callUnderWay(index: TraceIndex, calls: readonly CallEntry[], step: number): CallEntry | undefined {
  const call = calls.at(callAt(index, calls, step));
  const event = index.events[step];
  if (!call || !event || step < call.id) return undefined;
  const end = index.endOf(call.id)?.id ?? index.events.length;
  const isLater =
    event.type === 'settled' || [event, ...index.ancestorsOf(event)].some(({ type }) => type === 'async-task');
  const methodCalls = index.ofType('call');
  const callsMethod = methodCalls[lastAtOrBefore(methodCalls, end)]?.id >= call.id;
  return (step <= end || isLater) && callsMethod ? call : undefined;
}

export function summaryOf(index: TraceIndex, call: CallEntry): CallSummary {
  const wording = Wording.of(index);
  const end = index.endOf(call.id);
  const [result, error] = [end && resultOf(index, end), end?.error];
  const value = result && result.kind !== 'void' ? wording.valueText(result) : '';
  return {
    label:
      call.type === 'command'
        ? call.label
        : `${receiverName(call, wording)}.${wording.callText(call.method.name, call.args)}`,
    caller: callerOf(index, call),
    outcome: error ? simpleName(error[0].className) : value,
    hasFailed: error !== undefined,
  };
}

function receiverName(call: EventOf<'call'>, wording: Wording): string {
  return wording.targetLabel(call.instance) ?? call.bean ?? simpleName(call.method.className);
}

/** Whose code makes an outermost call. */
export function callerOf(index: TraceIndex, call: TraceEvent): string {
  if (call.type === 'command') return 'You';
  const outer = Wording.of(index).parentOf(call);
  if (!outer) return 'Async code';
  if (outer.type === 'thread' || outer.type === 'scheduled-run') return outer.thread;
  if (outer.type === 'stage')
    return outer.stage === 'main' ? 'main()' : outer.stage === 'boot' ? 'Container' : 'Shutdown hook';
  if (outer.type === 'post-process' || outer.type === 'factory-post-process') return outer.processor;
  const runsOwnCode = outer.type === 'callback' || outer.type === 'listener' || outer.type === 'construct';
  return runsOwnCode ? plainText(Wording.of(index).who(outer)) : 'Container';
}
