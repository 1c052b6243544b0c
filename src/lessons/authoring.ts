// Between writing a lesson and reading it.
import { currentSnapshot, openSnapshot } from '../formats/current.ts';
import { boot, openWorkspace, reopening, reveal, setFiles, useRun, useWorkspace } from '../state/index.ts';
import type { Opening, Origin } from '../state/index.ts';
import { progressKey } from './current.ts';
import type { Lesson } from './format/lesson.ts';
import { LESSON_FILE } from './format/style.ts';
import { noteProgress } from './progress.ts';

/** For each preview, the workspace that it is a copy of. */
const previewed = new WeakMap<Origin, Opening>();

export function editLesson(line: number = 1): void {
  useWorkspace.setState({ hidesLesson: false });
  reveal({ file: LESSON_FILE, line, column: 1, endLine: line, endColumn: 1 }, { focus: true });
  if (useRun.getState().status === 'waiting') void boot();
}

export function stopEditing(): void {
  useWorkspace.setState({ hidesLesson: true });
  // Another file takes the place of the one that is hidden.
  setFiles(useWorkspace.getState().files);
}

/** Opens what a link would, as a copy, so that solving the challenge leaves the author's files unsolved. */
export function preview(lesson: Lesson): void {
  const snapshot = currentSnapshot();
  const origin: Origin = { kind: 'link' };
  previewed.set(origin, reopening());
  noteProgress(progressKey(origin, lesson), { predicted: undefined, solved: undefined });
  void openSnapshot({ ...snapshot, name: `${snapshot.name} (preview)` }, origin);
}

export function isPreview(origin: Origin): boolean {
  return previewed.has(origin);
}

export function leavePreview(): void {
  const original = previewed.get(useWorkspace.getState().origin);
  if (original) void openWorkspace(original);
}
