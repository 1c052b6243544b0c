import type { EventOf, ObjectId, Subject, TraceEvent, ValueSnapshot } from '../../trace/events.ts';
import { beanKey, type BeanKey, type TraceIndex } from '../trace-index.ts';
import { bean, clip, code, say, simpleName, shortName, type Sentence } from './sentence.ts';

const MAX_VALUE = 80;
/** The class of what a body that does not run would have given. */
export const UNKNOWN_CLASS = '(unknown)';

/** What the beans, objects and values of one trace are called. */
export class Wording {
  static readonly #ofIndex = new WeakMap<TraceIndex, Wording>();
  /** Beans that have instances to tell apart. The others go by their names alone. */
  readonly #numbered = new Set<BeanKey>();
  /** Beans that have made a product. It is the product that goes by the name, and not the FactoryBean. */
  readonly #factories = new Set<BeanKey>();

  static of(index: TraceIndex): Wording {
    let wording = Wording.#ofIndex.get(index);
    if (!wording) Wording.#ofIndex.set(index, (wording = new Wording(index)));
    return wording;
  }

  private constructor(readonly index: TraceIndex) {
    const seen = new Set<string>();
    for (const { context, bean = '', how } of index.ofType('instantiated')) {
      const key = beanKey(context, bean);
      const isProduct = how === 'factory-bean';
      if (isProduct) this.#factories.add(key);
      if (seen.has(`${isProduct} ${key}`)) this.#numbered.add(key);
      seen.add(`${isProduct} ${key}`);
    }
    for (const { context, bean = '', scope } of index.ofType('create'))
      if (scope && scope !== 'singleton') this.#numbered.add(beanKey(context, bean));
  }

  /** `seller`, `seller proxy` or `cart#2`. Nothing, for an object that is no bean. */
  label(object: ObjectId | undefined): string | undefined {
    const identity = object === undefined ? undefined : this.index.identityOf(object);
    if (!identity) return undefined;
    const { key, bean, label, since } = identity;
    const origin = this.index.events[since];
    if (this.#factories.has(key) && origin.type === 'instantiated' && origin.how !== 'factory-bean')
      return `${shortName(bean)} factory`;
    const suffix = label.slice(bean.length);
    return shortName(bean) + (this.#numbered.has(key) ? suffix : suffix.replace(/^#\d+/, ''));
  }

  /** The same label for a proxy as for the object behind it. */
  targetLabel(object: ObjectId | undefined): string | undefined {
    return this.label(object)?.replace(/( proxy)+$/, '');
  }

  /** The bean of an event, by its name. */
  name({ bean: name, context }: Subject): Sentence {
    return name === undefined ? say`an object` : bean(name, context);
  }

  /** The very instance that an event is about, where that is known. */
  who(subject: Subject): Sentence {
    const identity = subject.instance === undefined ? undefined : this.index.identityOf(subject.instance);
    if (!identity || (subject.bean !== undefined && identity.bean !== subject.bean)) return this.name(subject);
    return bean(identity.bean, this.index.events[identity.since].context, this.label(subject.instance));
  }

  value(value: ValueSnapshot): Sentence {
    if (
      value.kind === 'unknown' ||
      (value.kind === 'object' && value.className === UNKNOWN_CLASS && !this.label(value.id))
    )
      return say`a value that is unknown here`;
    if (value.kind === 'object' && this.label(value.id)) return this.who({ instance: value.id });
    return code(this.valueText(value));
  }

  valueText(value: ValueSnapshot): string {
    return clip(this.#write(value), MAX_VALUE);
  }

  /** As much of it as the trace has. */
  wholeText(value: ValueSnapshot): string {
    return this.#write(value);
  }

  /** `sell("apple", 3)` */
  callText(method: string, args: readonly ValueSnapshot[]): string {
    return `${method}(${clip(args.map((each) => this.#write(each)).join(', '), MAX_VALUE)})`;
  }

  /** A plain object that is published goes by itself, and not by the event that carries it. */
  eventText(event: EventOf<'publish' | 'listener'>): string {
    const publish = event.type === 'publish' ? event : this.parentOf(event);
    return publish?.type === 'publish' && publish.payload
      ? this.valueText(publish.payload)
      : simpleName(event.eventClass);
  }

  parentOf({ parent }: TraceEvent): TraceEvent | undefined {
    return parent === null ? undefined : this.index.events[parent];
  }

  #write(value: ValueSnapshot): string {
    switch (value.kind) {
      case 'null':
      case 'void':
      case 'unknown':
        return value.kind;
      case 'text':
        return JSON.stringify(value.text);
      case 'literal':
        return value.text;
      case 'list':
      case 'set':
        return `[${withRest(value.items.map(this.#write, this), value.size)}]`;
      case 'map': {
        const entries = value.entries.map(([key, each]) => `${this.#write(key)}: ${this.#write(each)}`);
        return `{${withRest(entries, value.size)}}`;
      }
      case 'object': {
        const fields = value.fields?.map(({ name, value }) => `${name}: ${this.#write(value)}`).join(', ');
        if (fields && value.className === 'java.lang.Object') return `{${fields}}`;
        return this.label(value.id) ?? simpleName(value.className) + (fields ? `{${fields}}` : '');
      }
    }
  }
}

function withRest(items: string[], size: number): string {
  return (size > items.length ? [...items, '…'] : items).join(', ');
}
