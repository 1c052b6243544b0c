// What differs between two runs. It is all read off their traces.
import type { Problem, Severity, TraceEvent } from '../../trace/events.ts';
import { errorText } from '../timeline/sentence.ts';
import { Wording } from '../timeline/wording.ts';
import type { TraceIndex } from '../trace-index.ts';
import { adviceOf } from './advice.ts';
import { byKey, byLine, byOrder } from './align.ts';
import { beansOf, orderOf, wiringOf } from './beans.ts';
import { Cast } from './cast.ts';
import type { ComparedRun, Comparison, Entry } from './model.ts';

export { editsBetween, type Edits, type Setup } from './edits.ts';
export { markedFacts } from './marks.ts';
export * from './model.ts';

const SEVERITIES: Record<Severity, string> = { error: 'Error', warning: 'Warning', info: 'Note' };

export function compareRuns(before: ComparedRun, after: ComparedRun, showsMachinery: boolean = false): Comparison {
  const [was, is] = [before, after].map(({ index }) => new Cast(index, showsMachinery));
  return {
    problems: byKey(faultsOf(before.problems), faultsOf(after.problems)),
    beans: byKey(beansOf(was), beansOf(is)),
    wiring: byKey(wiringOf(was), wiringOf(is)),
    order: byOrder(orderOf(was), orderOf(is)),
    advice: byKey(adviceOf(was), adviceOf(is)),
    output: byLine(outputOf(before.index), outputOf(after.index)),
  };
}

/** Errors and warnings. Their places are no part of their keys, since an edit shifts every line below it. */
function faultsOf(problems: readonly Problem[]): Entry[] {
  const counts = new Map<string, number>();
  return problems
    .filter(({ severity }) => severity !== 'info')
    .map(({ severity, code, bean, message, source }) => {
      const kind = `${severity} ${code} ${bean ?? message}`;
      counts.set(kind, (counts.get(kind) ?? 0) + 1);
      return { key: `${counts.get(kind)} ${kind}`, subject: SEVERITIES[severity], facts: [message], source };
    });
}

/** What was printed, and how each of the user's calls ended. */
function outputOf(index: TraceIndex): Entry[] {
  let printed = 0;
  return index.events.flatMap((event): Entry[] => {
    if (event.type !== 'output') return resultOf(index, event);
    return event.text.split('\n').map((line) => {
      const place = ++printed;
      return { key: `line ${line}`, subject: `Line ${place}`, facts: [line], event: event.id };
    });
  });
}

function resultOf(index: TraceIndex, end: TraceEvent): Entry[] {
  if (end.type !== 'end') return [];
  const [command, { error, result }] = [index.events[end.span], end];
  if (command.type !== 'command') return [];
  const value = result && result.kind !== 'void' && Wording.of(index).wholeText(result);
  const text = error ? `${command.label} threw ${errorText(error)}` : value && `${command.label} returned ${value}`;
  return text ? [{ key: `result ${text}`, subject: 'Result', facts: [text], event: end.id }] : [];
}
