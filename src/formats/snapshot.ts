// A workspace and what was seen of it. Links, link files and drafts all hold one.
import type { Command, Settings, WorkspaceFile } from '../../core/workspace/types.ts';
import type { BottomTab, Selection } from '../state/view.ts';
import type { Landmark } from './landmark.ts';

export const SNAPSHOT = { format: 'beanscope-workspace', version: 1 } as const;
export const VIEW = { format: 'beanscope-view', version: 1 } as const;
export const MAX_COMMANDS = 1000;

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
}

export interface Content {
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
  if (a.files.length !== b.files.length || JSON.stringify(a.settings) !== JSON.stringify(b.settings)) return false;
  if (a.files === b.files) return true;
  const texts = new Map(a.files.map(({ path, text }) => [path, text]));
  return b.files.every(({ path, text }) => texts.get(path) === text);
}
