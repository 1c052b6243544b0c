import { groupBy } from '../../lang/groups.ts';
import type { EventOf, TraceEvent } from '../../trace/events.ts';
import type { BeanKey, TraceIndex } from '../trace-index.ts';

const sorted = new WeakMap<readonly TraceEvent[], Map<string, TraceEvent[]>>();

/** One bean's events of one type. They are sorted out once, since a busy bean may have very many. */
export function eventsOf<T extends TraceEvent['type']>(index: TraceIndex, key: BeanKey, type: T): EventOf<T>[] {
  const all = index.ofBean(key);
  if (!sorted.has(all))
    sorted.set(
      all,
      groupBy(all, (event) => event.type),
    );
  return (sorted.get(all)!.get(type) ?? []) as EventOf<T>[];
}
