// What the user is working on.
import { create } from 'zustand';
import type { TextEdit } from '../../core/lang/source.ts';
import { DEFAULT_SETTINGS, type Command, type Settings, type WorkspaceFile } from '../../core/workspace/types.ts';
import type { Additions } from '../formats/snapshot.ts';
import { LESSON_FILE } from '../lessons/format/style.ts';
import { editedText } from './text-edits.ts';

/** Where a workspace came from. `id` means something to whoever opened it. */
export interface Origin {
  kind: 'example' | 'local' | 'link' | 'draft' | 'lesson' | 'import';
  id?: string;
}

export interface WorkspaceState extends Additions {
  /** Counts the workspaces that have been opened. It is 0 before the first. */
  opened: number;
  name: string;
  origin: Origin;
  files: WorkspaceFile[];
  settings: Settings;
  openFile: string | null;
  /** lesson.md has the answers, so a workspace that comes with one hides it until its reader asks to edit it. */
  hidesLesson: boolean;
  /** It was a real project when it was opened, so the screen is laid out for one. An edit does not change that. */
  isProject: boolean;
  /** The one thing to try first. */
  suggestion: { label: string; hint: string; command: Command } | null;
}

export const useWorkspace = create<WorkspaceState>(() => ({
  opened: 0,
  name: '',
  origin: { kind: 'example' },
  files: [],
  settings: DEFAULT_SETTINGS,
  openFile: null,
  hidesLesson: false,
  isProject: false,
  suggestion: null,
}));

/** For an action that is offered now and may be taken later: it does nothing once another workspace is open. */
export function inThisWorkspace(action: () => void): () => void {
  const { opened } = useWorkspace.getState();
  return () => void (useWorkspace.getState().opened === opened && action());
}

export function textOf(path: string): string | undefined {
  return useWorkspace.getState().files.find((file) => file.path === path)?.text;
}

export function charactersIn(files: WorkspaceFile[]): number {
  return files.reduce((sum, { text }) => sum + text.length, 0);
}

/** The files that may be listed, searched and opened. */
export function shownFiles({ files, hidesLesson }: Pick<WorkspaceState, 'files' | 'hidesLesson'>): WorkspaceFile[] {
  return hidesLesson ? files.filter(({ path }) => path !== LESSON_FILE) : files;
}

export function showFile(path: string): void {
  if (shownFiles(useWorkspace.getState()).some((file) => file.path === path)) useWorkspace.setState({ openFile: path });
}

export function setFiles(files: WorkspaceFile[], openFile: string | null = useWorkspace.getState().openFile): void {
  useWorkspace.setState(({ hidesLesson }) => ({
    files,
    openFile: fileToShow(shownFiles({ files, hidesLesson }), openFile),
  }));
}

/** Changes a file, or adds it. */
export function writeFile(path: string, text: string): void {
  const { files } = useWorkspace.getState();
  const old = textOf(path);
  if (old === undefined) setFiles([...files, { path, text }]);
  else if (old !== text) setFiles(files.map((file) => (file.path === path ? { path, text } : file)));
}

/** Applies a quick fix. The editor can undo it. */
export function applyEdits(edits: TextEdit[]): void {
  for (const path of new Set(edits.map(({ range }) => range.file))) {
    const own = edits.filter(({ range }) => range.file === path);
    writeFile(path, editedText(textOf(path) ?? '', own));
  }
}

export function changeSettings(change: Partial<Settings>): void {
  useWorkspace.setState(({ settings }) => ({ settings: { ...settings, ...change } }));
}

export function renameWorkspace(name: string): void {
  useWorkspace.setState({ name });
}

export function hasJavaMain({ path, text }: WorkspaceFile): boolean {
  return path.endsWith('.java') && /\bvoid\s+main\s*\(/.test(text);
}

/** The file that is named after a Java class, given by its simple or qualified name. */
export function fileOfClass(files: WorkspaceFile[], name: string): string | undefined {
  const named = (ending: string): string | undefined =>
    files.find(({ path }) => `/${path}`.endsWith(`/${ending}.java`))?.path;
  return named(name.replaceAll('.', '/')) ?? named(name.replace(/.*\./, ''));
}

/** `wanted` if it exists, or else the file that most likely defines the beans. */
export function fileToShow(files: WorkspaceFile[], wanted?: string | null): string | null {
  const likely =
    files.find(({ path }) => path === wanted) ??
    files.find(({ path, text }) => path.endsWith('.xml') && /<(\w+:)?beans[\s>]/.test(text)) ??
    files.find(({ path }) => /(^|\/)main\.ts$/.test(path)) ??
    files.find(hasJavaMain) ??
    files.find(({ path }) => /\.(ts|java)$/.test(path)) ??
    files.at(0);
  return likely?.path ?? null;
}
