// Post-processors are made in three groups, told apart by their interfaces before any of them exists.
import type { DefaultListableBeanFactory } from '../../beans/index.ts';
import {
  annotationAwareOrder,
  classOf,
  implementedOrder,
  sortByOrder,
  type Ordered,
  type PriorityOrdered,
} from '../../lang/index.ts';

export const RANKS = { priority: 0, ordered: 1, unordered: 2 } as const;

export function rankOf(factory: DefaultListableBeanFactory, name: string): number {
  if (factory.isTypeMatch(name, classOf<PriorityOrdered>())) return RANKS.priority;
  return factory.isTypeMatch(name, classOf<Ordered>()) ? RANKS.ordered : RANKS.unordered;
}

export function byRank(factory: DefaultListableBeanFactory, names: string[]): string[][] {
  const groups: string[][] = [[], [], []];
  for (const name of names) groups[rankOf(factory, name)].push(name);
  return groups;
}

/** `@Order` counts only once annotation support is on. */
export function sortProcessors<T>(factory: DefaultListableBeanFactory, processors: T[]): T[] {
  return sortByOrder(processors, factory.spi.sortsInjectedLists ? annotationAwareOrder : implementedOrder);
}
