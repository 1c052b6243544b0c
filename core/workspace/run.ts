// One run of a workspace: its classes, its tracer and its console.
import { compile, type Program } from '../compile/index.ts';
import { ClassLoader } from '../lang/index.ts';
import { setTracer, Tracer, type NewEvent } from '../trace/index.ts';
import { DEFAULT_SETTINGS, type SessionOptions, type Settings, type Workspace } from './types.ts';

export class Run {
  readonly settings: Settings;
  readonly program: Program;
  readonly loader: ClassLoader;
  readonly tracer: Tracer | null;

  constructor(
    readonly workspace: Workspace,
    onEvent: SessionOptions['onEvent'],
  ) {
    this.settings = { ...DEFAULT_SETTINGS, ...workspace.settings };
    this.program = compile(workspace.files);
    this.loader = new ClassLoader({ resources: new Map(workspace.files.map(({ path, text }) => [path, text])) });
    for (const descriptor of this.program.classes) this.loader.define(descriptor);
    this.tracer = onEvent ? new Tracer(onEvent) : null;
    if (this.tracer) this.tracer.locate = (error) => this.program.locate(error);
  }

  /** Makes this the run that the container works for, as a JVM has one class path. */
  enter(): void {
    ClassLoader.current = this.loader;
    setTracer(this.tracer);
  }

  /** Starts the trace with the classes and with what is wrong in their source. */
  announce(runnable: boolean): void {
    this.tracer?.emit({ type: 'classes', classes: this.program.classes, runnable });
    for (const { severity, ...diagnosis } of this.program.problems) this.tracer?.problem(severity, diagnosis);
  }

  /** Does `work` in a span, and says whether it went well. What it throws goes into the trace. */
  attempt(event: NewEvent, work: () => unknown): boolean {
    const span = this.tracer?.begin(event);
    try {
      work();
      this.tracer?.end(span);
      return true;
    } catch (error) {
      this.tracer?.fail(span, error);
      return false;
    }
  }

  /** The same, for work that may give a promise. Its value is the result of the span. */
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
