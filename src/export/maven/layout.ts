// Where Maven wants each file.
import { filenameOf } from '../../../core/lang/paths.ts';
import { classpathRoots } from '../../../core/workspace/files/layout.ts';
import type { WorkspaceFile } from '../../../core/workspace/types.ts';
import { oneClassEach } from './java-text.ts';
import type { Notes } from './notes.ts';
import type { Compiled } from './compiled.ts';

/** What cannot be built is kept in this folder, so that the zip still has all that was typed. */
export const LEFT_OUT = 'left-out/';

const READS_FILES = /FileSystem|\bfile:|\bnew\s+(File|Scanner)|\bPaths?\.(of|get)\b/;

/** The names that a file needs on the class path. The workspace's root is on it too, which code may count on. */
export function classpathNames(path: string, files: WorkspaceFile[]): string[] {
  const root = rootsOf(files).find((each) => path.startsWith(each));
  if (!root) return [path];
  const isNamedWhole = files.some(({ text }) => [`"${path}"`, `classpath:${path}`].some((use) => text.includes(use)));
  return isNamedWhole ? [path.slice(root.length), path] : [path.slice(root.length)];
}

const roots = new WeakMap<WorkspaceFile[], string[]>();

function rootsOf(files: WorkspaceFile[]): string[] {
  if (!roots.has(files)) roots.set(files, classpathRoots(files.map(({ path }) => path)));
  return roots.get(files)!;
}

export function laidOut({ files, units, run }: Compiled, notes: Notes): WorkspaceFile[] {
  const placed = new Map<string, string>();
  const hidden: string[] = [];
  function leaveOut(path: string, text: string): void {
    hidden.push(path);
    placed.set(LEFT_OUT + path, text);
  }
  function place(wanted: string, text: string, from: string): void {
    if ((placed.get(wanted) ?? text) === text) placed.set(wanted, text);
    else leaveOut(from, text);
  }

  const unitAt = new Map(units.map((unit) => [unit.path, unit]));
  const readers = files.filter(({ text }) => READS_FILES.test(text));
  const renamed: string[] = [];
  for (const { path, text } of files) {
    const unit = unitAt.get(path);
    if (unit) {
      const stem = filenameOf(path).replace(/\.java$/i, '');
      const parts = oneClassEach(text, unit, stem);
      if (parts.some(({ name }) => name !== stem)) renamed.push(path);
      for (const part of parts) place(javaPath(unit.packageName, part.name), part.text, path);
    } else if (filenameOf(path) === 'package-info.java') {
      place(javaPath(/^\s*package\s+([^\s;]+)/m.exec(text)?.[1] ?? '', 'package-info'), text, path);
    } else if (filenameOf(path) === 'lombok.config') {
      place('lombok.config', text, path);
    } else {
      for (const name of classpathNames(path, files)) {
        // Of several files with one name, the first on the class path is the one that is read.
        const isFirst = (run.loader.locate(name)[0] ?? path) === path;
        if (isFirst) place(`src/main/resources/${name}`, text, path);
        else leaveOut(path, text);
      }
      if (readers.some((reader) => reader.text.includes(path))) place(path, text, path);
    }
  }
  notes.changed('A file of its own name was given to each class of', renamed);
  notes.warn(`Only one file can have a name, so \`${LEFT_OUT}\` holds`, hidden);
  return [...placed].map(([path, text]) => ({ path, text }));
}

function javaPath(packageName: string, name: string): string {
  return ['src/main/java', ...packageName.split('.').filter(Boolean), `${name}.java`].join('/');
}
