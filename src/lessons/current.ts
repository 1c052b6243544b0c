// The lesson of the open workspace, if it has one.
import type { WorkspaceFile } from '../../core/workspace/types.ts';
import { showPane, useWorkspace, waitToRunWhile, type Origin, type WorkspaceState } from '../state/index.ts';
import { LessonFault } from './format/fault.ts';
import { readLesson, type Lesson } from './format/lesson.ts';
import { LESSON_FILE } from './format/style.ts';
import { useProgress } from './progress.ts';

/** The files as they were when the lesson was opened, or as its author has made them since. */
let startingFiles: WorkspaceFile[] = [];

export function lessonText(files: readonly WorkspaceFile[]): string | undefined {
  return files.find(({ path }) => path === LESSON_FILE)?.text;
}

export function editsLesson({ files, hidesLesson }: WorkspaceState): boolean {
  return !hidesLesson && lessonText(files) !== undefined;
}

export function filesAtStart(): WorkspaceFile[] {
  return startingFiles;
}

/** A lesson of the course goes by its name, and any other by what it says. */
export function progressKey({ kind, id }: Origin, { title, prediction }: Lesson): string {
  return kind === 'lesson' && id ? id : `${title}\n${prediction?.question}`;
}

/** Call it before the first workspace is opened. */
export function followLessons(): void {
  waitToRunWhile(awaitsPrediction);
  useWorkspace.subscribe(({ opened, files, hidesLesson }, before) => {
    if (lessonText(files) === undefined) return;
    if (opened !== before.opened) showPane(hidesLesson ? 'side' : 'code');
    if (opened !== before.opened || (!hidesLesson && files !== before.files)) startingFiles = files;
  });
}

function awaitsPrediction(): boolean {
  const { origin, files, hidesLesson } = useWorkspace.getState();
  const text = hidesLesson ? lessonText(files) : undefined;
  const lesson = text === undefined ? undefined : readLesson(text);
  if (!lesson || lesson instanceof LessonFault || !lesson.prediction) return false;
  return useProgress.getState().lessons[progressKey(origin, lesson)]?.predicted === undefined;
}
