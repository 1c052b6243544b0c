// How far the reader has got. It is kept in the browser for the course, and until the page closes for other lessons.
import { create } from 'zustand';
import { storage } from '../state/storage.ts';
import { STYLES, type Style } from './format/style.ts';

interface LessonProgress {
  /** The place of the choice that was made. */
  predicted?: number | 'skipped';
  solved?: true;
}

interface Progress {
  /** The style that was last chosen. */
  style: Style;
  lessons: Record<string, LessonProgress | undefined>;
}

const KEY = 'lessons';
const VERSION = 1;
const COURSE_ID = /^[a-z0-9-]+$/;

/** What cannot be read counts as not yet done. */
export function parseProgress(text: string | null): Progress {
  const { version, style, lessons } = objectIn(text);
  if (version !== VERSION) return { style: 'java', lessons: {} };
  const entries = Object.entries(Object(lessons) as object).map(([id, saved]): [string, LessonProgress] => {
    const { predicted, solved } = Object(saved) as Record<string, unknown>;
    const isChoice = typeof predicted === 'number' || predicted === 'skipped';
    return [id, { ...(isChoice && { predicted }), ...(solved === true && { solved }) }];
  });
  return { style: STYLES.find((each) => each === style) ?? 'java', lessons: Object.fromEntries(entries) };
}

export const useProgress = create<Progress>(() => parseProgress(storage.getItem(KEY)));

export function noteProgress(key: string, change: LessonProgress): void {
  const { lessons } = useProgress.getState();
  save({ lessons: { ...lessons, [key]: { ...lessons[key], ...change } } });
}

export function preferStyle(style: Style): void {
  save({ style });
}

export function replaceProgress(lessons: Progress['lessons']): void {
  save({ lessons });
}

// Another tab's progress would otherwise be lost at this one's next save.
globalThis.addEventListener?.('storage', ({ key }) => {
  if (!key?.endsWith(`:${KEY}`)) return;
  const others = Object.entries(useProgress.getState().lessons).filter(([id]) => !COURSE_ID.test(id));
  useProgress.setState({ lessons: { ...parseProgress(storage.getItem(KEY)).lessons, ...Object.fromEntries(others) } });
});

function save(change: Partial<Progress>): void {
  useProgress.setState(change);
  // What a later version wrote is left for that version.
  if (Number(objectIn(storage.getItem(KEY)).version) > VERSION) return;
  const { style, lessons } = useProgress.getState();
  const kept = Object.entries(lessons).filter(([id]) => COURSE_ID.test(id));
  storage.setItem(KEY, JSON.stringify({ version: VERSION, style, lessons: Object.fromEntries(kept) }));
}

function objectIn(text: string | null): Record<string, unknown> {
  try {
    return Object(JSON.parse(text ?? '{}')) as Record<string, unknown>;
  } catch {
    return {};
  }
}
