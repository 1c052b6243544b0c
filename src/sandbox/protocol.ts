// What the page and the sandbox say to each other. A reply travels as JSON text, whose size can be told before it is read.
import type { PackName } from '../../core/workspace/packs.ts';
import type { JavaUnit } from '../../core/java/unit.ts';
import type { Command, PointcutAnswer, Workspace } from '../../core/workspace/types.ts';

export type { TraceEvent } from '../../core/trace/events.ts';

export type Question =
  | { ask: 'load'; packs: PackName[] }
  /** The workspace is one of ours. */
  | { ask: 'warm-up'; workspace: Workspace }
  | { ask: 'run'; workspace: Workspace }
  | { ask: 'execute'; command: Command; parsed?: JavaUnit }
  | { ask: 'match'; expression: string }
  | { ask: 'ping' };

export type Request = Question & { id: number };

/** Code that the sandbox has said it needs. */
export interface Chunk {
  name: string;
  text: string;
}

export interface Answer {
  succeeded?: boolean;
  /** Those that the run needed. */
  packs?: PackName[];
  pointcut?: PointcutAnswer;
}

export type Reply =
  /** `live` promises that the next event will be sent as it happens. Events are checked one by one. */
  | { say: 'events'; events: unknown[]; live: boolean }
  | { say: 'answer'; id: number; answer: Answer }
  | { say: 'need'; chunk: string }
  /** The runtime itself failed. What users' code throws is in the trace. */
  | { say: 'crash'; message: string };
