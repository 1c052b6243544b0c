// Events of a run as a whole.
import type { ClassDescriptor, Made } from '../lang/descriptors.ts';
import type { SourceRange } from '../lang/source.ts';
import type { ErrorSnapshot, Problem, ValueSnapshot } from './snapshots.ts';

interface PlacedClass {
  name: string;
  source: SourceRange;
}

/** What `main` may name. A web application goes by the path of its `web.xml`, and a WAR overlay by that of its web folder. */
export interface Startable extends PlacedClass {
  web?: 'web.xml' | 'overlay';
}

export interface Whereabouts {
  /** The class of the application that is booted. */
  application?: PlacedClass;
  /** Those on its class path, by their folders, with what their build files say they need. */
  modules?: { folder: string; needs: string[] }[];
  /** The workspace's classes that are not on its class path. */
  outside?: PlacedClass[];
}

export type RunEvent =
  /** The workspace's own classes. `runnable` is false when their bodies do not run. */
  | { type: 'classes'; classes: ClassDescriptor[]; runnable: boolean; madeByMain?: Made[] }
  /** Follows `classes` when there is Java. `reason` says why it is run or only read, and `main` is the one that starts. */
  | {
      type: 'java';
      mode: 'run' | 'read';
      reason: string;
      mains: Startable[];
      main?: string;
      project?: Whereabouts;
    }
  /** Span. The boot for the user, the program's `main`, or the shutdown hooks after it. */
  | { type: 'stage'; stage: 'boot' | 'main' | 'shutdown-hooks' }
  /** Span. Something that the user did after the boot. `index` is its place among the commands. */
  | { type: 'command'; index: number; label: string }
  /**
   * Span. A task runs on another thread, while the thread of the enclosing span waits. `clock` is the virtual time in
   * milliseconds, and `from` the span that handed it off. It is `resumed` if it only delivers what it ended in.
   */
  | { type: 'thread'; thread: string; clock: number; from?: number; resumed?: boolean }
  /** `logged` is the level of a logger's line, such as `INFO`. Such a line goes to standard error. */
  | { type: 'output'; level: 'log' | 'warn' | 'error'; text: string; logged?: string }
  /** A problem that the code that met it could state whole. Others are read off the trace. */
  | { type: 'problem'; problem: Problem }
  /** An exception that the container caught and went on from: in a destroy callback, or in a survey. */
  | { type: 'tolerated'; error: ErrorSnapshot; isFatal?: true }
  /** Nothing more of this kind is recorded. */
  | { type: 'capped'; what: 'events' | 'output' | 'calls'; limit: number }
  /** Closes a span. Its parent is the span itself. */
  | { type: 'end'; span: number; result?: ValueSnapshot; error?: ErrorSnapshot };
