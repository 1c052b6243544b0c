import { create } from 'zustand';
import type { JavaUnit } from '../../core/java/unit.ts';
import { groupBy } from '../../core/lang/groups.ts';
import { SourceCache } from '../../core/project/sources.ts';
import type { ParsedSource } from '../../core/project/sources.ts';
import { javaFileOf } from '../../core/workspace/java-commands.ts';
import type { Command, Workspace, WorkspaceFile } from '../../core/workspace/types.ts';

const BATCH = 10;

/** How many of the files that had to be parsed are done. Both are 0 when nothing is being parsed. */
export const useParsing = create<{ done: number; total: number }>(() => ({ done: 0, total: 0 }));

const cache = new SourceCache();
const START = {
  java: () => new Worker(new URL('./parser.worker.ts', import.meta.url), { type: 'module' }),
  yaml: () => new Worker(new URL('./yaml.worker.ts', import.meta.url), { type: 'module' }),
};
type Language = keyof typeof START;
const workers: Partial<Record<Language, Worker>> = {};
let previous: Promise<unknown> = Promise.resolve();

/** Parses the Java and YAML files that have changed, off the page's thread. It gives up once `isWanted` says no. */
export function withParsedSources(workspace: Workspace, isWanted: () => boolean): Promise<Workspace> {
  const parsed = previous.then(() => parseChanged(workspace.files, isWanted));
  previous = parsed;
  return parsed.then((sources) => ({ ...workspace, parsed: sources }));
}

/** Parses Java that is no part of the workspace, and so stays out of the cache. */
export function parseAside(files: WorkspaceFile[]): Promise<ParsedSource[]> {
  const parsed = previous.then(() => parseInWorker('java', files));
  previous = parsed;
  return parsed.then((sources) => sources ?? []);
}

/** The expression of a command in Java. Every command waits its turn here, so that none overtakes another. */
export function parseCommand(command: Command): Promise<JavaUnit | undefined> {
  const file = javaFileOf(command);
  return file ? parseAside([file]).then(([unit]) => unit as JavaUnit | undefined) : previous.then(() => undefined);
}

async function parseChanged(files: WorkspaceFile[], isWanted: () => boolean): Promise<ParsedSource[]> {
  const missing = cache.missingAmong(files);
  for (let done = 0; done < missing.length && isWanted(); done += BATCH) {
    useParsing.setState({ done, total: missing.length });
    const batch = missing.slice(done, done + BATCH);
    for (const [language, own] of groupBy(batch, ({ path }): Language => (path.endsWith('.java') ? 'java' : 'yaml'))) {
      const results = await parseInWorker(language, own);
      if (!results) return stop(missing.map(unparsed));
      own.forEach((file, index) => cache.add(file, results[index]));
    }
  }
  return stop(cache.resultsFor(files));
}

function stop(sources: ParsedSource[]): ParsedSource[] {
  useParsing.setState({ done: 0, total: 0 });
  return sources;
}

/** Null if the worker could not be loaded. */
function parseInWorker(language: Language, files: WorkspaceFile[]): Promise<ParsedSource[] | null> {
  const current = (workers[language] ??= START[language]());
  return new Promise((resolve) => {
    current.onmessage = ({ data }: MessageEvent<ParsedSource[]>) => resolve(data);
    current.onerror = () => {
      current.terminate();
      delete workers[language];
      resolve(null);
    };
    current.postMessage(files);
  });
}

function unparsed({ path }: WorkspaceFile): ParsedSource {
  const source = { file: path, line: 1, column: 1, endLine: 1, endColumn: 1 };
  const fix = { title: 'Check the connection, and boot again.' };
  const failure = {
    code: 'unreadable-java',
    message: 'The parser could not be loaded, so this file is left out.',
    source,
    fix,
  };
  return { path, packageName: '', imports: [], types: [], failure };
}
