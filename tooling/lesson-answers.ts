// What real Spring gave for each lesson's Java, before and after its solution: how it is asked for, and how it is kept.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { WorkspaceFile } from '../core/workspace/types.ts';
import { LessonFault } from '../src/lessons/format/fault.ts';
import { filesInStyle } from '../src/lessons/format/folder.ts';
import { readLesson } from '../src/lessons/format/lesson.ts';
import { solved } from '../src/lessons/format/solution.ts';
import { LESSON_FILE } from '../src/lessons/format/style.ts';
import { visibleFilesIn } from './files.ts';

const START = '=== At the start\n';
const SOLVED = '=== With the solution\n';

const fileOf = (id: string): string => fileURLToPath(new URL(`../conformance/lessons/${id}.txt`, import.meta.url));

/** The lesson's Java at the start, and with its solution. */
export function programsOf(folder: string): WorkspaceFile[][] {
  const all = visibleFilesIn(folder).map((path) => ({ path, text: readFileSync(join(folder, path), 'utf8') }));
  const lesson = readLesson(readFileSync(join(folder, LESSON_FILE), 'utf8'));
  if (lesson instanceof LessonFault) throw lesson;
  const start = filesInStyle(all, 'java');
  const solution = lesson.challenge?.solution;
  return [start, solution ? solved(start, solution) : start];
}

/** `thrown` has the class of what `main` threw, and those of its causes. Their messages are Spring's own words. */
export function answerText(printed: string, thrown: string[]): string {
  return printed + thrown.map((name, at) => `${at === 0 ? '!!! Throws' : '!!! Caused by'} ${name}\n`).join('');
}

export function keepAnswers(id: string, [start, end]: string[]): void {
  mkdirSync(dirname(fileOf(id)), { recursive: true });
  writeFileSync(fileOf(id), START + start + SOLVED + end);
}

export function recordedAnswers(id: string): { start: string; solved: string } {
  const [start, end] = readFileSync(fileOf(id), 'utf8').slice(START.length).split(SOLVED);
  return { start, solved: end };
}
