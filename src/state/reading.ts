// Reading a project may take long, and none of its code runs meanwhile. So it has no time limit, but progress and a way out.
import { create } from 'zustand';
import type { Trace } from '../../core/trace/events.ts';

/** How many beans have been defined, and how many of them wired. It is null while there is nothing to wait for. */
export const useReading = create<{ defined: number; wired: number } | null>(() => null);

export function progressOf(events: Trace): { defined: number; wired: number } {
  const count = (wanted: string): number =>
    new Set(events.filter(({ type }) => type === wanted).map(({ context, bean }) => `${context} ${bean}`)).size;
  return { defined: count('defined'), wired: count('create') };
}
