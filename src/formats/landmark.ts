// An event's id is its place in the trace, which any release may change. So an event is stored by what it is.
import type { TraceIndex } from '../../core/explain/trace-index.ts';
import type { TraceEvent } from '../../core/trace/events.ts';

export interface Landmark {
  /** The type of the event, or of the span that it ends. */
  type: string;
  end?: boolean;
  bean?: string;
  /** The phase, method or advice, where the type has one. */
  detail?: string;
  /** The place of the last command that had begun. */
  command?: number;
  /** How many events before it fit the same description. */
  nth: number;
}

export function landmarkOf(index: TraceIndex, id: number): Landmark {
  const command = index.ofType('command').findLast((each) => each.id <= id)?.index;
  const description = { ...describe(index, index.events[id]), command };
  const nth = alike(index, stretchOf(index, command), description).findIndex((event) => event.id === id);
  return { ...description, nth };
}

/** The event itself, or else the nearest thing to it: the last like it, the last of its bean, the end of its command. */
export function locate(index: TraceIndex, landmark: Landmark): number | undefined {
  const stretch = stretchOf(index, landmark.command);
  const found = alike(index, stretch, landmark);
  const ofBean = landmark.bean === undefined ? undefined : stretch.findLast(({ bean }) => bean === landmark.bean);
  return (found[landmark.nth] ?? found.at(-1) ?? ofBean ?? stretch.at(-1))?.id;
}

/** Whether `locate` found the event itself. */
export function isExactly(index: TraceIndex, id: number, landmark: Landmark): boolean {
  return alike(index, stretchOf(index, landmark.command), landmark)[landmark.nth]?.id === id;
}

/** From a command up to the next, or up to the first. */
function stretchOf(index: TraceIndex, command: number | undefined): TraceEvent[] {
  const commands = index.ofType('command');
  if (command === undefined) return index.events.slice(0, commands[0]?.id);
  const at = commands.findIndex((each) => each.index === command);
  return at < 0 ? [] : index.events.slice(commands[at].id, commands[at + 1]?.id);
}

function alike(index: TraceIndex, events: TraceEvent[], wanted: Omit<Landmark, 'nth'>): TraceEvent[] {
  return events.filter((event) => {
    if ((event.type === 'end') !== !!wanted.end) return false;
    const subject = subjectOf(index, event);
    return subject.type === wanted.type && subject.bean === wanted.bean && detailOf(subject) === wanted.detail;
  });
}

function subjectOf(index: TraceIndex, event: TraceEvent): TraceEvent {
  return event.type === 'end' ? index.events[event.span] : event;
}

function describe(index: TraceIndex, event: TraceEvent): Omit<Landmark, 'nth'> {
  const subject = subjectOf(index, event);
  return { type: subject.type, end: subject !== event || undefined, bean: subject.bean, detail: detailOf(subject) };
}

function detailOf(event: TraceEvent): string | undefined {
  switch (event.type) {
    case 'stage':
      return event.stage;
    case 'phase':
      return event.phase;
    case 'callback':
      return event.method;
    case 'call':
      return event.method.name;
    case 'advice':
      return event.advice.name;
    default:
      return undefined;
  }
}
