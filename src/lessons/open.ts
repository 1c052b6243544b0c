// Opens the lessons of the course, by name and by address.
import type { MouseEvent } from 'react';
import { create } from 'zustand';
import { openWorkspace, type Opening } from '../state/index.ts';
import { toast } from '../ui/index.ts';
import { STYLES, type Style } from './format/style.ts';
import { useProgress } from './progress.ts';

/** Whether the list of lessons is open. */
export const useGallery = create<boolean>(() => false);

async function loadLesson(id: string, style: Style): Promise<Opening | undefined> {
  const { courseLesson, openingOf } = await import('./course.ts');
  const entry = courseLesson(id);
  return entry && openingOf(entry, style);
}

export function lessonHash(id: string, style?: Style): string {
  return `#lesson=${encodeURIComponent(id)}${style ? `&style=${style}` : ''}`;
}

/** An address that names no style gets the one that the reader last chose. */
export async function openLessonAt(url: URL): Promise<boolean> {
  const parameters = new URLSearchParams(url.hash.slice(1));
  const id = parameters.get('lesson');
  if (id === null) return false;
  const style = STYLES.find((each) => each === parameters.get('style'));
  const opening = await loadLesson(id, style ?? useProgress.getState().style).catch(() => null);
  if (opening) await openWorkspace(opening);
  else if (opening === null)
    toast('The lessons could not be loaded. Check the connection, and reload.', { tone: 'error' });
  else toast(`There is no lesson named \`${id.slice(0, 60)}\`. Choose one under Lessons.`, { tone: 'error' });
  return Boolean(opening);
}

export async function openLesson(id: string, style?: Style): Promise<void> {
  const url = new URL(lessonHash(id, style), location.href);
  useGallery.setState(false);
  history.pushState(null, '', url);
  await openLessonAt(url);
}

/** For an `<a>`: a plain click opens the lesson here, and any other is the browser's. */
export function linkToLesson(id: string): { href: string; onClick(event: MouseEvent): void } {
  return {
    href: lessonHash(id),
    onClick(event) {
      if (event.ctrlKey || event.metaKey || event.shiftKey) return;
      event.preventDefault();
      void openLesson(id);
    },
  };
}
