// Reading a project may take long, and none of its code runs meanwhile. So it has no time limit, but progress and a way out.
import { create } from 'zustand';
import type { Trace } from '../../core/trace/events.ts';
import { hasJava, hasTypeScript, type WorkspaceFile } from '../../core/workspace/types.ts';
import { looksLikeProject } from './project.ts';

/** How many beans have been defined, and how many of them wired. It is null while there is nothing to wait for. */
export const useReading = create<{ defined: number; wired: number } | null>(() => null);

/**
 * Whether a boot that has sent these events is sure not to be in the user's code. They can be trusted, since the first
 * stage is announced before any of that code starts, and Java's mode before that.
 */
export function isOnlyReading(files: readonly WorkspaceFile[], events: Trace): boolean {
  if (hasTypeScript(files)) return false;
  if (!hasJava(files)) return looksLikeProject(files);
  const java = events.find(({ type }) => type === 'java');
  return (java?.type === 'java' && java.mode === 'read') || !events.some(({ type }) => type === 'stage');
}

export function progressOf(events: Trace): { defined: number; wired: number } {
  const count = (wanted: string): number =>
    new Set(events.flatMap(({ type, context, bean }) => (type === wanted ? `${context} ${bean}` : []))).size;
  return { defined: count('defined'), wired: count('create') };
}
