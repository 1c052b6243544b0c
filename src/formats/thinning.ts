// A pinned run mostly has the files of its workspace, and a link need not hold them twice.
import type { WorkspaceFile } from '../../core/workspace/types.ts';
import type { Snapshot } from './snapshot.ts';

/** Without a text, it has that of the workspace's file of the same path. */
export type ThinFile = Pick<WorkspaceFile, 'path'> & Partial<WorkspaceFile>;

export function thinned(snapshot: Snapshot): object {
  const { pinned } = snapshot;
  if (!pinned) return snapshot;
  const texts = textsOf(snapshot.files);
  const files = pinned.files.map(({ text, ...file }) => (texts.get(file.path) === text ? file : { ...file, text }));
  return { ...snapshot, pinned: { ...pinned, files } };
}

/** A text that neither has stays undefined. */
export function filled(thin: ThinFile[], files: WorkspaceFile[]): ThinFile[] {
  const texts = textsOf(files);
  return thin.map((file) => ({ ...file, text: file.text ?? texts.get(file.path) }));
}

function textsOf(files: WorkspaceFile[]): Map<string, string> {
  return new Map(files.map(({ path, text }) => [path, text]));
}
