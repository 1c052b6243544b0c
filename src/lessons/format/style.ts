// A lesson is written once, and read with its code in Java, in XML or in TypeScript.
import type { WorkspaceFile } from '../../../core/workspace/types.ts';

/** In the order in which they are offered. */
export const STYLES = ['java', 'xml', 'ts'] as const;

export type Style = (typeof STYLES)[number];

export const LESSON_FILE = 'lesson.md';

export const isXmlConfig = ({ path }: WorkspaceFile): boolean => path.endsWith('.xml') && !path.includes('META-INF/');

export function hasFile(files: readonly WorkspaceFile[], extension: string): boolean {
  return files.some(({ path }) => path.endsWith(extension));
}

/** Version 1 of lesson.md has no Java style, and its only marks are `{xml}` and `{ts}`. */
export function isVersion1(files: readonly WorkspaceFile[]): boolean {
  const text = files.find(({ path }) => path === LESSON_FILE)?.text ?? '';
  return /^lesson:\W*(\d+)/m.exec(text.trimStart())?.[1] === '1';
}

/** Among TypeScript's classes, XML wins wherever there is some, as it does in the boot. */
export function styleOf(files: readonly WorkspaceFile[]): Style {
  if (hasFile(files, '.java') && !hasFile(files, '.ts') && !isVersion1(files)) return 'java';
  return files.some(isXmlConfig) ? 'xml' : 'ts';
}
