// The published module `beanscope`: all that a workspace may import, and the ways to run one.
import { inspect as inspectParsed } from './explain/inspect.ts';
import type { Inspection } from './explain/inspection.ts';
import { withParsedSources } from './workspace/parse-sources.ts';
import { runWorkspace as runParsed } from './workspace/session.ts';
import type { Session, SessionOptions, Workspace } from './workspace/types.ts';

export * from './api/index.ts';
export type { InspectedBean, InspectedProblem, Inspection } from './explain/inspection.ts';
export type { SourceRange } from './lang/source.ts';
export type { EventOf, Problem, Trace, TraceEvent } from './trace/events.ts';
export type {
  Command,
  PointcutAnswer,
  Session,
  SessionOptions,
  Settings,
  Workspace,
  WorkspaceFile,
} from './workspace/types.ts';

/**
 * Runs a workspace's `main`, or boots it. Its code runs here, with all the rights of the caller. Calls that overlap
 * take turns, and each run has its own system properties, shutdown hooks and clock.
 */
export async function runWorkspace(workspace: Workspace, options?: SessionOptions): Promise<Session> {
  return runParsed(await withParsedSources(workspace), options);
}

/** Reads a workspace's beans and problems. None of its code runs. */
export async function inspect(workspace: Workspace): Promise<Inspection> {
  return inspectParsed(await withParsedSources(workspace));
}
