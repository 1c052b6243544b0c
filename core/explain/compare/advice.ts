// What a run says of advice: which applies to each method, and what came of it in the calls that were made.
import { groupBy } from '../../lang/groups.ts';
import type { AdviceSnapshot, MethodSnapshot } from '../../trace/events.ts';
import { proxiesOf } from '../inspector/methods.ts';
import { eventsOf } from '../inspector/events-of.ts';
import { shortName } from '../timeline/sentence.ts';
import type { TraceIndex } from '../trace-index.ts';
import type { Cast, Member } from './cast.ts';
import type { Entry } from './model.ts';

interface Tally {
  unreachable?: string;
  ran: number;
  bypassed: number;
}

export function adviceOf(cast: Cast): Entry[] {
  return [...cast.members.flatMap((member) => methodsOf(cast.index, member)), ...transactionsOf(cast.index)];
}

function methodsOf(index: TraceIndex, { node, key, title }: Member): Entry[] {
  const methods = new Map<string, { chain: Map<string, Tally>; event?: number }>();

  /** `event` is where it ran, or should have. */
  function tallyOf({ signature }: MethodSnapshot, advice: AdviceSnapshot, event?: number): Tally {
    const method = methods.get(signature) ?? { chain: new Map<string, Tally>() };
    methods.set(signature, method);
    method.event ??= event;
    const name = `${advice.kind} ${advice.name}${advice.detail ? ` (${advice.detail})` : ''}`;
    if (!method.chain.has(name)) method.chain.set(name, { ran: 0, bypassed: 0 });
    return method.chain.get(name)!;
  }

  for (const { method, advice, unreachable } of proxiesOf(index, node).flatMap((proxy) => proxy.methods))
    for (const each of advice) tallyOf(method, each).unreachable = unreachable;
  for (const { method, advice, id } of eventsOf(index, node.key, 'advice')) tallyOf(method, advice, id).ran++;
  for (const { method, bypassed = [], id } of eventsOf(index, node.key, 'call'))
    for (const each of bypassed) tallyOf(method, each, id).bypassed++;
  return Array.from(methods, ([signature, { chain, event }]) => ({
    key: `${key} ${signature}`,
    subject: `${title}.${signature}`,
    facts: Array.from(chain, ([name, tally]) => name + outcomeOf(tally)),
    bean: node.key,
    event,
  }));
}

function outcomeOf({ unreachable, ran, bypassed }: Tally): string {
  const outcomes = [unreachable && 'cannot run', ran && `ran ${times(ran)}`, bypassed && `bypassed ${times(bypassed)}`];
  const text = outcomes.filter(Boolean).join(', ');
  return text && `: ${text}`;
}

function transactionsOf(index: TraceIndex): Entry[] {
  return Array.from(
    groupBy(index.ofType('transaction'), ({ name }) => name),
    ([name, events]) => ({
      key: `transaction ${name}`,
      subject: `Transaction of ${shortName(name)}`,
      facts: Array.from(
        groupBy(events, ({ action }) => action),
        ([action, { length }]) => (length > 1 ? `${action} ${times(length)}` : action),
      ),
      event: events.at(-1)!.id,
    }),
  );
}

function times(count: number): string {
  return count === 1 ? 'once' : count === 2 ? 'twice' : `${count.toLocaleString('en')} times`;
}
