import type { Inspection } from '../core/explain/inspection.ts';
import { unqualified } from '../core/lang/names.ts';
import type { InspectCall } from './arguments.ts';
import { readBaseline, withoutKnown } from './baseline.ts';
import { openPath } from './folder.ts';
import { SecondThread } from './second-thread.ts';
import { problemLine, table } from './terminal.ts';

export async function printInspection(call: InspectCall): Promise<number> {
  const { path, format, failOn } = call;
  const known = call.baseline === undefined ? [] : readBaseline(call.baseline);
  const thread = new SecondThread();
  const opened = openPath(path, { root: call.root, overrides: call.overrides, progress: thread });
  const { inspectOpened, sarifOf } = await import('./inspection.ts');
  const { beans, problems: all } = await inspectOpened(opened.workspace, opened.problems, thread.ahead);
  const problems = withoutKnown(all, known);
  if (format === 'text') printReadably({ beans, problems }, path, all.length - problems.length);
  else console.log(JSON.stringify(format === 'json' ? { beans, problems } : sarifOf(problems, opened.root), null, 2));
  return problems.some(({ severity }) => severity === 'error' || severity === failOn) ? 1 : 0;
}

function printReadably({ beans, problems }: Inspection, path: string, known: number): void {
  const rows = beans.map((bean) => [
    bean.name,
    bean.className === null ? (bean.parent ? `(child of ${bean.parent})` : '') : unqualified(bean.className),
    [bean.scope, bean.lazyInit && 'lazy', bean.abstract && 'abstract'].filter(Boolean).join(', '),
    bean.file ? `${bean.file}:${bean.line}` : '',
    bean.dependencies.join(', '),
  ]);
  if (rows.length > 0) console.log(`${table([['BEAN', 'CLASS', 'SCOPE', 'DECLARED AT', 'DEPENDENCIES'], ...rows])}\n`);
  for (const problem of problems) console.error(problemLine(problem, path));
  const more = known > 0 ? `, and ${known} more in the baseline` : '';
  console.log(`${counted(beans.length, 'bean')}, ${counted(problems.length, 'problem')}${more}.`);
}

function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}
