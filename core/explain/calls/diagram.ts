import type { EventOf, ObjectId, TraceEvent, ValueSnapshot } from '../../trace/events.ts';
import {
  adviceNames,
  errorText,
  isPreludeToCall,
  isQuietReturn,
  leftBehind,
  markedText,
  plainText,
  resultOf,
  sentenceOf,
  simpleName,
  Wording,
} from '../timeline/index.ts';
import type { TraceIndex } from '../trace-index.ts';
import { Cast } from './cast.ts';
import { callerOf } from './entries.ts';
import type { Diagram, Line, Message, Participant, Topic } from './model.ts';

export const MAX_LINES = 400;
const MAX_PARTICIPANTS = 40;

/** A message that has not been answered yet. */
interface Frame {
  span: TraceEvent;
  from: Participant;
  to: Participant;
  /** The proxy whose chain of advice this is a part of. */
  proxy?: Participant;
}

type MessageText = Pick<Message, 'label' | 'pointcut' | 'remark'>;

/** The diagram of a `command` or a `call` span. */
export function diagramOf(index: TraceIndex, span: number): Diagram {
  return new DiagramBuilder(index, index.events[span]).build();
}

class DiagramBuilder {
  readonly #lines: Line[] = [];
  readonly #open: Frame[] = [];
  readonly #calls = new Map<number, Frame>();
  /** The advice that each `hand-off` came from. */
  readonly #handOffs = new Map<number, Frame | undefined>();
  readonly #cast: Cast;
  readonly #caller: Participant;
  readonly #wording: Wording;
  /** A `proceed()` shares the arrow of the first thing that it sets off. */
  #proceed: EventOf<'proceed'> | undefined;
  /** The exception of the latest arrow that threw. While it only passes on, its message is not repeated. */
  #thrown: ObjectId | undefined;

  constructor(
    private readonly index: TraceIndex,
    private readonly root: TraceEvent,
  ) {
    this.#wording = Wording.of(index);
    this.#cast = new Cast(index);
    this.#caller = this.#cast.caller(callerOf(index, root));
  }

  build(): Diagram {
    const { index, root } = this;
    const endOf = (span: TraceEvent): number => index.endOf(span.id)?.id ?? index.events.length - 1;
    let last = endOf(root);
    const isFull = (): boolean => this.#lines.length >= MAX_LINES || this.#cast.participants.length >= MAX_PARTICIPANTS;
    let next = root.id;
    while (next <= last && !isFull()) this.#draw(index.events[next++]);
    // What it handed to other threads may run long after it has returned.
    for (const task of index.ofType('async-task')) {
      if (task.id < next || next <= last || !this.#handOffs.has(task.handOff)) continue;
      for ([next, last] = [task.id, endOf(task)]; next <= last && !isFull();) this.#draw(index.events[next++]);
    }
    for (const settled of index.ofType('settled')) if (settled.id > last && !isFull()) this.#settle(settled);
    return { participants: this.#cast.participants, lines: this.#lines, isCut: next <= last };
  }

  get #running(): Participant {
    return this.#open.at(-1)?.to ?? this.#caller;
  }

  #draw(event: TraceEvent): void {
    const [cast, wording] = [this.#cast, this.#wording];
    const proxy = this.#open.at(-1)?.proxy;
    switch (event.type) {
      case 'call':
        return this.#call(event, proxy);
      case 'advice': {
        const { advice } = event;
        const text = {
          label: advice.kind.replace('-', ' '),
          pointcut: advice.pointcut,
          remark: event.hollow && 'its body does not run here',
        };
        return this.#enter(event, cast.advice(advice, event, proxy), text, proxy);
      }
      case 'proceed':
        this.#proceed = event;
        return;
      case 'create':
        return this.#lookUp(event);
      case 'reused':
        return isPreludeToCall(this.index, event) ? undefined : this.#lookUp(event);
      case 'publish':
        if (this.#running.role === 'container') return;
        if (
          event.eventClass.startsWith('org.springframework.resilience.') &&
          this.index.childrenOf(event.id).length === 0
        )
          return;
        return this.#enter(event, cast.container(), { label: `publishEvent(${wording.eventText(event)})` });
      case 'phase':
        if (this.#running.role === 'container' || (event.phase !== 'close' && event.phase !== 'refresh')) return;
        return this.#enter(event, cast.container(), { label: `${event.phase}()` });
      case 'destroy':
        if (this.#running.role === 'container') return;
        return this.#enter(event, cast.container(), { label: `destroy ${plainText(wording.who(event))}` });
      case 'listener':
        return this.#enter(event, cast.receiver(event), {
          label: `${event.method.replace(/\(.*/, '')}(${wording.eventText(event)})`,
        });
      case 'callback':
        return this.#enter(event, cast.receiver(event), {
          label: `${event.method}()`,
          remark: `${event.stage} callback`,
        });
      case 'end':
        return this.#leave(event);
      case 'settled':
        return this.#settle(event);
      case 'output':
        return this.#note(event, 'output', event.text);
      case 'transaction':
        return this.#note(event, event.action.startsWith('rollback') ? 'rollback' : 'transaction');
      case 'advice-skipped':
        return this.#note(event, 'skipped');
      case 'outcome-changed':
      case 'tolerated':
        return this.#note(event, 'changed');
      case 'skipped':
        return event.what === 'proxy' ? undefined : this.#note(event, 'skipped');
      case 'scope':
        return this.#note(event, 'container', undefined, cast.container());
      case 'thread':
        // A task that was handed off brings its thread in with an arrow.
        if (['end', 'async-task'].includes(this.index.events[event.id + 1]?.type)) return;
        return void this.#open.push({ span: event, from: this.#running, to: cast.thread(event.thread) });
      case 'hand-off':
        this.#handOffs.set(event.id, this.#open.at(-1));
        return this.#tell(event, 'thread');
      case 'async-task':
        return this.#takeUp(event);
      case 'cache':
        return this.#cache(event, proxy);
      case 'scheduled':
      case 'scheduled-run':
        return this.#tell(event, 'clock');
      case 'attempt':
        return this.#tell(event, 'attempt');
      case 'retry-ended':
      case 'task-failed':
        return this.#tell(event, 'failure');
    }
  }

  #takeUp(task: EventOf<'async-task'>): void {
    if (task.isInline) return this.#tell(task, 'thread');
    const origin = this.#handOffs.get(task.handOff);
    const [from, to] = [origin?.to ?? this.#running, this.#cast.thread(task.thread)];
    if (origin)
      this.#send(task.id, 'hand-off', from, to, { label: `${task.method.name}()`, remark: 'its caller does not wait' });
    this.#open.push({ span: task, from, to, proxy: origin?.proxy });
    const handOff = this.index.events[task.handOff];
    if (handOff?.type === 'hand-off' && handOff.transaction !== undefined)
      this.#note(task, 'bypassed', markedText(leftBehind(handOff.transaction)));
  }

  #cache(event: EventOf<'cache'>, proxy: Participant | undefined): void {
    this.#tell(event, event.action === 'hit' ? 'hit' : event.action === 'skip' ? 'skipped' : 'cache');
    const call = this.#open.findLast(({ to }) => to === proxy)?.span;
    if (event.action === 'hit' && !event.reason && proxy && call?.type === 'call')
      this.#note(event, 'skipped', `\`${call.method.name}()\` never runs.`, this.#cast.behind(call, proxy));
  }

  #tell(event: TraceEvent, topic: Topic): void {
    this.#note(event, topic, markedText(sentenceOf(this.index, event)));
  }

  #call(event: EventOf<'call'>, passingProxy: Participant | undefined): void {
    const receiver = this.#cast.receiver(event, event.via === 'target' ? passingProxy : undefined);
    const label = `${event.via === 'self' ? 'this.' : ''}${this.#wording.callText(event.method.name, event.args)}`;
    this.#enter(event, receiver, { label }, receiver.role === 'proxy' ? receiver : undefined);
    this.#calls.set(event.id, this.#open.at(-1)!);
    if (event.bypassed?.length) {
      const names = plainText(adviceNames(event.bypassed));
      this.#note(
        event,
        'bypassed',
        `${event.via === 'self' ? 'A call on `this`' : 'This call'} misses the proxy, so it bypasses ${names}.`,
      );
    }
    if (event.hollow && receiver.role === 'target')
      this.#note(event, 'hollow', 'The body does not run here: only the declarations of this class are known.');
  }

  /** The container's own creations, of the beans that a bean needs, are notes on its lifeline. */
  #lookUp(event: EventOf<'create' | 'reused'>): void {
    if (this.#running.role === 'container') return this.#note(event, 'container');
    const [asker, container] = [this.#running, this.#cast.container()];
    this.#enter(event, container, { label: `getBean(${JSON.stringify(event.bean)})` });
    if (event.type === 'create') return;
    const remark = `the same instance: ${event.scope === 'singleton' ? 'a singleton is created once' : `one for each ${event.scope}`}`;
    this.#send(event.id, 'return', container, asker, { label: plainText(this.#wording.who(event)), remark });
    this.#open.pop();
  }

  #enter(span: TraceEvent, to: Participant, text: MessageText, proxy?: Participant): void {
    const from = this.#running;
    const proceed = this.#proceed;
    this.#proceed = undefined;
    const lead = proceed && this.#wording.callText('proceed', proceed.args ?? []);
    const id = proceed && proceed.id > (this.#lines.at(-1)?.id ?? -1) ? proceed.id : span.id;
    this.#send(id, 'call', from, to, text, lead);
    this.#open.push({ span, from, to, proxy });
  }

  #leave(end: EventOf<'end'>): void {
    if (end.span === this.#proceed?.id) this.#proceed = undefined;
    const frame = this.#open.at(-1);
    if (frame?.span.id !== end.span) return end.span === this.root.id ? this.#conclude(end) : undefined;
    this.#answer(frame, end);
    this.#open.pop();
  }

  #answer({ span, from, to }: Frame, end: EventOf<'end'>): void {
    // A thread answers nobody.
    if (to.role === 'thread') return end.error && this.#tell(end, 'failure');
    if (end.error) {
      const [{ id, className }] = end.error;
      const label = id === this.#thrown ? simpleName(className) : errorText(end.error);
      this.#thrown = id;
      return this.#send(end.id, 'throw', to, from, { label });
    }
    const label = this.#valueText(end.result);
    if (span.type === 'create') {
      const why =
        span.scope === 'singleton'
          ? 'created now, and kept'
          : span.scope === 'prototype'
            ? 'a prototype is never reused'
            : `the first in this ${span.scope}`;
      return this.#send(end.id, 'return', to, from, { label, remark: `a new instance: ${why}` });
    }
    const isAnswered =
      span.type === 'call'
        ? !isQuietReturn(span, end)
        : span.type === 'advice' && ['around', 'introduction'].includes(span.advice.kind);
    if (isAnswered) this.#send(end.id, 'return', to, from, { label });
  }

  /** What a command came to, unless the last arrow has just said so. */
  #conclude(end: EventOf<'end'>): void {
    if (end.error) return end.error[0].id === this.#thrown ? undefined : this.#note(end, 'failure');
    const text = this.#valueText(resultOf(this.index, end));
    const last = this.#lines.at(-1);
    if (!last || (text && (last.kind !== 'message' || last.label !== text))) this.#note(end, 'container');
  }

  #settle({ id, call, result, error }: EventOf<'settled'>): void {
    const frame = this.#calls.get(call);
    if (!frame) return;
    const label = error ? errorText(error) : this.#valueText(result);
    this.#send(id, 'settle', frame.to, frame.from, {
      label,
      remark: `later, the promise is ${error ? 'rejected' : 'fulfilled'}`,
    });
  }

  #send(
    id: number,
    arrow: Message['arrow'],
    from: Participant,
    to: Participant,
    text: MessageText,
    lead?: string,
  ): void {
    this.#lines.push({ kind: 'message', id, arrow, from: from.id, to: to.id, lead, ...text, active: this.#active() });
  }

  #note(event: TraceEvent, topic: Topic, text?: string, at: Participant = this.#running): void {
    text ??= plainText(sentenceOf(this.index, event));
    this.#lines.push({ kind: 'note', id: event.id, topic, at: at.id, text, active: this.#active() });
  }

  #active(): string[] {
    return [...new Set(this.#open.map(({ to }) => to.id))];
  }

  #valueText(value: ValueSnapshot | undefined): string {
    return value === undefined || value.kind === 'void' ? '' : this.#wording.valueText(value);
  }
}
