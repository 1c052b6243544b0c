import { getClass, isHollowObject, UNKNOWN_CLASS, type Method, type SourceRange } from '../../lang/index.ts';
import { tracer, type AdviceSnapshot, type EventOf, type Subject, type ValueSnapshot } from '../../trace/index.ts';
import { isVoid } from '../methods.ts';
import { isWatched, whenSettled } from './promises.ts';

interface CallDetails {
  via: EventOf<'call'>['via'];
  receiver: unknown;
  method: Method;
  args: readonly unknown[];
  bypassed?: AdviceSnapshot[];
  /** The place of the call. That of the method is used when there is none. */
  source?: SourceRange;
}

export function snapshot(value: unknown): ValueSnapshot {
  const isUnknown = isHollowObject(value) && getClass(value).getName() === UNKNOWN_CLASS;
  return isUnknown || !tracer ? { kind: 'unknown' } : tracer.value(value);
}

export function subjectOf(object: unknown): Subject {
  return { ...tracer?.beanOf(object), instance: tracer?.instance(object) };
}

/** Runs `body` in a `call` span. Only for use when there is a tracer. */
export function tracedCall(
  { via, receiver, method, args, bypassed, source }: CallDetails,
  body: () => unknown,
): unknown {
  const subject = subjectOf(receiver);
  const isHollow = isHollowObject(receiver);
  const span = tracer?.begin({
    ...subject,
    type: 'call',
    source: source ?? method.source,
    via,
    method: tracer.method(method),
    args: args.map((each) => snapshot(each)),
    bypassed: bypassed?.length ? bypassed : undefined,
    hollow: isHollow || undefined,
  });
  let result: unknown;
  try {
    result = body();
  } catch (error) {
    tracer?.fail(span, error);
    throw error;
  }
  tracer?.end(span, isVoid(method) ? { kind: 'void' } : isHollow ? { kind: 'unknown' } : snapshot(result));
  if (span !== undefined && span >= 0 && result instanceof Promise && (method.descriptor.async || isWatched(result))) {
    whenSettled(result, (threw, value) => {
      const outcome = threw ? { error: tracer?.error(value) } : { result: snapshot(value) };
      tracer?.emit({ ...subject, ...outcome, type: 'settled', call: span, source: method.source });
    });
  }
  return result;
}
