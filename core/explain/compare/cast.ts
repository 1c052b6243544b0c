import { graphOf, titleOf, type BeanNode } from '../graph/index.ts';
import { beanKey, type BeanKey, type TraceIndex } from '../trace-index.ts';
import type { Subject } from '../../trace/events.ts';

/** A bean that is compared. */
export interface Member {
  node: BeanNode;
  /** The same in both runs, though their contexts may be numbered differently. */
  key: string;
  title: string;
}

/** The beans of one run that are compared, in the order of their definitions. */
export class Cast {
  readonly #members = new Map<BeanKey, Member>();

  constructor(
    readonly index: TraceIndex,
    showsMachinery: boolean,
  ) {
    const nodes = [...graphOf(index).nodes.values()].filter(({ kind }) => kind !== 'missing');
    const contexts = [...new Set(nodes.map(({ context }) => context))].sort((a, b) => a - b);
    const places = new Map(contexts.map((context, at) => [context, at + 1]));
    for (const node of nodes) {
      if (node.isMachinery && !showsMachinery) continue;
      const place = places.get(node.context)!;
      const title = titleOf(node) + (place > 1 ? ` (context ${place})` : '');
      this.#members.set(node.key, { node, key: `${place}:${node.name}`, title });
    }
  }

  get members(): Member[] {
    return [...this.#members.values()];
  }

  /** Nothing, for an event about a bean that is not compared, or about none. */
  of({ context, bean }: Subject): Member | undefined {
    return bean === undefined ? undefined : this.#members.get(beanKey(context, bean));
  }
}

export function wasReady({ history }: BeanNode): boolean {
  return history.some(({ phase }) => phase === 'ready');
}
