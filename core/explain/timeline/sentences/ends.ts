// What is said when a span ends: a bean is ready, a call returns, or either fails.
import type { ErrorSnapshot, EventOf, TraceEvent, ValueSnapshot } from '../../../trace/events.ts';
import { innermostDiagnosis, thrownBy } from '../failure.ts';
import { resultOf } from '../result.ts';
import { aside, clip, code, errorText, say, type Sentence } from '../sentence.ts';
import type { Wording } from '../wording.ts';
import { actorOf, receiverOf } from './actors.ts';
import { serviceSentences } from './services.ts';

export function endSentence(end: EventOf<'end'>, wording: Wording): Sentence {
  const span = wording.index.events[end.span];
  return end.error ? failed(span, end.error, wording) : finished(span, end, wording);
}

function finished(span: TraceEvent, end: EventOf<'end'>, wording: Wording): Sentence {
  switch (span.type) {
    case 'create':
      return ready(span, end, wording);
    case 'destroy':
      return say`${wording.who(span)} has been destroyed.`;
    case 'call':
      return span.via === 'proxy' || span.via === 'woven'
        ? say`${receiverOf(span, wording)} ${returns(end.result, wording)} to the caller of ${code(`${span.method.name}()`)}.`
        : say`${code(`${span.method.name}()`)} of ${receiverOf(span, wording)} ${returns(end.result, wording)}.`;
    case 'advice':
      return say`${code(span.advice.name)} ${returns(end.result, wording)}.`;
    case 'command': {
      const moved = wording.index.childrenOf(span.id).at(-1);
      if (moved?.type === 'clock' && span.label.startsWith('Advance the '))
        return serviceSentences.clock(moved, wording);
      const result = resultOf(wording.index, end);
      return say`${code(clip(span.label, 80))} ${hasValue(result) ? say`gives ${wording.value(result)}` : 'is done'}.`;
    }
    case 'stage':
      if (span.stage === 'boot' && wording.index.ofType('tolerated').some(({ isFatal }) => isFatal))
        return say`The boot has failed${aside`: Spring would have stopped at the first error, and Beanscope went on to find the others`}.`;
      if (span.stage === 'boot')
        return say`The boot is complete${aside`: the container is running, and its beans can be called`}.`;
      return span.stage === 'main' ? say`${code('main()')} has ended.` : say`The shutdown hooks have run.`;
    case 'phase':
      if (span.phase === 'refresh') return say`${code('refresh()')} is done${aside`: the context is running`}.`;
      return span.phase === 'close' ? say`The context is closed.` : say`That phase is over.`;
    default:
      return say`${actorOf(span, wording) ?? 'The container'} is done.`;
  }
}

function ready(span: EventOf<'create'>, end: EventOf<'end'>, wording: Wording): Sentence {
  if (wording.index.childrenOf(span.id).some((each) => each.type === 'tolerated' && each.bean === span.bean))
    return say`${wording.name(span)} could not be completed${aside`, and Beanscope goes on to check the other beans`}.`;
  const label = wording.label(end.instance);
  if (label?.endsWith(' proxy'))
    return say`${wording.name(span)} is ready${aside`, and whoever asks for it gets the proxy`}.`;
  const next = 'bean' in span.cause && span.cause.kind !== 'lookup' && wording.name({ ...span, bean: span.cause.bean });
  return say`${wording.who(end)} is ready${next && aside`, so the container goes back to ${next}`}.`;
}

function failed(span: TraceEvent, error: ErrorSnapshot, wording: Wording): Sentence {
  const { index } = wording;
  const inner = thrownBy(index, span);
  const diagnosis = innermostDiagnosis(error);
  const thrown = code(errorText(error));
  const cause = diagnosis ? say`${diagnosis.message}` : say`The cause is ${code(errorText(error.slice(-1)))}.`;
  switch (span.type) {
    case 'create':
      if (inner?.type === 'create')
        return say`${wording.name(span)} fails too${aside`, because it needs ${wording.name(inner)}`}.`;
      return say`${wording.name(span)} cannot be created. ${cause}`;
    case 'stage':
      return say`${span.stage === 'boot' ? 'The boot' : span.stage === 'main' ? code('main()') : 'A shutdown hook'} fails. ${cause}`;
    case 'command':
      return say`${code(clip(span.label, 80))} fails. ${cause}`;
    case 'phase':
      if (span.phase === 'refresh') return say`${code('refresh()')} gives up${aside`, so the context never starts`}.`;
      return say`The container cannot go on. ${cause}`;
    case 'async-task':
      return say`The future of ${code(`${span.method.name}()`)} now holds ${thrown}${aside`, for whoever asks for its result`}.`;
    case 'read':
      return say`${code(span.name)} cannot be read. ${cause}`;
    case 'call':
      if (span.via === 'proxy' || span.via === 'woven')
        return say`The caller of ${code(`${span.method.name}()`)} gets the exception ${thrown}.`;
  }
  const actor = actorOf(span, wording) ?? 'The container';
  const isPassedOn = inner !== undefined && index.endOf(inner.id)?.error?.[0].id === error[0].id;
  if (isPassedOn) return say`${code(errorText([{ ...error[0], message: '' }]))} passes up through ${actor}.`;
  return diagnosis ? say`${actor} fails. ${cause}` : say`${actor} throws ${thrown}.`;
}

function hasValue(result: ValueSnapshot | undefined): result is ValueSnapshot {
  return result !== undefined && result.kind !== 'void';
}

function returns(result: ValueSnapshot | undefined, wording: Wording): Sentence {
  return hasValue(result) ? say`returns ${wording.value(result)}` : say`returns`;
}
