import { shortName } from '../../core/explain/timeline/sentence.ts';
import type { TraceIndex } from '../../core/explain/trace-index.ts';
import type { Problem, TraceEvent } from '../../core/trace/events.ts';
import type { Ending } from './sandbox.ts';

/** Says where a run was when it was stopped. `exact` means that no later event went unsent. */
export function stoppedProblem(index: TraceIndex, ending: Ending, exact: boolean): Problem {
  const last = index.events.at(-1);
  const open = last ? [last, ...index.ancestorsOf(last)].filter(({ id }) => !index.endOf(id)) : [];
  const span = open.find(placeOf);
  const capped = index.ofType('capped').some(({ what }) => what === 'events');
  const place = span ? ` ${exact && !capped ? 'in' : 'in or after'} ${placeOf(span)}` : '';
  const common = { severity: 'error', step: last?.id } as const;
  if (ending.why === 'fault') return { ...common, code: 'run-stopped', message: `Stopped because ${ending.because}.` };
  return {
    ...common,
    code: 'run-timed-out',
    message: `Stopped${place}, after ${ending.seconds} seconds without an answer.`,
    explanation:
      'Most likely a loop never ends, or the code waits for something that never happens. The trace shows everything up to that point.',
    source: span && (codeOf(span) ?? open.find(({ source }) => source)?.source),
    context: span?.context,
    bean: span?.bean,
  };
}

function codeOf(span: TraceEvent): TraceEvent['source'] {
  if (span.type === 'advice') return span.advice.source;
  return span.type === 'call' ? span.method.source : span.source;
}

function placeOf(event: TraceEvent): string | undefined {
  const owner = event.bean === undefined ? 'a' : `\`${shortName(event.bean)}\`'s`;
  switch (event.type) {
    case 'callback':
      return event.stage === 'init' || event.stage === 'destroy'
        ? `${owner} ${event.stage} method`
        : `${owner} \`${event.method}\` callback`;
    case 'construct':
      return `${owner} ${event.how === 'constructor' ? 'constructor' : 'factory method'}`;
    case 'create':
      return `the creation of \`${event.bean}\``;
    case 'call':
      return `${owner} \`${event.method.name}\` method`;
    case 'advice':
      return `the advice \`${event.advice.name}\``;
    case 'listener':
      return `the listener \`${event.method}\``;
    case 'post-process':
    case 'factory-post-process':
      return `the post-processor \`${event.processor}\``;
    case 'command':
      return `\`${event.label}\``;
    case 'stage':
      return { boot: 'the boot', main: '`main`', 'shutdown-hooks': 'a shutdown hook' }[event.stage];
    default:
      return undefined;
  }
}
