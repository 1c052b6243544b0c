// What goes into a run and what can be asked of it. All of it is plain data, so it crosses the sandbox and fits in a link.
import type { JavaUnit } from '../java/unit.ts';
import type { ParsedSource } from '../project/sources.ts';
import type { ClauseVerdict, ContextId, MethodSnapshot, ObjectId, TraceEvent } from '../trace/events.ts';

export interface WorkspaceFile {
  /** From the workspace's root, with forward slashes. */
  path: string;
  text: string;
}

export function hasTypeScript(files: readonly WorkspaceFile[]): boolean {
  return files.some(({ path }) => path.endsWith('.ts'));
}

export function hasJava(files: readonly WorkspaceFile[]): boolean {
  return files.some(({ path }) => path.endsWith('.java'));
}

/** These apply when the workspace is booted for the user. Profiles and system properties reach a `main` too. */
export interface Settings {
  profiles: string[];
  systemProperties: [key: string, value: string][];
  container: 'context' | 'factory';
  /** Spring Boot's defaults: no cycles and no overriding. */
  strict: boolean;
  /** The XML files, or the file of the Spring Boot application, to boot. When empty, those that no other imports. */
  entries: string[];
  /** The Java main class or application to start, by its simple or qualified name. Empty for none. */
  main: string;
  /** Whether Java's bodies run, or only its declarations are read. `auto` runs it unless its beans need a library. */
  java: 'auto' | 'run' | 'read';
}

export const DEFAULT_SETTINGS: Settings = {
  profiles: [],
  systemProperties: [],
  container: 'context',
  strict: false,
  entries: [],
  main: '',
  java: 'auto',
};

export interface Workspace {
  files: WorkspaceFile[];
  settings?: Partial<Settings>;
  /** @internal Its Java and YAML files, which are parsed before a run. */
  parsed?: ParsedSource[];
  /** @internal Parses a command's Java, where the parser is on the same thread as the run. */
  parseJava?(path: string, text: string): JavaUnit;
}

/** What a user does after the boot. Without `context`, it goes to the newest context that is still open. */
export type Command = {
  context?: ContextId;
  /** Its expressions are Java. Without this they are TypeScript, and so is one that only TypeScript can read. */
  language?: 'java';
} & (
  | {
      /** An expression in which beans, the workspace's classes and `context` go by their names. */
      kind: 'evaluate';
      code: string;
    }
  /** Each argument is an expression, as for `evaluate`. `types` names the parameters' types, to pick one of Java's overloads. */
  | { kind: 'call'; bean: string; method: string; args: string[]; types?: string[] }
  | { kind: 'get-bean'; bean: string }
  | { kind: 'destroy'; bean: string; instance: ObjectId }
  | { kind: 'publish'; code: string }
  | { kind: 'begin' | 'end'; scope: 'request' | 'session' }
  /** Moves the virtual clock: by that much, or else to the next task that is due. */
  | { kind: 'advance'; millis?: number }
  | { kind: 'close' }
);

export interface PointcutMatch {
  context: ContextId;
  bean: string;
  method: MethodSnapshot;
  verdict: ClauseVerdict;
}

export type PointcutAnswer = { matches: PointcutMatch[] } | { error: { message: string; column: number } };

export interface SessionOptions {
  /** Without it nothing is traced. */
  onEvent?: (event: TraceEvent) => void;
  /** What the program prints, whether or not it is traced. */
  onOutput?: (text: string, level: 'log' | 'warn' | 'error') => void;
}

/** A workspace that has been run, with its contexts still alive. */
export interface Session {
  /** False after a failed compile, a failed boot or an uncaught exception. */
  readonly succeeded: boolean;
  /** What the program gave to `System.exit`, if it called that. */
  readonly exitStatus?: number;
  /** Appends a `command` span to the trace. What the command throws is in the trace, not thrown. */
  execute(command: Command): Promise<void>;
  /** @internal With its Java, which was parsed elsewhere. */
  execute(command: Command, parsed: JavaUnit | undefined): Promise<void>;
  /** The verdict on every method of every bean, matching or not. It leaves nothing in the trace. */
  matchPointcut(expression: string): PointcutAnswer;
  /** Runs the shutdown hooks, as the end of a JVM would. */
  exit(): Promise<void>;
}
