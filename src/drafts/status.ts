import { create } from 'zustand';

export type Trouble = 'full' | 'blocked';

/** `id` is that of the open workspace's draft, once it has one. `trouble` is why its last change is not saved. */
export const useDraft = create<{ id?: string; trouble?: Trouble }>(() => ({}));

export const TROUBLES: Record<Trouble, string> = {
  full: 'This browser’s storage is full, so your changes are not being saved. Delete some drafts, or save a file.',
  blocked: 'This browser blocks storage for this site, so your changes are not being saved. Save a file to keep them.',
};

export function troubleOf(error: unknown): Trouble {
  return (error as Error | null)?.name === 'QuotaExceededError' ? 'full' : 'blocked';
}
