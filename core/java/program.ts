// The Java of a workspace, as code that runs.
import { THREAD_START } from '../jdk/index.ts';
import { javaFrames, type JavaFrame } from '../jdk/java-frames.ts';
import {
  arrayOf,
  Halt,
  STRING,
  type Class,
  type ClassDescriptor,
  type ClassLoader,
  type Diagnosis,
  type SourceRange,
} from '../lang/index.ts';
import { lineRange } from '../lang/source-text.ts';
import { byPlace } from '../lang/source.ts';
import type { Problem } from '../trace/index.ts';
import { Checker } from './checking/compilation.ts';
import { emitClass } from './emitting/classes.ts';
import type { Origin } from './emitting/script.ts';
import { mainMethodOf } from './mains.ts';
import type { Declaration, Names } from './names.ts';
import { RunningClass, type Compile } from './runtime/running-class.ts';
import type { JavaUnit } from './unit.ts';

const FRAME = /java:\/\/\/(\d+):(\d+):\d+/g;

export class JavaProgram {
  readonly #checker: Checker;
  /** By the number in each one's URL. */
  readonly #scripts: { type: Class; file: string; origins: (Origin | undefined)[] }[] = [];
  #added = 0;

  /** `loader` has the classes of `names` defined. `failures` are the syntax errors, by the paths of their files. */
  constructor(
    private readonly names: Names,
    readonly loader: ClassLoader,
    private readonly describe: (declaration: Declaration) => ClassDescriptor,
    private readonly failures: ReadonlyMap<string, Diagnosis>,
    /** Without it the files' classes stay hollow, and only a class that is added runs. */
    private readonly runsFiles: boolean = true,
  ) {
    loader.runsJava = runsFiles;
    for (const type of runsFiles ? loader.classes() : [])
      if (type.descriptor.origin === 'java') new RunningClass(type, this.#compile);
    this.#checker = new Checker(
      names,
      loader,
      (declaration) => new RunningClass(loader.define(describe(declaration)), this.#compile),
    );
  }

  /** Makes this the program whose frames stack traces show. */
  enter(): void {
    javaFrames.of = (error) => this.#framesOf(error);
  }

  /** What is wrong in these classes and in all that their code names. Nothing else can stop the program. */
  check(roots: readonly Class[]): Problem[] {
    const reached = this.runsFiles
      ? this.#checker.checkFrom(roots)
      : roots.map((type) => this.#checker.check(type).type);
    return [...reached].flatMap((type) => this.#problemsOf(type)).sort(byPlace);
  }

  #problemsOf(type: Class): Problem[] {
    const failure = type.isStandIn() && type.source && this.failures.get(type.source.file);
    return failure ? [{ ...failure, severity: 'error' }] : this.#checker.problemsOf(type);
  }

  /** A class that only configuration names is checked when it is loaded. */
  readonly #compile: Compile = (type) => {
    const mistake = this.check([type]).find(({ severity }) => severity === 'error');
    if (mistake) throw new Halt(mistake.message).diagnosed(mistake);
    const checked = this.#checker.check(type);
    const script = { type, file: checked.file, origins: [] as (Origin | undefined)[] };
    const { result, origins } = emitClass(checked, `java:///${this.#scripts.push(script) - 1}`);
    // A typed expression is in no file, so it has no frames.
    if (this.loader.resources.has(checked.file)) script.origins = origins;
    return { methods: [...checked.methods.keys()], emitted: result };
  };

  start(type: Class): void {
    const main = mainMethodOf(type)!;
    type.initialize();
    const instance = main.isStatic() ? null : new type.runtime();
    main.call(instance, ...(main.getParameterCount() > 0 ? [arrayOf(STRING, [])] : []));
  }

  /** Adds a class that is in no file. `make` gives its unit, under the name that it is to have. */
  add(make: (name: string) => JavaUnit): Class {
    const declaration = this.names.declareLate(make(`Typed$${++this.#added}`));
    // Scanning passes over a local class, and tracing over one with no source.
    const type = this.loader.define({ ...this.describe(declaration), local: true, source: undefined });
    new RunningClass(type, this.#compile);
    return type;
  }

  /** The innermost line of Java that an error passed through. */
  locate(error: Error): SourceRange | undefined {
    const [frame] = this.#framesOf(error);
    return frame && lineRange(frame.file!, this.loader.resources.get(frame.file!), frame.line);
  }

  #framesOf(error: Error): JavaFrame[] {
    // The stack starts with the message, which may quote another stack.
    // What lies below the start of a thread belongs to one that waits.
    const [stack] = String(error.stack).replace(String(error.message), '').split(THREAD_START, 1);
    const frames = [...stack.matchAll(FRAME)].flatMap(([, index, line]) => {
      const script = this.#scripts[Number(index)];
      const origin = script?.origins[Number(line)];
      return origin ? { ...origin, type: script.type, className: script.type.getName(), file: script.file } : [];
    });
    // An exception is thrown from where it is made, not from its own constructors.
    const start = frames.findIndex(({ type, method }) => method !== '<init>' || !type.isInstance(error));
    return frames.slice(Math.max(0, start));
  }
}
