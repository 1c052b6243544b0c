// Which steps the Lifecycle list shows. It outlasts a visit to another tab.
import { create } from 'zustand';
import type { RowFilter, Step } from '../../core/explain/timeline/index.ts';
import { toggled, useRun } from '../state/index.ts';

export const useRowFilter = create<RowFilter & { folded: ReadonlySet<number> }>(() => ({ folded: new Set() }));

// Folds are ids of events, which mean nothing in another run. A filter holds for as long as its bean does.
useRun.subscribe(({ number, index }, before) => {
  if (number === before.number) return;
  useRowFilter.setState(({ bean }) => ({
    folded: new Set(),
    bean: bean && index.ofBean(bean).length > 0 ? bean : undefined,
  }));
});

export function toggleFold({ id, last, position }: Step): void {
  if (last === position) return;
  useRowFilter.setState(({ folded }) => ({ folded: toggled(folded, id) }));
}

export function clearFilters(): void {
  useRowFilter.setState({ bean: undefined, phase: undefined });
}
