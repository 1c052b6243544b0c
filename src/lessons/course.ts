// The lessons that come with Beanscope. It holds all their files, so it is loaded on demand.
import folders from 'virtual:beanscope-lessons';
import type { WorkspaceFile } from '../../core/workspace/types.ts';
import type { Opening } from '../state/index.ts';
import { CHAPTERS } from './chapters.ts';
import { LessonFault } from './format/fault.ts';
import { filesInStyle, stylesOf } from './format/folder.ts';
import { readLesson, type Lesson } from './format/lesson.ts';
import { LESSON_FILE, type Style } from './format/style.ts';

export interface CourseLesson {
  id: string;
  chapter: string;
  lesson: Lesson;
  /** The files of all its styles. */
  folder: WorkspaceFile[];
  styles: Style[];
}

export const COURSE: CourseLesson[] = CHAPTERS.flatMap(({ title, lessons }) =>
  lessons.map((id) => {
    const folder = folders[id];
    const lesson = readLesson(folder.find(({ path }) => path === LESSON_FILE)!.text);
    if (lesson instanceof LessonFault) throw new Error(`${id}/${LESSON_FILE}:${lesson.line}: ${lesson.message}`);
    return { id, chapter: title, lesson, folder, styles: stylesOf(folder) };
  }),
);

export function courseLesson(id: string | undefined): CourseLesson | undefined {
  return COURSE.find((entry) => entry.id === id);
}

/** The text has its own pane, so its tab comes last. The open file is the Java to change, or that which defines the beans. */
export function openingOf({ id, lesson, folder }: CourseLesson, style: Style): Opening {
  const isText = ({ path }: WorkspaceFile): number => Number(path === LESSON_FILE);
  const files = filesInStyle(folder, style).sort((a, b) => isText(a) - isText(b));
  const changed = lesson.challenge?.solution?.patches.find(({ path }) => path.endsWith('.java'))?.path;
  const openFile =
    files.find(({ path }) => path === changed) ??
    files.find(({ path }) => /(^|\/)(beans\.xml|config\.ts|Config\.java)$/.test(path)) ??
    files.find(({ text }) => text.includes('static void main('));
  return { name: lesson.title, origin: { kind: 'lesson', id }, files, openFile: openFile?.path, bottomTab: lesson.tab };
}

/** Those that have every word, in the course's order. If some have them all in their title or summary, only those. */
export function search(query: string): CourseLesson[] {
  const words = query.toLowerCase().split(/\s+/);
  const having = (textOf: (entry: CourseLesson) => string): CourseLesson[] =>
    COURSE.filter((entry) => words.every((word) => textOf(entry).toLowerCase().includes(word)));
  const headline = having(({ id, chapter, lesson }) => `${id} ${chapter} ${lesson.title} ${lesson.summary}`);
  return headline.length > 0 ? headline : having(({ folder }) => folder.map(({ text }) => text).join('\n'));
}
