// How each bean's state changes along the trace. Recorded once, so that a step is only a search.
import { groupBy } from '../../lang/groups.ts';
import { countWhile } from '../../lang/lists.ts';
import type { ContextId, EventOf, TraceEvent } from '../../trace/events.ts';
import { beanKey, type BeanKey, type TraceIndex } from '../trace-index.ts';
import type { BeanNode, BeanState, Phase } from './model.ts';

const UNREAD: BeanState = { since: -1, phase: 'unread', instances: 0, isExposedEarly: false };

export const IN_CREATION: ReadonlySet<Phase> = new Set(['constructing', 'injecting', 'initializing']);

/** The same object for as long as the state stays the same. */
export function stateAt({ history }: BeanNode, step: number): BeanState {
  return history[countWhile(history.length, (at) => history[at].since <= step) - 1] ?? UNREAD;
}

export function recordHistories(index: TraceIndex, nodes: ReadonlyMap<BeanKey, BeanNode>): void {
  const lives = new Map([...nodes].map(([key, node]) => [key, new Life(node)]));
  const byContext: Map<ContextId | undefined, Life[]> = groupBy(lives.values(), ({ node }) => node.context);
  for (const event of index.events) {
    const span = event.type === 'end' ? index.events[event.span] : undefined;
    if (span?.type === 'phase' && span.phase === 'destroy-singletons')
      for (const life of byContext.get(span.context) ?? []) life.release(event);
    if (event.bean === undefined) continue;
    const life = lives.get(beanKey((span ?? event).context, event.bean));
    if (span) life?.end(event as EventOf<'end'>, span);
    else life?.read(event);
  }
}

class Life {
  #alive = 0;
  /** In a survey a creation goes on past its faults, and still has failed. */
  #hasFault = false;

  constructor(readonly node: BeanNode) {}

  get #phase(): Phase {
    return (this.node.history.at(-1) ?? UNREAD).phase;
  }

  read(event: TraceEvent): void {
    switch (event.type) {
      case 'defined':
      case 'left-out':
        if (event.type === 'defined' || this.node.kind === 'left-out') this.#enter(event, 'defined');
        return;
      case 'definition-removed':
        return this.#enter(event, 'removed');
      case 'skipped':
        if (this.#phase === 'defined' && (event.what === 'lazy' || event.what === 'scoped'))
          this.#enter(event, 'waiting');
        return;
      case 'create':
        this.#hasFault = false;
        return this.#enter(event, 'constructing');
      case 'instantiated':
        return this.#instantiate(event);
      case 'callback':
        if (this.#phase === 'injecting' && event.stage !== 'destroy') this.#enter(event, 'initializing');
        return;
      case 'early-reference':
        return this.#enter(event, this.#phase, { isExposedEarly: true });
      case 'tolerated':
        if (IN_CREATION.has(this.#phase)) this.#hasFault = true;
        else if (this.#phase === 'defined') this.#enter(event, 'failed');
        return;
      case 'destroy':
        if (this.#phase !== 'failed') this.#enter(event, 'destroying');
    }
  }

  end(event: EventOf<'end'>, span: TraceEvent): void {
    if (span.type === 'create') {
      const hasFailed = event.error !== undefined || this.#hasFault;
      if (!hasFailed) this.#alive++;
      this.#enter(event, hasFailed ? 'failed' : 'ready', { isExposedEarly: false });
    } else if (span.type === 'construct' && span.how === 'factory-bean' && event.error) {
      this.#enter(event, 'failed');
    } else if (span.type === 'destroy' && this.#phase === 'destroying') {
      this.#alive = this.node.scope === 'singleton' ? 0 : Math.max(0, this.#alive - 1);
      this.#enter(event, this.#alive > 0 ? 'ready' : 'destroyed');
    }
  }

  /** A singleton with no destroy callback is let go without an event of its own. */
  release(event: TraceEvent): void {
    if (this.node.scope === 'singleton' && this.#phase === 'ready') this.#enter(event, 'destroyed');
  }

  #instantiate(event: EventOf<'instantiated'>): void {
    if (event.how === 'factory-bean') return;
    const isFinished = event.how === 'registered' || event.how === 'assumed';
    const instances = (this.node.history.at(-1) ?? UNREAD).instances + 1;
    // A FactoryBean may be constructed only to tell its type, and be finished later.
    const phase = isFinished ? 'ready' : this.#phase === 'constructing' ? 'injecting' : this.#phase;
    this.#enter(event, phase, { instances });
  }

  #enter({ id }: TraceEvent, phase: Phase, change?: Partial<BeanState>): void {
    const { history } = this.node;
    history.push({ ...(history.at(-1) ?? UNREAD), ...change, since: id, phase });
  }
}
