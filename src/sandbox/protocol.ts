// What the page and the sandbox say to each other. A reply travels as JSON text, whose size can be told before it is read.
import type { ParsedSource } from '../../core/project/sources.ts';
import type { PackName } from '../../core/workspace/packs.ts';
import type { JavaUnit } from '../../core/java/unit.ts';
import type { Command, PointcutAnswer, Workspace, WorkspaceFile } from '../../core/workspace/types.ts';
import type { Changes } from './changes.ts';

export type { ClassDescriptor } from '../../core/lang/descriptors.ts';
export type { TraceEvent } from '../../core/trace/events.ts';

export type Question =
  | { ask: 'load'; packs: PackName[] }
  /** The workspace is one of ours. */
  | { ask: 'warm-up'; workspace: Workspace }
  | { ask: 'run'; files: Changes<WorkspaceFile>; parsed: Changes<ParsedSource>; settings: Workspace['settings'] }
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
  /** Some of those of the next `classes` event, which are too many for one message. A name stands for one that was sent before. */
  | { say: 'classes'; classes: unknown[] }
  | { say: 'answer'; id: number; answer: Answer }
  | { say: 'need'; chunk: string }
  /** The runtime itself failed. What users' code throws is in the trace. */
  | { say: 'crash'; message: string };
