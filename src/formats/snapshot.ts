// A workspace and what was seen of it. Links, link files and drafts all hold one.
import type { Question } from '../../core/explain/questions/model.ts';
import type { Command, Settings, WorkspaceFile } from '../../core/workspace/types.ts';
import type { BottomTab, Selection } from '../state/view.ts';
import type { Landmark } from './landmark.ts';

export const SNAPSHOT = { format: 'beanscope-workspace', version: 2 } as const;
export const VIEW = { format: 'beanscope-view', version: 1 } as const;
export const MAX_COMMANDS = 1000;
export const MAX_STOPS = 100;

export type StoredSelection =
  | Extract<Selection, { kind: 'edge' | 'line' }>
  /** `instance` is the event that first showed the object. */
  | { kind: 'bean'; key: Extract<Selection, { kind: 'bean' }>['key']; instance?: Landmark }
  | { kind: 'event'; at: Landmark };

/** What is left out is as it would be after a plain boot. */
export interface StoredView {
  commands?: Command[];
  step?: Landmark | 'start';
  selection?: StoredSelection;
  openFile?: string;
  tab?: BottomTab;
  infrastructure?: boolean;
  /** Its answer is shown in place of the graph. */
  question?: Question;
}

/** What the author says to the reader. It is all plain text. */
export interface Guide {
  title?: string;
  note?: string;
  tour?: TourStop[];
}

/** A note that is pinned to a step. The view has that step, and the commands that lead to it. */
export interface TourStop {
  text: string;
  view: StoredView;
}

/** What a run came from. It is run again where its trace is needed. */
export interface PinnedRun {
  files: WorkspaceFile[];
  settings?: Partial<Settings>;
  commands?: Command[];
}

export interface Additions {
  guide?: Guide;
  pinned?: PinnedRun;
}

export interface Content extends Additions {
  files: WorkspaceFile[];
  settings?: Partial<Settings>;
}

export interface Snapshot extends Content {
  format: typeof SNAPSHOT.format;
  version: number;
  name: string;
  view?: StoredView;
}

export function isSameContent(a: Content, b: Content): boolean {
  const rest = ({ settings, guide, pinned }: Content): string => JSON.stringify([settings, guide, pinned?.commands]);
  if (a.files.length !== b.files.length || rest(a) !== rest(b)) return false;
  if (a.pinned !== b.pinned && !(a.pinned && b.pinned && isSameContent(a.pinned, b.pinned))) return false;
  if (a.files === b.files) return true;
  const texts = new Map(a.files.map(({ path, text }) => [path, text]));
  return b.files.every(({ path, text }) => texts.get(path) === text);
}
