// What the trace is told about properties: the sources that have them, and each reader.
import type { DefaultListableBeanFactory } from '../../beans/index.ts';
import { javaString } from '../../jdk/index.ts';
import type { SourceRange } from '../../lang/index.ts';
import { tracer, type ContextId, type NewEvent, type PropertyReader } from '../../trace/index.ts';
import { EnumerablePropertySource, leavesOf, type PropertySource } from './property-sources.ts';

export interface Reader {
  by: PropertyReader;
  bean?: string;
  label?: string;
  source?: SourceRange;
}

/** Every JVM has these, so they are shown only where something reads them. */
const OF_THE_JVM = /^(line|file|path|user|java|os|sun)\./;

let current: Reader | undefined;

/** What `action` reads is put down to `reader`, and not to the code that is running. */
export function readingFor<T>(reader: Reader, action: () => T): T {
  const outer = current;
  current = reader;
  try {
    return action();
  } finally {
    current = outer;
  }
}

/** An environment is read before it has a context, so its events wait for one. */
export class PropertyTrace {
  /** Files and documents that are there, but are not searched. */
  readonly inactive = new Map<PropertySource, string>();
  readonly #seen = new Set<string>();
  #waiting: NewEvent[] = [];
  #context?: ContextId;

  attach(context: ContextId | undefined): void {
    this.#context = context;
    for (const event of this.#waiting.splice(0)) tracer?.emit({ ...event, context });
  }

  read(key: string, value: unknown, from: PropertySource | undefined): void {
    if (!tracer || (current?.by === 'spring' && !from)) return;
    const reader = current ?? { by: 'code', bean: tracer.openSpans.findLast(({ bean }) => bean)?.bean };
    const identity = [key, from?.getName(), reader.by, reader.bean, reader.label].join('\n');
    if (this.#seen.has(identity)) return;
    this.#seen.add(identity);
    const event: NewEvent = {
      type: 'property-read',
      key,
      value: value == null ? null : javaString(value),
      from: from?.getName() ?? null,
      source: current ? undefined : tracer.locate(new Error()),
      ...reader,
    };
    if (this.#context === undefined) this.#waiting.push(event);
    else tracer.emit({ ...event, context: this.#context });
  }
}

/** The sources that the trace has been shown, for each context. */
const announced = new WeakMap<DefaultListableBeanFactory, Set<string>>();

/** It is silent if there is no key that it has not shown before. */
export function announceSources(
  factory: DefaultListableBeanFactory,
  searched: Iterable<PropertySource>,
  inactive: ReadonlyMap<PropertySource, string> = new Map(),
): void {
  if (!tracer) return;
  const leaves = leavesOf(searched);
  const known = announced.get(factory) ?? new Set();
  const sources = [...leaves, ...inactive.keys()]
    .map((source) => ({ name: source.getName(), entries: entriesOf(source), inactive: inactive.get(source) }))
    .filter(({ entries }) => entries.length > 0);
  if (sources.every(({ name }) => known.has(name))) return;
  announced.set(factory, new Set([...known, ...sources.map(({ name }) => name)]));
  const isRelaxed = leaves.some((each) => each.standsFor) || undefined;
  tracer.emit({ type: 'property-sources', context: factory.spi.contextId, sources, isRelaxed });
}

function entriesOf(given: PropertySource): { key: string; value: string; source?: SourceRange }[] {
  const source = given.standsFor ?? given;
  if (!(source instanceof EnumerablePropertySource)) return [];
  return source.getPropertyNames().flatMap((key) => {
    const value = source.getName() === 'systemProperties' && OF_THE_JVM.test(key) ? null : source.getProperty(key);
    return value == null ? [] : { key: String(key), value: javaString(value), source: source.originOf(key) };
  });
}
