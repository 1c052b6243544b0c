import { once } from 'node:events';
import { inspectedProblem } from '../core/explain/inspection.ts';
import { problemsOf } from '../core/explain/problems/index.ts';
import { TraceIndex } from '../core/explain/trace-index.ts';
import type { Problem, TraceEvent } from '../core/trace/index.ts';
import { reportUncaught, runWorkspace } from '../core/workspace/index.ts';
import { withParsedSources } from '../core/workspace/parse-sources.ts';
import { UsageError, type Overrides } from './arguments.ts';
import { isFolder, openPath } from './folder.ts';
import { problemLine } from './terminal.ts';

const NEVER_ENDS: Problem = {
  severity: 'error',
  code: 'main-never-ends',
  message: 'main never finished: it awaits a promise that nothing will ever resolve.',
};

export async function run({ path, overrides }: { path: string; overrides?: Overrides }): Promise<number> {
  if (!isFolder(path)) throw new UsageError(`beanscope run takes a folder, and ${path} is a file.`);
  const opened = openPath(path, { overrides });
  const trace: TraceEvent[] = [];
  const printed = new Set<string>();
  function print(problems: Problem[]): void {
    for (const line of problems.map((problem) => problemLine(inspectedProblem(problem), path))) {
      if (!printed.has(line)) console.error(line);
      printed.add(line);
    }
  }

  print(opened.problems);
  if (opened.problems.some(({ severity }) => severity === 'error')) return 1;
  const workspace = await withParsedSources(opened.workspace);
  process.on('uncaughtException', (error) => {
    reportUncaught(error);
    print(problemsOf(new TraceIndex(trace), opened.workspace.files));
    process.exitCode = 1;
  });
  const running = runWorkspace(workspace, {
    onEvent: (event) => trace.push(event),
    onOutput: (text, level) => (level === 'log' ? process.stdout : process.stderr).write(`${text}\n`),
  });
  const session = await Promise.race([running, once(process, 'beforeExit').then(() => undefined)]);
  await session?.exit();
  print([...problemsOf(new TraceIndex(trace), opened.workspace.files), ...(session ? [] : [NEVER_ENDS])]);
  return session?.exitStatus ?? (session?.succeeded ? 0 : 1);
}
