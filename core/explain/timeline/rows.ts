// The steps as a list: filtered, folded, and laid out in time.
import type { TraceEvent } from '../../trace/events.ts';
import { beanKey, type BeanKey, type TraceIndex } from '../trace-index.ts';
import { kindOf, type Phase } from './kinds.ts';
import type { Step, Timeline } from './timeline.ts';

export interface RowFilter {
  bean?: BeanKey;
  phase?: Phase;
  /** The ids of the steps whose insides are hidden. */
  folded?: ReadonlySet<number>;
}

/** A filter looks inside folded steps too, so that it misses nothing. */
export function rowsOf({ steps, index }: Timeline, { bean, phase, folded }: RowFilter): readonly Step[] {
  if (bean || phase)
    return steps.filter(
      ({ event }) => (!bean || concerns(event, bean)) && (!phase || kindOf(index, event).phase === phase),
    );
  if (!folded?.size) return steps;
  const rows: Step[] = [];
  for (let at = 0; at < steps.length; at = (folded.has(steps[at].id) ? steps[at].last : at) + 1) rows.push(steps[at]);
  return rows;
}

/** A bean's story includes being given to another, and the advice that it gives. */
function concerns(event: TraceEvent, key: BeanKey): boolean {
  const is = (bean: string | undefined): boolean => bean !== undefined && beanKey(event.context, bean) === key;
  if (is(event.bean)) return true;
  if (event.type === 'injected') return event.targets.some(({ context, bean }) => beanKey(context, bean) === key);
  if (event.type === 'candidates') return event.candidates.some(({ bean }) => is(bean));
  if (event.type === 'post-process') return is(event.processorBean);
  return 'advice' in event && is(event.advice.bean);
}

/** The beans that have steps, by name. */
export function beansOf({ steps }: Timeline): { key: BeanKey; bean: string; context: number | undefined }[] {
  const beans = new Map<BeanKey, TraceEvent>();
  for (const { event } of steps) if (event.bean !== undefined) beans.set(beanKey(event.context, event.bean), event);
  return [...beans]
    .map(([key, { bean = '', context }]) => ({ key, bean, context }))
    .sort((a, b) => (a.bean < b.bean ? -1 : a.bean > b.bean ? 1 : 0));
}

/** A step's place in the waterfall, as fractions of the boot or the command that it belongs to. */
export interface Bar {
  start: number;
  width: number;
  /** Nothing, for a step that is a moment. */
  milliseconds: number | undefined;
}

export function barOf(index: TraceIndex, { event, root, last, position }: Step): Bar {
  const endTime = (span: TraceEvent): number => (index.endOf(span.id) ?? index.events[index.events.length - 1]).time;
  const whole = root.last > root.position ? endTime(root.event) - root.event.time : 0;
  const isSpan = last > position || index.endOf(event.id) !== undefined;
  const milliseconds = isSpan ? endTime(event) - event.time : undefined;
  if (whole <= 0) return { start: 0, width: isSpan ? 1 : 0, milliseconds };
  return { start: (event.time - root.event.time) / whole, width: (milliseconds ?? 0) / whole, milliseconds };
}
