import type { ClassDescriptor, Reply, TraceEvent } from '../protocol.ts';

/** A message costs about 50 µs, which a small run can afford for every event. */
const LIVE_EVENTS = 2000;
/** The text of more would be too large for the young generation, and take fresh memory from the system each time. */
const BATCH = 100;
const CLASSES_AT_ONCE = 100;
/** How many events are sent singly once code is entered for the first time. */
const LIVE_ON_ENTRY = 2;

/**
 * Sends events to the page. Code that hangs never lets a waiting batch go, so events go singly at first, and after that
 * whenever code runs that has not run before.
 */
export class Outbox {
  readonly #entered = new Set<string>();
  /** Each class that the page has, by its name. One that no edit has touched is the same object in the next run. */
  readonly #classes = new Map<string, ClassDescriptor>();
  #waiting: TraceEvent[] = [];
  /** Java that is only read cannot hang. */
  #isReading = false;
  #live = LIVE_EVENTS;
  #scheduled = false;

  constructor(private readonly post: (text: string) => void) {}

  add(event: TraceEvent): void {
    if (event.type === 'classes') {
      this.#sendAhead(event.classes);
      event = { ...event, classes: [] };
    }
    if (event.type === 'java') this.#isReading = event.mode === 'read';
    if (this.#isReading) this.#live = 0;
    const code = this.#isReading ? undefined : codeOf(event);
    if (code !== undefined && !this.#entered.has(code)) {
      this.#entered.add(code);
      this.#live = Math.max(this.#live, LIVE_ON_ENTRY);
    }
    // The tracer gives an id out again when this ran out of stack.
    if (this.#waiting.at(-1)?.id === event.id) this.#waiting.pop();
    this.#waiting.push(event);
    if (this.#live > 0 || this.#waiting.length >= BATCH) this.#flush();
    else this.#flushSoon();
  }

  send(reply: Reply): void {
    this.#live = LIVE_EVENTS;
    this.#flush();
    this.post(JSON.stringify(reply));
  }

  #sendAhead(classes: ClassDescriptor[]): void {
    for (let start = 0; start < classes.length; start += CLASSES_AT_ONCE) {
      const texts = classes.slice(start, start + CLASSES_AT_ONCE).map((type) => {
        const sent = this.#classes.get(type.name);
        this.#classes.set(type.name, type);
        const text = sent === type ? undefined : JSON.stringify(type);
        return !text || text === JSON.stringify(sent) ? JSON.stringify(type.name) : text;
      });
      this.post(`{"say":"classes","classes":[${texts.join()}]}`);
    }
  }

  #flush(): void {
    if (this.#waiting.length === 0) return;
    this.post(JSON.stringify({ say: 'events', events: this.#waiting, live: this.#live > 1 } satisfies Reply));
    this.#waiting = [];
    this.#live--;
  }

  #flushSoon(): void {
    if (this.#scheduled) return;
    setTimeout(() => {
      this.#scheduled = false;
      this.#flush();
    });
    this.#scheduled = true;
  }
}

/** Names the code that is about to run, for the events that come just before some. */
function codeOf(event: TraceEvent): string | undefined {
  switch (event.type) {
    case 'construct':
      return event.signature;
    case 'callback':
    case 'listener':
      return event.method;
    case 'post-process':
    case 'factory-post-process':
      return `${event.processor}.${event.method}`;
    case 'call':
      return `${event.via} ${event.method.className}.${event.method.name}`;
    case 'advice':
      return event.advice.name;
    case 'stage':
    case 'capped':
      return String(event.id);
    default:
      return undefined;
  }
}
