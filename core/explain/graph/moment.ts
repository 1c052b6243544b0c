// What is going on at one step: the bean at work, and the beans and edges that led to it.
import { unqualified } from '../../lang/names.ts';
import type { AdviceSnapshot, TraceEvent } from '../../trace/events.ts';
import { beanKey, type BeanKey } from '../trace-index.ts';
import type { BeanGraph } from './bean-graph.ts';
import { edgeId, type BeanEdge } from './model.ts';
import { shortType } from './names.ts';

/** Where a call is within an advised bean. */
export interface CallPosition {
  at: 'proxy' | 'advice' | 'target';
  /** The advice that has been entered and not left, outermost first. */
  advice: AdviceSnapshot[];
}

/** Something passes along an edge: a request or a call goes with the arrow, and a bean or a result comes back. */
export type Flow = 'forward' | 'back' | 'held';

export interface Moment {
  current?: BeanKey;
  /** A few words on what the current bean is doing. */
  caption?: string;
  isFailing: boolean;
  /** The beans whose creation or call is under way. */
  path: ReadonlySet<BeanKey>;
  flows: ReadonlyMap<string, Flow>;
  calls: ReadonlyMap<BeanKey, CallPosition>;
}

export const NO_MOMENT: Moment = { isFailing: false, path: new Set(), flows: new Map(), calls: new Map() };

/** It costs as much as the step is deep, however long the trace is. */
export function momentAt(graph: BeanGraph, step: number): Moment {
  const event = graph.index.events[step];
  if (!event) return NO_MOMENT;
  const chain = [...graph.index.ancestorsOf(event)].reverse();
  if (event.type !== 'end') chain.push(event);
  const walk = new Walk(graph);
  for (const each of chain) walk.enter(each);

  const last = chain.at(-1)!;
  const isReturning = event.type === 'end' || event.type === 'injected' || event.type === 'early-reference';
  for (const [id, flow] of walk.lastFlows)
    walk.flows.set(id, isReturning === (flow === 'forward') ? 'back' : 'forward');
  const { current, path, flows, calls } = walk;
  const isFailing = 'error' in event && event.error !== undefined;
  return { current, caption: captionOf(event, last), isFailing, path, flows, calls };
}

class Walk {
  current?: BeanKey;
  readonly path = new Set<BeanKey>();
  readonly flows = new Map<string, Flow>();
  readonly calls = new Map<BeanKey, CallPosition>();
  /** The edges of the event that was entered last, and the way along them that leads into it. */
  lastFlows: [id: string, flow: Flow][] = [];

  constructor(private readonly graph: BeanGraph) {}

  enter(event: TraceEvent): void {
    const caller = this.current;
    const key = beanKey(event.context, event.bean ?? '');
    this.lastFlows = [];
    if (event.type === 'proceed') return this.#proceed();
    if (!this.graph.nodes.has(key)) return;
    this.current = key;
    this.path.add(key);
    for (const edge of this.graph.edgesOf(event)) this.#pass(edge, 'forward');
    if (event.type === 'call') {
      const isPassedOn = event.via === 'target';
      const advice = (isPassedOn && this.calls.get(key)?.advice) || [];
      this.calls.set(key, { at: event.via === 'proxy' || event.via === 'woven' ? 'proxy' : 'target', advice });
      if (caller && caller !== key) this.#pass(this.#heldBy(caller, key), 'forward');
    } else if (event.type === 'advice') {
      this.calls.set(key, { at: 'advice', advice: [...(this.calls.get(key)?.advice ?? []), event.advice] });
      const aspect = event.advice.bean === undefined ? undefined : this.graph.find(event.context, event.advice.bean);
      if (!aspect || aspect.isMachinery) return;
      this.current = aspect.key;
      this.path.add(aspect.key);
      this.#pass(this.graph.edges.get(edgeId(aspect.key, key, 'advises')), 'back');
    }
  }

  /** Around advice hands the call back to the proxy. */
  #proceed(): void {
    const advised = [...this.calls].findLast(([, { at }]) => at === 'advice')?.[0];
    if (!advised || !this.current) return;
    this.#pass(this.graph.edges.get(edgeId(this.current, advised, 'advises')), 'forward');
    this.calls.get(advised)!.at = 'proxy';
    this.current = advised;
  }

  #heldBy(holder: BeanKey, target: BeanKey): BeanEdge | undefined {
    const isHeld = ({ kind, wiredAt }: BeanEdge): boolean =>
      wiredAt !== undefined && kind !== 'advises' && kind !== 'depends-on';
    return this.graph.edgesFrom(holder).find((edge) => edge.to === target && isHeld(edge));
  }

  #pass(edge: BeanEdge | undefined, flow: Flow): void {
    if (!edge) return;
    this.flows.set(edge.id, 'held');
    this.lastFlows.push([edge.id, flow]);
  }
}

function captionOf(event: TraceEvent, span: TraceEvent): string | undefined {
  switch (event.type) {
    case 'end':
      if (event.error) return shortType(event.error.at(span.type === 'create' ? -1 : 0)!.className);
      return span.type === 'call' ? `${span.method.name}() returns` : span.type === 'advice' ? 'done' : undefined;
    case 'call':
      return `${event.via === 'self' ? 'this.' : ''}${event.method.name}()`;
    case 'advice':
      return `${event.advice.kind}: ${unqualified(event.advice.name)}`;
    case 'proceed':
      return 'proceed()';
    case 'transaction':
      return `transaction: ${event.action}`;
    case 'callback':
    case 'listener':
      return `${event.method}()`;
    case 'early-reference':
      return 'handed out early';
    default:
      return undefined;
  }
}
