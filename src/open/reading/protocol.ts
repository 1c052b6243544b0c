import type { WorkspaceFile } from '../../../core/workspace/types.ts';

/** What was given, before any of it is read. */
export interface Listing {
  name: string;
  files: { path: string; file: File }[];
  /** The folders that were not entered, each with its closing slash. */
  skipped: string[];
  notes: string[];
}

/** What was given, as text. */
export interface Arrival {
  name: string;
  files: WorkspaceFile[];
  /** The Spring XML files that no other imports. */
  entries: string[];
  /** Files, and folders of which nothing was kept. */
  leftOut: string[];
  /** Sentences about files that could not be read, or whose encoding was guessed. */
  notes: string[];
}

export type Reply = { share: number } | { arrival: Arrival } | { refusal: string };
