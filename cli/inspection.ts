// The bulk of `inspect`, which is loaded while the second thread parses.
import { inspect } from '../core/explain/inspect.ts';
import { inspectedProblem, type Inspection } from '../core/explain/inspection.ts';
import type { Problem } from '../core/trace/events.ts';
import { withParsedSources, type Ahead } from '../core/workspace/parse-sources.ts';
import type { Workspace } from '../core/workspace/types.ts';

export { sarifOf } from './sarif.ts';

/** `earlier` are the problems of opening it. */
export async function inspectOpened(workspace: Workspace, earlier: Problem[], ahead: Ahead): Promise<Inspection> {
  const { beans, problems } = inspect(await withParsedSources(workspace, ahead));
  return { beans, problems: [...earlier.map(inspectedProblem), ...problems] };
}
