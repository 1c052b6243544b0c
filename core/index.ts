// The published module `beanscope`: all that a workspace may import, and the ways to run one.
export * from './api/index.ts';
export { inspect } from './explain/inspect.ts';
export type { InspectedBean, InspectedProblem, Inspection } from './explain/inspection.ts';
export type { SourceRange } from './lang/source.ts';
export type { EventOf, Problem, Trace, TraceEvent } from './trace/events.ts';
export { runWorkspace } from './workspace/session.ts';
export type {
  Command,
  PointcutAnswer,
  Session,
  SessionOptions,
  Settings,
  Workspace,
  WorkspaceFile,
} from './workspace/types.ts';
