// What the compiler makes of a workspace, with all of its classes checked. None of its code runs.
import type { JavaUnit } from '../../../core/java/unit.ts';
import type { TextEdit } from '../../../core/lang/source.ts';
import type { Problem } from '../../../core/trace/index.ts';
import { withParsedSources } from '../../../core/workspace/parse-sources.ts';
import { Run } from '../../../core/workspace/run.ts';
import type { Settings, WorkspaceFile } from '../../../core/workspace/types.ts';
import { editedText } from '../../state/text-edits.ts';

export interface Compiled {
  files: WorkspaceFile[];
  settings: Settings;
  run: Run;
  units: JavaUnit[];
  problems: Problem[];
}

export async function compile(files: WorkspaceFile[], settings: Settings): Promise<Compiled> {
  const workspace = await withParsedSources({ files, settings: { ...settings, java: 'run' } });
  const run = new Run(workspace, undefined, true);
  run.enter();
  // A run checks only what it reaches, and javac compiles it all.
  const mistakes = run.java?.program?.check(run.loader.classes()) ?? [];
  const problems = [...new Set([...mistakes, ...(run.java?.problems ?? [])])];
  return { files, settings, run, problems, units: (workspace.parsed ?? []).filter((source) => 'types' in source) };
}

/** Compiles again only if something has changed. */
export async function withFiles(before: Compiled, files: WorkspaceFile[]): Promise<Compiled> {
  const isSame = files.length === before.files.length && files.every((file, at) => file === before.files[at]);
  return isSame ? before : compile(files, before.settings);
}

export function withEdits(before: Compiled, edits: TextEdit[]): Promise<Compiled> {
  const edited = before.files.map((file) => {
    const own = edits.filter(({ range }) => range.file === file.path);
    return own.length > 0 ? { path: file.path, text: editedText(file.text, own) } : file;
  });
  return withFiles(before, edited);
}

export function textAt({ files }: Compiled, path: string): string {
  return files.find((file) => file.path === path)?.text ?? '';
}

export function problemsOf({ problems }: Compiled, code: string): Problem[] {
  return problems.filter((problem) => problem.code === code);
}

/** What javac would refuse. */
export function mistakesOf({ problems }: Compiled): Problem[] {
  return problems.filter(({ code, severity }) => code === 'unreadable-java' || severity === 'error');
}
