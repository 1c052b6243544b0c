import type { BeanFactoryPostProcessor, DefaultListableBeanFactory } from '../beans/index.ts';
import type { GenericApplicationContext } from '../context/index.ts';
import type { Class, ClassDescriptor, ClassLoader, Diagnosis } from '../lang/index.ts';
import type { Problem, Startable } from '../trace/index.ts';
import { Constants } from '../java/constants.ts';
import { describeClass } from '../java/describe.ts';
import { findingsFor, type Findings } from '../java/findings.ts';
import type { Application } from './builds/applications.ts';
import { ProjectJudge } from './certainty.ts';
import { registerGeneratedBeans } from './generated-beans.ts';
import { applyJavaxRule } from './javax.ts';
import { mapperImplementation, withLibraryStereotype } from './generated-classes.ts';
import { applyProfiles, profilesInWebXml, type ProfileChoice } from './web-profiles.ts';
import { oneApplication } from './modules.ts';
import { wrongPackages } from './wrong-packages.ts';
import { withNamedPackages } from './missing-packages.ts';
import { aboutMains, planFor, type Plan, type Wishes } from './run-or-read.ts';
import { missingImport } from '../java/missing-imports.ts';
import { nameOfFile, Names, type Declaration } from '../java/names.ts';
import { JavaProgram } from '../java/program.ts';
import { evaluate, type Typed } from '../java/typed/evaluate.ts';
import type { JavaUnit } from '../java/unit.ts';
import type { ParsedSource } from './sources.ts';

/** The Java side of a workspace: its classes, and what the libraries that it uses would do with them. */
export class JavaProject {
  readonly classes: ClassDescriptor[];
  readonly plan: Plan;
  /** There is none for Java that is only read, or before `link`. */
  program?: JavaProgram;
  /** The name of the `@SpringBootApplication` class to boot. */
  readonly bootApplication?: string;
  readonly #rivals: Startable[];
  readonly #units: JavaUnit[];
  readonly #names: Names;
  readonly #constants: Constants;
  readonly #notes: Problem[];
  #mistakes: Problem[] = [];
  #evaluator?: JavaProgram;

  /** `others` names the workspace's TypeScript classes, which Java may use, and which win over a Java class of their name. */
  constructor(
    sources: readonly ParsedSource[],
    others: ReadonlySet<string> = new Set(),
    private readonly wishes: Wishes & { entries: readonly string[] } = { entries: [], main: '', java: 'read' },
    private readonly resources: ReadonlyMap<string, string> = new Map(),
    private readonly application?: Application,
  ) {
    const placed = withNamedPackages(
      sources.filter((source) => 'types' in source),
      resources,
    );
    const {
      units,
      notes,
      chosen,
      others: rivals,
    } = oneApplication(placed.units, wishes.entries, wishes.main, application);
    this.bootApplication = chosen;
    this.#rivals = [...rivals, ...(application?.others ?? [])];
    this.#units = units;
    this.#notes = [...placed.notes, ...(application?.notes ?? []), ...notes];
    const findings = findingsFor(units, others, resources);
    const names = (this.#names = new Names(units, others, resources, findings));
    this.#constants = new Constants(names);
    this.plan = planFor(
      names,
      resources,
      wishes,
      application?.xml && [application.xml.root, ...application.xml.children].flat(),
    );
    const declarations = [...names.declarations.values()].filter(({ name }) => !others.has(name));
    const described = declarations.flatMap((each) => this.#withGenerated(each, findings.get(each.unit)!));
    // Describing a file is what finds its faults, so one that has any is described each time.
    const faulty = new Set([...this.#constants.tooLong.keys()].map(({ file }) => file));
    for (const [unit, { classes }] of findings) if (names.forgiven.has(unit) || faulty.has(unit.path)) classes.clear();
    const javax = applyJavaxRule([...described, ...units.flatMap(standInFor)], resources);
    this.classes = javax.classes;
    this.#notes.push(...javax.notes, ...wrongPackages(this.classes, resources));
  }

  #withGenerated(declaration: Declaration, { classes }: Findings): ClassDescriptor[] {
    if (this.plan.mode === 'run') return [this.#describe(declaration)];
    const type = classes.get(declaration.name) ?? this.#describe(declaration);
    classes.set(declaration.name, type);
    const made = mapperImplementation(type, declaration, this.application?.facts.mapsToComponents ?? false);
    const isNew = made && !this.#names.declarations.has(made.name);
    return [withLibraryStereotype(type, declaration), ...(isNew ? [made] : [])];
  }

  /** What `main` may name: the classes with a main, and the applications of other modules. */
  get choices(): Startable[] {
    const mains = this.plan.mains.map(({ name, type }) => ({ name, source: type.source }));
    const all = new Map([...mains, ...this.#rivals].map((each) => [each.name, each]));
    return [...all.values()].sort((a, b) =>
      a.source.file < b.source.file ? -1 : Number(a.source.file > b.source.file),
    );
  }

  readonly #describe = (declaration: Declaration): ClassDescriptor =>
    describeClass(declaration, this.#names, this.#constants, this.plan.mode === 'run');

  /** Gives the classes that `loader` has defined their code, if it is to run, and checks what the program starts from. */
  link(loader: ClassLoader): void {
    const { mode, main, beans } = this.plan;
    if (mode === 'read' || this.#units.length === 0) return;
    const failures = new Map(this.#units.flatMap(({ path, failure }) => (failure ? [[path, failure] as const] : [])));
    this.program = new JavaProgram(this.#names, loader, this.#describe, failures);
    const roots = main ? [main.name] : [...beans.map(({ name }) => name), ...this.#unreadableMains().map(nameOfFile)];
    this.#mistakes = this.program.check(roots.map((name) => loader.resolve(name)));
  }

  /** An expression is compiled even where the files are only read. */
  evaluate(loader: ClassLoader, typed: Typed): unknown {
    this.#evaluator ??= this.program ?? new JavaProgram(this.#names, loader, this.#describe, new Map(), false);
    return evaluate(this.#evaluator, typed);
  }

  /** The files with a syntax error that seem to hold the program. */
  #unreadableMains(): JavaUnit[] {
    const { main } = this.wishes;
    const isMeant = (unit: JavaUnit): boolean =>
      main ? `.${nameOfFile(unit)}`.endsWith(`.${main}`) : this.plan.mains.length === 0;
    return this.#units.filter(
      (unit) => unit.failure && isMeant(unit) && /\bvoid\s+main\s*\(/.test(this.resources.get(unit.path) ?? ''),
    );
  }

  get problems(): Problem[] {
    const { duplicates, forgiven } = this.#names;
    const isFatal = ({ source }: Diagnosis): boolean => this.#mistakes.some((mistake) => mistake.source === source);
    const unreadable = this.#units.flatMap(({ failure }) => (failure && !isFatal(failure) ? failure : []));
    return [
      ...this.#notes,
      ...this.#units.flatMap(({ notes = [] }) => notes),
      ...this.#constants.tooLong.values(),
      ...((this.#unreadableMains().length > 0 && this.program) || this.#namesApplication
        ? []
        : aboutMains(this.plan, this.wishes)),
      ...this.#mistakes,
      ...unreadable.map((failure): Problem => ({ ...failure, severity: 'warning' })),
      ...duplicates.map(([first, second]) => duplicate(first, second)),
      ...[...forgiven].flatMap(([unit, uses]) => [...uses].map(([name, at]) => missingImport(unit, name, at))),
    ];
  }

  /** An application needs no main of its own to be booted. */
  get #namesApplication(): boolean {
    if (this.application?.web?.name === this.wishes.main) return true;
    return this.wishes.main !== '' && `.${this.bootApplication}`.endsWith(`.${this.wishes.main}`);
  }

  /** Whether it may be older than Spring Boot 2.6, which refuses cycles. Without a version, `javax` is the sign. */
  get mayBeOld(): boolean {
    const version = this.application?.facts.boot;
    if (version) return version[0] < 2 || (version[0] === 2 && version[1] < 6);
    const isEnterprise = /^javax\.(persistence|servlet|validation|inject|transaction|annotation\.(Post|Pre|Resource))/;
    return this.#units.some(({ imports }) => imports.some(({ name }) => isEnterprise.test(name)));
  }

  /** Sets a context up as the project's own start-up would. `application` is its Spring Boot application, if it has one. */
  prepare(context: GenericApplicationContext, application: Class | undefined, isStray: boolean = false): void {
    const factory = context.getDefaultListableBeanFactory();
    const environment = context.getEnvironment();
    applyProfiles(environment, [
      ...profilesInWebXml(factory.getBeanClassLoader().resources),
      ...this.#profilesInCode(),
    ]);
    if (this.#units.length === 0) return;
    // A file that could not be read may have declared any bean.
    factory.spi.unseen.mayAddAnyBean ||= this.#units.some(({ failure }) => failure);
    if (this.plan.mode === 'read')
      factory.spi.unseen.judge = new ProjectJudge(factory, this.application?.facts.hasOtherStarters ?? false, isStray);
    context.addBeanFactoryPostProcessor(new LibraryBeans(application));
  }

  #profilesInCode(): ProfileChoice[] {
    const choices: ProfileChoice[] = [];
    for (const scope of this.#names.declarations.values())
      for (const { profileCalls } of scope.type.methods.filter((method) => method.profileCalls))
        for (const { kind, args, source } of profileCalls!) {
          const values = args.map((each) => this.#constants.value(each, scope));
          if (values.every((value) => typeof value === 'string'))
            choices.push({ kind, profiles: values.flatMap((each) => each.split(/\s*,\s*/)), source });
        }
    return choices;
  }
}

/** Adds the beans that libraries would, once the project's own definitions have all been read. */
class LibraryBeans implements BeanFactoryPostProcessor {
  readonly playsLibraries = true;

  constructor(private readonly application: Class | undefined) {}

  postProcessBeanFactory(factory: DefaultListableBeanFactory): void {
    registerGeneratedBeans(factory, this.application);
  }
}

/** The class that a file which could not be read is named after, so that naming it is no second error. */
export function standInFor(unit: JavaUnit): ClassDescriptor[] {
  return unit.failure
    ? [{ name: nameOfFile(unit), kind: 'class', origin: 'stand-in', source: unit.failure.source }]
    : [];
}

function duplicate(first: Declaration, second: Declaration): Problem {
  return {
    severity: 'info',
    code: 'duplicate-class',
    message: `${first.name} is declared in ${first.unit.path} too, and that one is used.`,
    source: second.type.source,
    fix: { title: 'If they belong to different applications, open one module at a time.' },
  };
}
