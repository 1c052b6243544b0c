// One run of a workspace: its classes, its tracer and the containers that it has made.
import { traceCalls, traceCallsOn } from '../aop/index.ts';
import { setFactoryListener, type DefaultListableBeanFactory } from '../beans/index.ts';
import type { YamlUnit } from '../boot/yaml/unit.ts';
import type { Program } from '../typescript/program.ts';
import type { Application } from '../project/builds/applications.ts';
import type { JavaProject } from '../project/index.ts';
import { System } from '../jdk/index.ts';
import { ClassLoader, type Class, type ClassDescriptor, type SourceRange } from '../lang/index.ts';
import { standardStreams, type Output } from '../lang/output.ts';
import type { ErrorSnapshot, NewEvent, ObjectId, Problem, TraceEvent } from '../trace/events.ts';
import { setTracer, Tracer } from '../trace/index.ts';
import { MAX_EVENTS } from '../trace/limits.ts';
import type { WebScopes } from '../web/index.ts';
import { xmlFinder } from './files/entries.ts';
import { classpathRoots } from './files/layout.ts';
import { packs } from './packs.ts';
import {
  DEFAULT_SETTINGS,
  hasJava,
  type SessionOptions,
  type Settings,
  type Workspace,
  type WorkspaceFile,
} from './types.ts';

/** V8 keeps ten frames, and the user's line is often further from where the container throws. */
const STACK_FRAMES = 60;

const SILENCE: Output = { log: () => undefined, error: () => undefined };

/** A program's own contexts are strict, but a class that the boot found missing stays a stand-in. */
class WorkspaceLoader extends ClassLoader {
  readonly #standIns = new Map<string, Class>();

  override loadClass(name: string): Class {
    const type = this.#standIns.get(name) ?? super.loadClass(name);
    if (type.isStandIn()) this.#standIns.set(name, type);
    return type;
  }
}

/** Keeps the beans that the trace shows, so that a command can name one by its number. */
class RunTracer extends Tracer {
  readonly beans = new Map<ObjectId, unknown>();

  constructor(
    listener: (event: TraceEvent) => void,
    private readonly run: Run,
  ) {
    super(listener);
  }

  // V8 takes a function that is assigned to a property to be long-lived, and it would keep a dropped run alive.
  override locate(error: Error): SourceRange | undefined {
    return this.run.java?.program?.locate(error) ?? this.run.typescript?.locate(error);
  }

  override follow(value: unknown, identity: Parameters<Tracer['follow']>[1]): ObjectId | undefined {
    const id = super.follow(value, identity);
    traceCallsOn(value);
    if (id !== undefined && this.beans.size < MAX_EVENTS) this.beans.set(id, value);
    return id;
  }
}

function textsOf(files: WorkspaceFile[]): Map<string, string> {
  return new Map(files.map(({ path, text }) => [path, text]));
}

export class Run {
  /** The one that was entered last. */
  static #current: Run | undefined;

  readonly settings: Settings;
  /** There is none until some workspace or some command has had TypeScript. */
  typescript?: Program;
  /** There is none until some workspace has had Java. */
  readonly java?: JavaProject;
  /** Which of a project's applications this is, where build files tell. */
  readonly application?: Application;
  /** Those of the workspace's files that the application can see. */
  readonly files: WorkspaceFile[];
  readonly loader: ClassLoader;
  /** What is wrong in the source. */
  readonly problems: Problem[];
  readonly tracer: RunTracer | null;
  /** Oldest first. */
  readonly factories: DefaultListableBeanFactory[] = [];
  /** Those of the container that was booted for the user. */
  webScopes?: WebScopes;
  /** What the program gave to `System.exit`. */
  exitStatus?: number;

  constructor(
    readonly workspace: Workspace,
    onEvent: SessionOptions['onEvent'],
    /** False when the workspace is only inspected. */
    private readonly runsCode: boolean,
    /** What the program prints to. */
    readonly console: Output = SILENCE,
  ) {
    this.settings = { ...DEFAULT_SETTINGS, ...workspace.settings };
    this.typescript = packs.typescript?.compile(workspace.files);
    const parsed = workspace.parsed ?? [];
    const units = parsed.filter((source) => 'types' in source);
    this.application = packs.builds?.chooseApplication(textsOf(workspace.files), units, this.settings, xmlFinder);
    this.files = this.#onClassPath(workspace.files, ({ path }) => path);
    const resources = textsOf(this.files);
    const roots = this.#onClassPath(classpathRoots([...resources.keys()]), (root) => root);
    this.loader = new WorkspaceLoader({ resources, roots });
    this.loader.overlay = this.application?.overlay ?? [];
    this.java =
      packs.java &&
      new packs.java.JavaProject(
        this.#onClassPath(parsed, ({ path }) => path),
        new Set(this.typescript?.classes.map(({ name }) => name)),
        runsCode ? this.settings : { ...this.settings, java: 'read' },
        resources,
        this.application,
      );
    packs.spring?.parsedYaml.set(this.loader, this.#yaml);
    for (const descriptor of this.#classes) this.loader.define(descriptor);
    this.java?.link(this.loader);
    this.problems = [...(this.typescript?.problems ?? []), ...(this.java?.problems ?? [])];
    this.tracer = onEvent ? new RunTracer(onEvent, this) : null;
  }

  /** In the order of the class path, so that a module's own files hide those of the modules that it needs. */
  #onClassPath<T>(items: T[], pathOf: (item: T) => string): T[] {
    const { application } = this;
    if (!application) return items;
    const ranked = items.map((item) => ({ item, rank: application.rankOf(pathOf(item)) }));
    return ranked
      .filter(({ rank }) => rank >= 0)
      .sort((a, b) => a.rank - b.rank)
      .map(({ item }) => item);
  }

  get #yaml(): YamlUnit[] {
    const isSeen = (path: string): boolean => this.loader.resources.has(path);
    return this.workspace.parsed?.filter((source) => 'documents' in source).filter(({ path }) => isSeen(path)) ?? [];
  }

  get #classes(): ClassDescriptor[] {
    return [...(this.typescript?.classes ?? []), ...(this.java?.classes ?? [])];
  }

  /** None of the workspace's own code runs, so nothing is risked by going on past a failure. */
  get isOnlyRead(): boolean {
    return this.java?.plan.mode === 'read' && this.java.classes.length > 0 && !this.typescript?.classes.length;
  }

  /** The active profiles are among them, so that they reach a program's own contexts too. */
  get #systemProperties(): Map<string, string> {
    const { systemProperties, profiles } = this.settings;
    const all = new Map(systemProperties);
    return profiles.length > 0 ? all.set('spring.profiles.active', profiles.join(',')) : all;
  }

  /** Makes this the run that the container works for, as a JVM has one class path. */
  enter(): void {
    Run.#current = this;
    ClassLoader.current = this.loader;
    standardStreams.output = this.console;
    setTracer(this.tracer);
    this.java?.program?.enter();
    if ((this.tracer || this.java?.program) && Error.stackTraceLimit < STACK_FRAMES)
      Error.stackTraceLimit = STACK_FRAMES;
    setFactoryListener((factory) => this.factories.push(factory));
  }

  /** Does `work` in this run, and then goes back to the one that was there, whose timers may yet fire. */
  visit<T>(work: () => T): T {
    const before = Run.#current;
    this.enter();
    try {
      return work();
    } finally {
      before?.enter();
    }
  }

  /** Runs every file, and returns `main` if there is one. */
  load(): ReturnType<Program['load']> {
    const main = this.typescript?.load(this.loader, this.console);
    if (this.tracer) traceCalls(this.loader.classes());
    return main;
  }

  /** The value of a command's expression, whose free names are the properties of `names`. */
  evaluate(expression: string, names: object): unknown {
    return (this.typescript ??= packs.typescript!.compile([])).evaluate(expression, names);
  }

  /** Sets the system properties, and starts the trace with the classes and with what is wrong in their source. */
  begin(): void {
    for (const [key, value] of this.#systemProperties) System.setProperty(key, value);
    const madeByMain = this.typescript?.main?.makes;
    this.tracer?.emit({ type: 'classes', classes: this.#classes, runnable: this.runsCode, madeByMain });
    if (this.java && hasJava(this.workspace.files)) {
      const { mode, reason, main } = this.java.plan;
      const started = this.application?.name ?? this.java.bootApplication;
      const project = packs.java!.whereaboutsOf(this.workspace.parsed ?? [], this.#classes, started, this.application);
      this.tracer?.emit({ type: 'java', mode, reason, mains: this.java.choices, main: main?.name, project });
    }
    for (const { severity, ...diagnosis } of this.problems) this.tracer?.problem(severity, diagnosis);
    for (const { failure } of this.#yaml) if (failure) this.tracer?.problem('warning', failure);
  }

  /** Does `work` in a span. What it throws goes into the trace, and is returned as the trace has it. */
  attempt(event: NewEvent, work: () => unknown): ErrorSnapshot | undefined {
    const span = this.tracer?.begin(event);
    try {
      work();
      this.tracer?.end(span);
      return undefined;
    } catch (error) {
      this.tracer?.fail(span, error);
      return this.tracer?.error(error);
    }
  }

  /** For work that may give a promise, whose value is the result of the span. Says whether it went well. */
  async attemptAsync(event: NewEvent, work: () => unknown): Promise<boolean> {
    const span = this.tracer?.begin(event);
    try {
      const given = work();
      const result: unknown = given instanceof Promise ? await given : given;
      this.tracer?.end(span, this.tracer.value(result));
      return true;
    } catch (error) {
      this.tracer?.fail(span, error);
      return false;
    }
  }
}
