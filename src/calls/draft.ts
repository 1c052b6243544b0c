// What the user has picked and typed for the next call. It outlasts a boot, and a visit to another tab.
import { create } from 'zustand';
import type { BeanKey } from '../../core/explain/trace-index.ts';
import { showTab, useWorkspace } from '../state/index.ts';

interface Draft {
  bean?: BeanKey;
  method?: string;
  /** Tells overloads apart: `sell(String, int)`. */
  signature?: string;
  /** By method and parameter. */
  args: Record<string, string>;
  typed: string;
  history: string[];
}

const BLANK: Draft = { bean: undefined, method: undefined, args: {}, typed: '', history: [] };

export const useDraft = create<Draft>(() => BLANK);

useWorkspace.subscribe(({ opened }, before) => opened !== before.opened && useDraft.setState(BLANK));

/** Opens the form on a method, for another pane that offers to call it. */
export function prepareCall({ key, method, signature }: { key: BeanKey; method: string; signature: string }): void {
  useDraft.setState({ bean: key, method, signature });
  showTab('calls');
}
