// The workspace's Java as one file sees it, checked as far as it is asked about. Nothing is emitted, so none of it can run.
import '../../jdk/java/index.ts';
import '../../java/spring/extras/index.ts';
import { Checker } from '../../java/checking/compilation.ts';
import type { Meaning } from '../../java/checking/meanings.ts';
import type { Scope } from '../../java/checking/scope.ts';
import type { Place } from '../../java/code.ts';
import { Constants } from '../../java/constants.ts';
import { describeClass } from '../../java/describe.ts';
import { findingsFor } from '../../java/findings.ts';
import { Names, type Declaration } from '../../java/names.ts';
import type { JavaUnit } from '../../java/unit.ts';
import { groupBy } from '../../lang/groups.ts';
import { ClassLoader, type Class, type ClassDescriptor, type SourceRange } from '../../lang/index.ts';
import { moduleOf } from '../../lang/paths.ts';
import { SourceText } from '../../lang/source-text.ts';
import type { Problem } from '../../trace/index.ts';
import { withNamedPackages } from '../missing-packages.ts';
import { seenFrom } from '../modules.ts';
import { standInFor } from '../project.ts';
import { checkArguments, salvage } from './salvage.ts';

export interface Note<M extends Meaning = Meaning> {
  at: Place;
  meaning: M;
  scope: Scope;
  /** How many times the code around it was abandoned and tried again, each time with less known. */
  retries: number;
}

/** Describes a class when it is first named, so that a key press in a large project pays for few. */
class LazyLoader extends ClassLoader {
  readonly #tried = new Set<string>();

  constructor(private readonly describe: (name: string) => ClassDescriptor | undefined) {
    super();
  }

  #load(name: string): void {
    const descriptor = this.#tried.has(name) ? undefined : this.describe(name);
    if (descriptor) this.define(descriptor);
  }

  override define(descriptor: ClassDescriptor): Class {
    this.#tried.add(descriptor.name);
    return super.define(descriptor);
  }

  override find(name: string): Class | null {
    this.#load(name);
    return super.find(name);
  }

  override resolve(name: string): Class {
    this.#load(name);
    return super.resolve(name);
  }
}

export class Analysis {
  readonly names: Names;
  readonly loader: ClassLoader;
  readonly units: ReadonlyMap<string, JavaUnit>;
  readonly #checker: Checker;
  readonly #declared: Map<string, Declaration[]>;
  readonly #notes = new Map<string, Note[]>();
  readonly #checked = new Set<string>();
  readonly #salvaged = new WeakSet<object>();
  readonly #sources = new Map<string, SourceText>();
  #retries = 0;

  /** `own` hides a namesake in any other file. `others` are the workspace's classes in TypeScript. */
  constructor(
    own: JavaUnit,
    rest: readonly JavaUnit[],
    readonly others: readonly ClassDescriptor[],
    readonly texts: ReadonlyMap<string, string>,
  ) {
    const units = seenFrom(moduleOf(own.path), withNamedPackages([own, ...rest], texts).units);
    const given = new Map(others.map((each) => [each.name, each]));
    const otherNames = new Set(given.keys());
    const names = (this.names = new Names(units, otherNames, texts, findingsFor(units, otherNames, texts)));
    const constants = new Constants(names);
    const describe = (declaration: Declaration): ClassDescriptor => describeClass(declaration, names, constants, true);
    const unreadable = standInsFor(units);
    this.units = new Map(units.map((unit) => [unit.path, unit]));
    this.#declared = groupBy([...names.declarations.values()], ({ unit }) => unit.path);
    this.loader = new LazyLoader((name) => {
      const declaration = names.declarations.get(name);
      return declaration ? describe(declaration) : (given.get(name) ?? unreadable.get(name));
    });
    const define = (declaration: Declaration): Class => this.loader.define(describe(declaration));
    this.#checker = new Checker(names, this.loader, define, this.#observe);
  }

  readonly #observe = (at: Place, meaning: Meaning, scope: Scope): void => {
    if (meaning.kind === 'abandoned') {
      this.#retries++;
      salvage(meaning.code, scope, this.#salvaged);
      this.#retries--;
      return;
    }
    const { path } = scope.owner.declaration.unit;
    if (!this.#notes.has(path)) this.#notes.set(path, []);
    this.#notes.get(path)!.push({ at, meaning, scope, retries: this.#retries });
    if (meaning.kind === 'class') checkArguments(this.source(path), at, scope);
  };

  source(path: string): SourceText {
    if (!this.#sources.has(path)) this.#sources.set(path, new SourceText(path, this.texts.get(path) ?? ''));
    return this.#sources.get(path)!;
  }

  /** Those that are declared in its code are among them. */
  classesIn(path: string): Class[] {
    this.#check(path);
    const declarations = [...this.names.declarations.values()].filter(({ unit }) => unit.path === path);
    return declarations.map(({ name }) => this.loader.resolve(name));
  }

  /** Of those for one place, the surest is last. */
  notesIn(path: string): Note[] {
    this.#check(path);
    return (this.#notes.get(path) ?? []).sort((a, b) => b.retries - a.retries);
  }

  /** The last note of that kind whose place starts where the range does. */
  noteAt<K extends Meaning['kind']>(
    { file, line, column }: SourceRange,
    kind: K,
  ): Note<Meaning & { kind: K }> | undefined {
    const isMeant = (note: Note): note is Note<Meaning & { kind: K }> =>
      note.meaning.kind === kind && note.at[0] === line && note.at[1] === column;
    return this.notesIn(file).findLast(isMeant);
  }

  problemsOf(type: Class): Problem[] {
    return this.#checker.problemsOf(type);
  }

  /** What a name means at the top of a file's first class. */
  classNamed(written: string, path: string, isAnnotation: boolean = false): Class | undefined {
    const [first] = this.#declared.get(path) ?? [];
    const name = first ? this.names.find(written, first, { isAnnotation }) : written;
    return (name && this.loader.find(name)) || undefined;
  }

  #check(path: string): void {
    if (this.#checked.has(path)) return;
    this.#checked.add(path);
    for (const { name } of this.#declared.get(path) ?? []) this.#checker.check(this.loader.resolve(name));
  }
}

function standInsFor(units: readonly JavaUnit[]): Map<string, ClassDescriptor> {
  return new Map(units.flatMap(standInFor).map((each) => [each.name, each]));
}
