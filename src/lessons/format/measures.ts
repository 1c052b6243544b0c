// What a lesson can ask of a run. The names and the wording of the answers are part of the stored format.
import type { TraceIndex } from '../../../core/explain/trace-index.ts';
import { unqualified } from '../../../core/lang/names.ts';
import type { ErrorSnapshot, EventOf, Problem, TraceEvent, ValueSnapshot } from '../../../core/trace/events.ts';

export interface Run {
  index: TraceIndex;
  problems: readonly Problem[];
}

/** One item of an answer, and the event that shows it. */
export interface Finding {
  text: string;
  event?: number;
}

interface Measure {
  /** The words that may follow its name. `beans` is any number of names; `member` is optional. */
  takes: 'nothing' | 'beans' | 'bean' | 'bean member' | 'class member' | 'key';
  read(run: Run, words: string[]): Finding[];
}

/** How each is spoken of, after "the". `$` stands for the words that follow its name. */
export const SUBJECTS: Record<MeasureName, string> = {
  defined: 'definitions of $',
  parent: 'parent of $',
  created: 'instances made of $',
  class: 'classes made for $',
  scope: 'scope of $',
  cause: 'reasons for creating $',
  constructed: 'constructors or factory methods that made $',
  given: 'beans given to $',
  value: 'values given to $',
  field: 'value of $',
  placeholders: 'placeholders filled in $',
  expressions: 'results of expressions in $',
  bundles: 'bundles in which messages were found',
  changed: 'changes to the definition of $',
  early: 'early references to $',
  callbacks: 'callbacks of $',
  replaced: 'objects put in the place of $',
  started: 'starts of $',
  stopped: 'stops of $',
  destroyed: 'instances destroyed of $',
  heard: 'events heard by $',
  proxy: 'kind of proxy for $',
  calls: 'calls of $',
  result: 'results of $',
  advice: 'pieces of advice that ran on $',
  advised: 'advised calls of $',
  proceeded: 'calls of `proceed` by advice on $',
  transactions: 'steps of transactions',
  profiles: 'active profiles',
  conditions: 'results of the conditions on $',
  source: 'property source of $',
  bound: 'keys bound to $',
  threads: 'threads that ran $',
  cache: 'cache operations of $',
  runs: 'start times of the scheduled runs of $',
  attempts: 'attempts at $',
  output: 'printed lines',
  problems: 'problems',
};

type Texts = string | string[] | false | undefined;

/** What the reader does after the boot, in the Calls pane or with Close, is no part of the answer. */
export function endOfBoot(index: TraceIndex): number {
  return index.ofType('command')[0]?.id ?? Infinity;
}

export function eventsOf<T extends TraceEvent['type']>(index: TraceIndex, type: T): EventOf<T>[] {
  const end = endOfBoot(index);
  return index.ofType(type).filter(({ id }) => id < end);
}

function measure<T extends TraceEvent['type']>(
  takes: Measure['takes'],
  type: T,
  textsOf: (event: EventOf<T>, index: TraceIndex, member?: string) => Texts,
): Measure {
  return {
    takes,
    read({ index }, words) {
      const beans = new Set(takes === 'beans' ? words : words.slice(0, 1));
      return eventsOf(index, type)
        .filter(({ bean }) => beans.size === 0 || beans.has(bean ?? ''))
        .flatMap((event) => [textsOf(event, index, words[1]) || []].flat().map((text) => ({ text, event: event.id })));
    },
  };
}

function latest({ takes, read }: Measure): Measure {
  return { takes, read: (run, words) => read(run, words).slice(-1) };
}

const fits = (member: string | undefined, name: string): boolean => member === undefined || member === name;
/** A bean also depends on the factory that makes it, and on what must come first, but it is not given those. */
const isHandedOver = (kind: string): boolean => !['factory', 'depends-on', 'parent'].includes(kind);
const thrown = ([outermost]: ErrorSnapshot): string => `throws ${unqualified(outermost.className)}`;
const staged = (stage: string): Measure => measure('beans', 'callback', (call) => call.stage === stage && call.bean);

function written(value: ValueSnapshot): string {
  switch (value.kind) {
    case 'text':
      return JSON.stringify(value.text);
    case 'literal':
      return value.text;
    case 'list':
    case 'set':
      return `[${value.items.map((item) => written(item)).join(', ')}]`;
    case 'map':
      return `{${value.entries.map((entry) => entry.map((part) => written(part)).join(': ')).join(', ')}}`;
    case 'object':
      return unqualified(value.className.replace(/\$\$.*/, ''));
    default:
      return value.kind;
  }
}

/** A call on a proxy is followed by the one that it passes on, which is no second call. */
const isCallOf = ({ via, method }: EventOf<'call'>, name?: string): boolean =>
  via !== 'target' && fits(name, method.name);

function threadOf(event: TraceEvent, index: TraceIndex): string {
  for (const span of index.ancestorsOf(event)) if ('thread' in span) return span.thread;
  return 'main';
}

/** Whether an interceptor did this for a call of that method. */
function isDoneFor(method: string | undefined, event: TraceEvent, index: TraceIndex): boolean {
  const advice = [...index.ancestorsOf(event)].find((span) => span.type === 'advice');
  return fits(method, advice?.method.name ?? '');
}

/** A class that a condition refuses never becomes a bean, so it goes by its simple name. */
function conditionsOn({ index }: Run, [name, method]: string[]): Finding[] {
  return eventsOf(index, 'condition')
    .filter((event) => unqualified(event.className) === name && event.method === method)
    .map(({ verdict, id }) => ({ text: verdict, event: id }));
}

function sourcesOf({ index }: Run, [wanted]: string[]): Finding[] {
  return [...eventsOf(index, 'placeholder'), ...eventsOf(index, 'property-read')]
    .sort((one, other) => one.id - other.id)
    .flatMap(({ key, from, id }) => (key === wanted && from !== null ? { text: from, event: id } : []));
}

const TABLE = {
  defined: measure('beans', 'defined', ({ bean, definition }) => !definition.infrastructure && bean),
  parent: latest(measure('bean', 'defined', ({ definition }) => definition.parent ?? undefined)),
  created: measure('beans', 'instantiated', ({ bean }) => bean),
  class: measure('bean', 'instantiated', ({ className }) => unqualified(className)),
  scope: latest(measure('bean', 'create', ({ scope }) => scope)),
  cause: measure('bean', 'create', ({ cause }) => ('bean' in cause ? cause.bean : cause.kind)),
  constructed: measure('bean', 'construct', ({ signature }) => signature),
  given: measure('bean member', 'injected', ({ kind, label, targets }, _, member) =>
    isHandedOver(kind) && fits(member, label) ? targets.map(({ bean }) => bean) : [],
  ),
  value: measure('bean member', 'injected', ({ kind, label, value }, _, member) =>
    isHandedOver(kind) && fits(member, label) ? written(value) : [],
  ),
  field: latest(
    measure('bean member', 'state', ({ fields }, _, member) =>
      fields.filter(({ name }) => fits(member, name)).map(({ value }) => written(value)),
    ),
  ),
  placeholders: measure('bean', 'placeholder', ({ key }) => key),
  expressions: measure('bean', 'expression', ({ value }) => written(value)),
  bundles: measure('nothing', 'message', ({ bundle }) => bundle),
  changed: measure('beans', 'definition-changed', ({ bean }) => bean),
  early: measure('beans', 'early-reference', ({ bean }) => bean),
  callbacks: measure('bean', 'callback', ({ method }) => method),
  replaced: measure('bean', 'replaced', ({ className }) => unqualified(className)),
  started: staged('start'),
  stopped: staged('stop'),
  destroyed: measure('beans', 'destroy', ({ bean }) => bean),
  heard: measure('bean', 'listener', ({ eventClass }) => unqualified(eventClass)),
  proxy: latest(measure('bean', 'proxy', ({ kind }) => kind)),
  calls: measure('bean member', 'call', (call, _, member) => isCallOf(call, member) && call.method.name),
  result: measure('bean member', 'call', (call, index, member) => {
    const end = isCallOf(call, member) ? index.endOf(call.id) : undefined;
    return end && (end.error ? thrown(end.error) : written(end.result ?? { kind: 'void' }));
  }),
  advice: measure(
    'bean member',
    'advice',
    ({ advice, method }, _, member) => fits(member, method.name) && unqualified(advice.name),
  ),
  advised: measure('bean', 'advice', ({ method }) => method.name),
  proceeded: measure('bean', 'proceed', ({ args }) => (args ? `[${args.map(written).join(', ')}]` : 'unchanged')),
  transactions: measure('nothing', 'transaction', ({ action }) => action),
  profiles: {
    takes: 'nothing',
    read: ({ index }) =>
      eventsOf(index, 'profiles')
        .slice(-1)
        .flatMap(({ active, id }) => active.map((text) => ({ text, event: id }))),
  },
  conditions: { takes: 'class member', read: conditionsOn },
  source: latest({ takes: 'key', read: sourcesOf }),
  bound: measure('bean', 'bound', ({ keys }) => keys),
  threads: measure(
    'bean member',
    'call',
    (call, index, member) => call.via !== 'proxy' && fits(member, call.method.name) && threadOf(call, index),
  ),
  cache: measure('bean member', 'cache', (event, index, member) => isDoneFor(member, event, index) && event.action),
  runs: measure(
    'bean member',
    'scheduled-run',
    ({ method, clock }, _, member) => fits(member, method?.name ?? '') && `${clock / 1000} s`,
  ),
  attempts: measure(
    'bean member',
    'attempt',
    (event, index, member) => isDoneFor(member, event, index) && String(event.attempt),
  ),
  output: measure('nothing', 'output', ({ text }) => text),
  problems: {
    takes: 'nothing',
    read: ({ problems }) =>
      problems.filter(({ severity }) => severity !== 'info').map(({ code, step }) => ({ text: code, event: step })),
  },
} satisfies Record<string, Measure>;

export type MeasureName = keyof typeof TABLE;

export const MEASURES = new Map<string, Measure>(Object.entries(TABLE));
