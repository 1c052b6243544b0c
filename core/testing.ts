// For tests in any folder: runs a workspace that is given as an object.
import { problemsOf } from './explain/problems/index.ts';
import { TraceIndex } from './explain/trace-index.ts';
import type { EventOf, Problem, TraceEvent } from './trace/index.ts';
import { runWorkspace, type Session, type Settings, type Workspace } from './workspace/index.ts';
import { loadPacks } from './workspace/packs.ts';
import { withParsedSources } from './workspace/parse-sources.ts';

// So that a test can survey TypeScript without waiting for anything.
await loadPacks(['typescript']);

/** It keeps up with commands that are executed on its session. */
export interface TestRun {
  session: Session;
  /** What the program printed, at any level. */
  lines: string[];
  trace: TraceEvent[];
  readonly index: TraceIndex;
  readonly problems: Problem[];
  events<T extends TraceEvent['type']>(type: T): EventOf<T>[];
}

export function workspaceOf(files: Record<string, string>, settings?: Partial<Settings>): Workspace {
  return { files: Object.entries(files).map(([path, text]) => ({ path, text })), settings };
}

/** Its contexts stay open: `session.exit()` runs the shutdown hooks. */
export async function runFiles(files: Record<string, string>, settings?: Partial<Settings>): Promise<TestRun> {
  const lines: string[] = [];
  const trace: TraceEvent[] = [];
  const session = await runWorkspace(await withParsedSources(workspaceOf(files, settings)), {
    onEvent: (event) => trace.push(event),
    onOutput: (text) => lines.push(...text.split('\n')),
  });
  return {
    session,
    lines,
    trace,
    get index() {
      return new TraceIndex(trace);
    },
    get problems() {
      return problemsOf(new TraceIndex(trace), workspaceOf(files).files);
    },
    events: (type) => trace.filter((event): event is EventOf<typeof type> => event.type === type),
  };
}
