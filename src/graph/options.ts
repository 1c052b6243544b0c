// How the user wants the graph shown.
import { create } from 'zustand';
import type { Grouping, View } from '../../core/explain/graph/index.ts';
import type { BeanKey } from '../../core/explain/trace-index.ts';
import { toggled, useRun, useWorkspace } from '../state/index.ts';

interface GraphOptions {
  /** Null leaves it to the size of the graph. */
  grouping: Grouping | null;
  opened: ReadonlySet<string>;
  focus: View['focus'];
  query: string;
  /** Null shows it whenever a part of the graph is out of sight. */
  minimap: boolean | null;
  /** The number of the run whose marks were dismissed. */
  dismissedRun: number;
  /** Counts the times that the user asked for a fresh layout. */
  tidied: number;
}

const DEFAULTS: GraphOptions = {
  grouping: null,
  opened: new Set(),
  focus: undefined,
  query: '',
  minimap: null,
  dismissedRun: -1,
  tidied: 0,
};

export const useGraphOptions = create<GraphOptions>(() => DEFAULTS);

useWorkspace.subscribe((now, before) => now.opened !== before.opened && useGraphOptions.setState(DEFAULTS));

export function setGrouping(grouping: Grouping): void {
  useGraphOptions.setState({ grouping, opened: new Set(), focus: undefined });
}

export function toggleGroup(id: string): void {
  useGraphOptions.setState(({ opened }) => ({ opened: toggled(opened, id) }));
}

export function focusOn(key: BeanKey | undefined, reach: number = 1): void {
  useGraphOptions.setState({ focus: key && { key, reach } });
}

export function toggleFocus(key: BeanKey | undefined): void {
  focusOn(useGraphOptions.getState().focus?.key === key ? undefined : key);
}

export function dismissMarks(): void {
  useGraphOptions.setState({ dismissedRun: useRun.getState().number });
}

export function tidy(): void {
  useGraphOptions.setState(({ tidied }) => ({ tidied: tidied + 1 }));
}
