// Which events are worth a step.
import type { EventOf, TraceEvent } from '../../trace/events.ts';
import { beanKey, type BeanKey, type TraceIndex } from '../trace-index.ts';
import { thrownBy } from './failure.ts';
import { resultOf } from './result.ts';

/** `frame` is a span that is a step only if something inside it is. */
type Worth = 'step' | 'frame' | 'silent';

const MOST_ARGUMENTS = 8;

/** A plain call that gives nothing back needs no step, and no arrow, for its return. */
export function isQuietReturn({ via }: EventOf<'call'>, { result, error }: EventOf<'end'>): boolean {
  return (via === 'direct' || via === 'self') && !error && (result === undefined || result.kind === 'void');
}

/** To call `seller.sell()` a command first gets `seller`. That says nothing new when it is a singleton. */
export function isPreludeToCall(index: TraceIndex, { scope, parent, id }: EventOf<'reused'>): boolean {
  if (scope !== 'singleton' || parent === null || index.events[parent].type !== 'command') return false;
  // Beans that are its arguments are looked up in between.
  return index.events.slice(id + 1, id + MOST_ARGUMENTS).find(({ type }) => type !== 'reused')?.type === 'call';
}

export class StepRules {
  readonly #machinery = new Set<BeanKey>();

  constructor(
    private readonly index: TraceIndex,
    private readonly showsMachinery: boolean,
  ) {
    if (showsMachinery) return;
    for (const { context, bean = '', definition, outer } of index.ofType('defined')) {
      const isInside = outer !== undefined && this.#machinery.has(beanKey(context, outer));
      if (definition.infrastructure || isInside) this.#machinery.add(beanKey(context, bean));
    }
    // What a context registers for itself, such as `environment`, is registered as it refreshes.
    for (const { context, bean = '', how, parent } of index.ofType('instantiated'))
      if (how === 'registered' && parent !== null && index.events[parent].type === 'phase')
        this.#machinery.add(beanKey(context, bean));
  }

  /** `isShown` says whether the span that an `end` closes is a step. */
  worthOfEnd(end: EventOf<'end'>, isShown: boolean): Worth {
    const span = this.index.events[end.span];
    if (span.type === 'proceed' || !isShown) return 'silent';
    if (end.error) {
      const isOnlyPassing = thrownBy(this.index, span) !== undefined && !this.#endMatters(span, end);
      return isOnlyPassing ? 'silent' : 'step';
    }
    return this.#endMatters(span, end) ? 'step' : 'silent';
  }

  worthOf(event: Exclude<TraceEvent, { type: 'end' }>): Worth {
    const { index } = this;
    if (event.type === 'problem') return event.problem.severity === 'info' ? 'silent' : 'step';
    if (event.type === 'tolerated' || this.#beginsFailure(event)) return 'step';
    if (event.type === 'factory-post-process' && event.playsLibraries && !this.showsMachinery) return 'silent';
    if (this.#isMachinery(event)) return index.endOf(event.id) && event.type !== 'create' ? 'frame' : 'silent';
    switch (event.type) {
      case 'classes':
      case 'java':
      case 'state':
      case 'disposable':
      case 'property-sources':
      case 'property-read':
      case 'condition':
      case 'passed-over':
      case 'foreseen':
      case 'cache-content':
      case 'clock':
        return 'silent';
      case 'context': {
        // A factory is announced again as soon as a context takes it.
        const next = index.events[event.id + 1];
        return next?.type === 'context' && next.context === event.context ? 'silent' : 'step';
      }
      case 'reused':
        return isPreludeToCall(index, event) ? 'silent' : 'step';
      case 'thread': {
        // Those spans name the thread themselves.
        const isTold = ['async-task', 'scheduled-run'].includes(index.events[event.id + 1]?.type);
        return isTold ? 'silent' : event.resumed ? 'frame' : 'step';
      }
      case 'stage':
        return event.stage === 'boot' ? 'step' : 'frame';
      case 'phase':
        return event.phase === 'refresh' || event.phase === 'close' || this.showsMachinery ? 'step' : 'frame';
      case 'construct':
        return index.childrenOf(event.id).length > 0 || !index.endOf(event.id) ? 'step' : 'silent';
      case 'publish':
        return this.showsMachinery || !event.eventClass.startsWith('org.springframework.') ? 'step' : 'frame';
      default:
        return 'step';
    }
  }

  #isMachinery(event: TraceEvent): boolean {
    if (this.showsMachinery) return false;
    switch (event.type) {
      case 'proxy':
      case 'advice':
      case 'advice-skipped':
      case 'transaction':
        return false;
      case 'advisor':
        return event.matched.length === 0 && event.advice.source === undefined;
      case 'replaced': {
        // The step before it has said that the bean is wrapped in this proxy.
        const since = this.index.identityOf(event.instance ?? 0)?.since;
        if (since !== undefined && this.index.events[since].type === 'proxy') return true;
        break;
      }
      case 'alias':
        // The first unnamed bean of a class also gets the name of that class.
        if (event.bean === `${event.alias}#0`) return true;
        break;
      case 'read':
        return event.what === 'configuration' && event.source === undefined;
      case 'profiles':
        return event.active.length === 0;
      case 'skipped':
        if (event.what === 'proxy') return true;
        break;
      case 'post-processor-added':
        if (event.bean === undefined) return event.source === undefined;
    }
    return event.bean !== undefined && this.#machinery.has(beanKey(event.context, event.bean));
  }

  /** A failure is never folded away, whoever's it is. */
  #beginsFailure(span: TraceEvent): boolean {
    return this.index.endOf(span.id)?.error !== undefined && thrownBy(this.index, span) === undefined;
  }

  #endMatters(span: TraceEvent, end: EventOf<'end'>): boolean {
    switch (span.type) {
      case 'call':
        return !isQuietReturn(span, end);
      case 'create':
      case 'stage':
      case 'destroy':
        return true;
      case 'advice':
        return span.advice.kind === 'around' || span.advice.kind === 'introduction';
      case 'command': {
        // Where the last thing that happened already gave the answer, it is not said twice.
        const last = this.index.childrenOf(span.id).findLast(({ type }) => type !== 'clock' && type !== 'thread');
        if (!last) return true;
        const given = last.type === 'call' ? this.index.endOf(last.id) : undefined;
        if (end.error) return given?.error?.[0].id !== end.error[0].id;
        if (end.result === undefined || end.result.kind === 'void') return false;
        if (last.type === 'reused') return !('id' in end.result) || end.result.id !== last.instance;
        return JSON.stringify(given?.result) !== JSON.stringify(resultOf(this.index, end));
      }
      case 'phase': {
        const outer = span.parent === null ? undefined : this.index.events[span.parent];
        const isTheBoot = outer?.type === 'stage' && outer.stage === 'boot';
        return span.phase === 'close' || (span.phase === 'refresh' && !isTheBoot);
      }
      default:
        return false;
    }
  }
}
