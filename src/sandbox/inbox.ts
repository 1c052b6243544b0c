// Everything that leaves the sandbox passes through here, because users' code can forge any of it.
import table from 'virtual:message-shapes';
import { MAX_EVENTS } from '../../core/trace/limits.ts';
import type { ClassDescriptor, Reply, TraceEvent } from './protocol.ts';
import { isObject, MISFIT, readersOf } from './shape.ts';

const MAX_MESSAGE = 32_000_000;
const MAX_TOTAL = 200_000_000;
/** Past its own cap the tracer still closes its spans and states problems. */
const MAX_KEPT_EVENTS = MAX_EVENTS + 50_000;
const MAX_MESSAGES = 1_000_000;

const readers = readersOf(table.shapes);

/** The sandbox sent what the runtime never would. The message follows "because". */
export class Refusal extends Error {}

export class Inbox {
  readonly events: TraceEvent[] = [];
  /** Whether the last event here is known to be the last that happened. */
  upToDate = true;
  readonly #parentContexts = new Map<number, number>();
  readonly #targets = new Map<number, number>();
  #characters = 0;
  #messages = 0;
  /** What the run has said of its Java. */
  mode: 'run' | 'read' | undefined;
  /** The classes that were sent ahead of their event. */
  #ahead: ClassDescriptor[] = [];

  /** `classes` has those that the sandbox has sent in any of its runs, by name. */
  constructor(readonly classes: Map<string, ClassDescriptor> = new Map()) {}

  /** Checks a message and keeps its events. Throws a `Refusal` when the run cannot go on. */
  receive(data: unknown): Reply {
    if (typeof data !== 'string') throw unreadable();
    this.#characters += data.length;
    if (data.length > MAX_MESSAGE) throw new Refusal(`it sent more than ${MAX_MESSAGE / 1e6} MB at once`);
    if (this.#characters > MAX_TOTAL) throw new Refusal(`its trace grew past ${MAX_TOTAL / 1e6} MB`);
    if (++this.#messages > MAX_MESSAGES) throw new Refusal('it flooded the page with messages');
    const reply = readers[table.reply](parse(data)) as Reply | typeof MISFIT;
    if (reply === MISFIT) throw unreadable();
    if (reply.say === 'classes') for (const raw of reply.classes) this.#keepClass(raw);
    if (reply.say === 'events') {
      for (const event of reply.events) this.#keep(event);
      this.upToDate = reply.live;
    }
    return reply;
  }

  #keepClass(raw: unknown): void {
    const type = (typeof raw === 'string' ? this.classes.get(raw) : readers[table.class](raw)) as
      ClassDescriptor | typeof MISFIT | undefined;
    if (!type || type === MISFIT || this.#ahead.length >= MAX_KEPT_EVENTS) throw unreadable();
    this.classes.set(type.name, type);
    this.#ahead.push(type);
  }

  #keep(raw: unknown): void {
    const id = this.events.length;
    if (id >= MAX_KEPT_EVENTS) throw new Refusal('it flooded the page with events');
    if (!isObject(raw) || raw.id !== id || !(raw.parent === null || isBefore(raw.parent, id))) throw unreadable();
    const event = readers[table.event](raw) as TraceEvent | typeof MISFIT;
    if (event !== MISFIT && this.#leadsBackOnly(event)) {
      if (event.type === 'classes') event.classes = event.classes.concat(this.#ahead.splice(0));
      if (event.type === 'java') this.mode ??= event.mode;
      return void this.events.push(event);
    }
    // Untyped code can hand the container a number for a name, so one odd event does not end the run.
    const message = 'One step of this run could not be read, and is left out.';
    const explanation = 'A value in it was not of the type that Spring declares.';
    const problem = { severity: 'warning', code: 'unreadable-event', message, explanation } as const;
    this.events.push({ type: 'problem', id, parent: raw.parent, time: this.events.at(-1)?.time ?? 0, problem });
  }

  /** Views follow these links, so each must name something earlier, and none may close a ring. */
  #leadsBackOnly(event: TraceEvent): boolean {
    switch (event.type) {
      case 'end':
        return event.span === event.parent;
      case 'settled':
        return isBefore(event.call, event.id);
      case 'async-task':
        return isBefore(event.handOff, event.id);
      case 'problem':
        return event.problem.step === undefined || isBefore(event.problem.step, event.id + 1);
      case 'context':
        return link(this.#parentContexts, event.context, event.parentContext);
      case 'proxy':
        return event.kind === 'woven' || link(this.#targets, event.instance, event.target);
      default:
        return true;
    }
  }
}

function link(links: Map<number, number>, from: number | undefined, to: number | undefined): boolean {
  if (from === undefined || to === undefined) return true;
  let length = 0;
  for (let next: number | undefined = to; next !== undefined; next = links.get(next))
    if (next === from || ++length > 1000) return false;
  links.set(from, to);
  return true;
}

function isBefore(value: unknown, id: number): value is number {
  return typeof value === 'number' && Number.isInteger(value) && value >= 0 && value < id;
}

function parse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throw unreadable();
  }
}

function unreadable(): Refusal {
  return new Refusal('it sent the page a message that makes no sense');
}
