// What the user has picked and typed for the next call. It outlasts a boot, and a visit to another tab.
import { create } from 'zustand';
import type { BeanKey } from '../../core/explain/trace-index.ts';
import { showTab, useWorkspace } from '../state/index.ts';

interface NextCall {
  bean?: BeanKey;
  method?: string;
  /** Tells overloads apart: `sell(String, int)`. */
  signature?: string;
  /** By method and parameter. */
  args: Record<string, string>;
  typed: string;
  history: string[];
}

const BLANK: NextCall = { bean: undefined, method: undefined, args: {}, typed: '', history: [] };

export const useNextCall = create<NextCall>(() => BLANK);

useWorkspace.subscribe(({ opened }, before) => opened !== before.opened && useNextCall.setState(BLANK));

/** Opens the form on a method, for another pane that offers to call it. */
export function prepareCall({ key, method, signature }: { key: BeanKey; method: string; signature: string }): void {
  useNextCall.setState({ bean: key, method, signature });
  showTab('calls');
}
