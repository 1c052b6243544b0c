import { countWhile } from '../../lang/lists.ts';
import type { TraceEvent } from '../../trace/events.ts';
import type { TraceIndex } from '../trace-index.ts';
import { findFailure, type Failure } from './failure.ts';
import { StepRules } from './steps.ts';

/** An event that is worth stopping at. Steps nest as their spans do, and a span's last step is inside it. */
export interface Step {
  /** The id of its event. */
  id: number;
  event: TraceEvent;
  /** Its place among the steps. */
  position: number;
  parent: Step | undefined;
  /** The outermost step around it, or itself. */
  root: Step;
  depth: number;
  /** The position of the last step inside it, or its own. */
  last: number;
}

/** The steps of a trace. It is built in one pass, and finding a step afterwards is a binary search. */
export class Timeline {
  readonly steps: readonly Step[];
  readonly failure: Failure | undefined;

  constructor(
    readonly index: TraceIndex,
    showsMachinery: boolean,
  ) {
    this.steps = stepsOf(index, new StepRules(index, showsMachinery));
    this.failure = findFailure(index);
  }

  /** The last step that has happened when the event `id` has. Before the first step, that is the first. */
  at(id: number): Step | undefined {
    return this.steps[Math.max(0, lastAtOrBefore(this.steps, id))];
  }
}

const cache = new WeakMap<TraceIndex, Map<boolean, Timeline>>();

export function timelineOf(index: TraceIndex, showsMachinery: boolean = false): Timeline {
  const built = cache.get(index) ?? new Map<boolean, Timeline>();
  const timeline = built.get(showsMachinery) ?? new Timeline(index, showsMachinery);
  cache.set(index, built.set(showsMachinery, timeline));
  return timeline;
}

/** In a list that is in the order of the trace, the place of the last item up to the event `id`, or -1. */
export function lastAtOrBefore(items: readonly { id: number }[], id: number): number {
  return countWhile(items.length, (at) => items[at].id <= id) - 1;
}

function stepsOf(index: TraceIndex, rules: StepRules): Step[] {
  const steps: Step[] = [];
  /** The open spans that are steps, and the open frames that are still waiting for one. */
  const open: Step[] = [];
  const waiting: TraceEvent[] = [];

  function add(event: TraceEvent, isSpan: boolean): void {
    const parent = open.at(-1);
    const position = steps.length;
    const step = { id: event.id, event, position, parent, depth: open.length, last: position } as Step;
    step.root = parent?.root ?? step;
    steps.push(step);
    if (isSpan) open.push(step);
  }

  for (const event of index.events) {
    if (event.type === 'end') {
      if (waiting.at(-1)?.id === event.span) waiting.pop();
      const isShown = open.at(-1)?.id === event.span;
      if (rules.worthOfEnd(event, isShown) === 'step') add(event, false);
      if (isShown) open.pop()!.last = steps.length - 1;
      continue;
    }
    const worth = rules.worthOf(event);
    const isSpan = index.endOf(event.id) !== undefined || index.childrenOf(event.id).length > 0;
    if (worth === 'frame' && isSpan) waiting.push(event);
    if (worth !== 'step') continue;
    for (const frame of waiting.splice(0)) add(frame, true);
    add(event, isSpan);
  }
  for (const unfinished of open) unfinished.last = steps.length - 1;
  return steps;
}
