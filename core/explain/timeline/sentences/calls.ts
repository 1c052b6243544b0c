// What is said of proxies, of advice and of the calls that pass through them.
import type { AdviceKind, AdviceSnapshot, AopEvent, EventOf } from '../../../trace/events.ts';
import { asClause, aside, bean, clip, code, errorText, listOf, say, simpleName, type Sentence } from '../sentence.ts';
import type { Wording } from '../wording.ts';
import { receiverOf } from './actors.ts';
import type { Tellers } from './tellers.ts';

const MOMENTS: Record<AdviceKind, (method: Sentence) => Sentence> = {
  around: (method) => say`runs around ${method}`,
  before: (method) => say`runs before ${method}`,
  after: (method) => say`runs after ${method}, whether it returned or threw`,
  'after-returning': (method) => say`runs now that ${method} has returned`,
  'after-throwing': (method) => say`runs now that ${method} has thrown`,
  introduction: (method) => say`handles ${method}, a method that it introduced to the bean`,
};

export const callSentences: Tellers<AopEvent['type']> = {
  proxy(event, wording) {
    const name = wording.name(event);
    if (event.added) return say`The proxy of ${name} is given ${code(event.added.name)} too.`;
    if (event.purpose === 'scope')
      return say`${name} is a scoped proxy${aside`: on each call it finds the instance that belongs to the current scope`}.`;
    if (event.purpose === 'lazy')
      return say`A lazy proxy stands in for ${code(simpleName(event.targetClass))}${aside`, so the bean is not looked up until the first call`}.`;
    const advice = adviceNames(event.methods.flatMap((each) => (each.unreachable ? [] : each.advice)));
    const who = event.bean === undefined ? say`An object of the class ${code(simpleName(event.targetClass))}` : name;
    if (event.kind === 'woven')
      return say`Advice is woven into ${who}${aside`, with no proxy, so calls on ${code('this')} are advised too`}.`;
    return say`${who} is wrapped in ${event.kind === 'class' ? 'a class' : 'an interface'} proxy${advice.length > 0 && aside`, so that ${advice} can run on its calls`}.`;
  },

  advisor({ advice, matched, unknown, context }) {
    const names = (beans: string[]): Sentence => listOf(beans.map((name) => bean(name, context)));
    const pointcut = advice.pointcut !== undefined && aside`: its pointcut is ${code(clip(advice.pointcut, 100))}`;
    if (matched.length > 0) return say`${code(advice.name)} applies to ${names(matched)}${pointcut}.`;
    if (unknown.length > 0)
      return say`${code(advice.name)} may apply to ${names(unknown)}${aside`, but the methods of a stand-in are unknown`}.`;
    return say`${code(advice.name)} applies to no bean${pointcut}.`;
  },

  call,

  advice: ({ advice, method, hollow }) =>
    say`${code(advice.name)} ${MOMENTS[advice.kind](code(`${method.name}()`))}${advice.pointcut !== undefined && aside`, because the call matches ${code(clip(advice.pointcut, 100))}`}${hollow && aside`; its own body does not run here`}.`,

  proceed(event, wording) {
    const advice = wording.parentOf(event);
    const who = advice?.type === 'advice' ? code(advice.advice.name) : 'The advice';
    const why = event.args ? aside`, with other arguments than it was given` : aside`, which passes the call on`;
    return say`${who} calls ${code(wording.callText('proceed', event.args ?? []))}${why}.`;
  },

  'advice-skipped': ({ advice, reason }) => say`${code(advice.name)} does not run${aside`: ${asClause(reason)}`}.`,

  'outcome-changed'({ id, change, by, from, to }, { index }) {
    // It comes right after the end of the advice that caused it.
    const end = index.events[id - 1];
    const hasThrown = end?.type === 'end' && end.error !== undefined;
    const [who, before, after] = [
      by === 'the proxy' ? 'The proxy' : code(by),
      from && code(withoutPackages(from)),
      to && code(withoutPackages(to)),
    ];
    switch (change) {
      case 'exception-replaced':
        return say`${who} replaces ${before ?? 'the exception'} with ${after ?? 'another exception'}.`;
      case 'exception-wrapped':
        return say`${who} wraps ${before ?? 'the exception'} in ${after ?? 'another exception'}.`;
      case 'exception-swallowed':
        return say`${who} swallows ${before ?? 'the exception'}${aside`, so the caller never sees it`}.`;
      case 'result-replaced':
        if (hasThrown) return say`${who} throws after the method has returned${aside`, so its result is lost`}.`;
        return say`${who} changes the result${before && say` from ${before}`}${after && say` to ${after}`}.`;
      case 'not-proceeded':
        if (hasThrown) return say`The target’s method never runs${aside`, because ${who} threw first`}.`;
        return say`${who} never calls ${code('proceed()')}${aside`, so the target’s method does not run`}.`;
    }
  },

  settled({ call, result, error }, wording) {
    const span = wording.index.events[call];
    const promise = say`The promise${span?.type === 'call' && say` from ${code(`${span.method.name}()`)}`}`;
    const outcome = error
      ? say`is rejected with ${code(errorText(error))}`
      : say`is fulfilled${result && result.kind !== 'void' && say` with ${wording.value(result)}`}`;
    return say`${promise} ${outcome}${aside`, after the call itself has returned`}.`;
  },

  transaction: ({ reason }) => say`${reason.replace(/^It /, 'The transaction ')}`,
};

function call(event: EventOf<'call'>, wording: Wording): Sentence {
  const { via, method, args, bypassed = [], hollow } = event;
  const [who, written] = [receiverOf(event, wording), code(wording.callText(method.name, args))];
  const unrun = hollow && aside`, whose body does not run here`;
  switch (via) {
    case 'proxy':
      return say`${written} is called on ${who}${aside`, so it does not go straight to the real object`}.`;
    case 'woven':
      return say`${written} is called on ${who}${aside`, whose class has advice woven in`}.`;
    case 'target':
      return say`The call reaches the real ${who}, as ${written}${unrun}.`;
    case 'direct':
      return say`${written} is called on ${who}${bypassed.length > 0 ? aside` and not on its proxy, so ${adviceNames(bypassed)} cannot run` : unrun}.`;
    case 'self':
      return say`${who} calls its own ${written}${bypassed.length > 0 && aside`: a call on ${code('this')} does not pass through the proxy, so ${adviceNames(bypassed)} cannot run`}.`;
  }
}

export function adviceNames(advice: readonly AdviceSnapshot[]): Sentence {
  return listOf([...new Set(advice.map(({ name }) => name))].map(code));
}

function withoutPackages(text: string): string {
  return /^[\w$.]+$/.test(text) && /^[a-z]/.test(text) ? simpleName(text) : text;
}
