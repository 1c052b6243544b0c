// An error means that Spring fails whatever the unseen code does. This knows what that code can do, and what it cannot.
import { classesIn, isComponent } from '../annotations/index.ts';
import type { DefaultListableBeanFactory, DependencyDescriptor, Doubt, Judge, Request } from '../beans/index.ts';
import {
  didYouMean,
  nearestName,
  type Class,
  type ClassLoader,
  type Diagnosis,
  type SourceRange,
} from '../lang/index.ts';
import { addToGroup } from '../lang/groups.ts';
import { decapitalize, unqualified } from '../lang/names.ts';
import { filenameOf } from '../lang/paths.ts';
import { tracer } from '../trace/index.ts';
import { SPRING_DATA } from './generated-beans.ts';
import { NEVER_SUPPLIED, WITHOUT_STEREOTYPES } from './libraries.ts';

/** Code that is handed the container while it is set up. */
const SHAPES_CONTAINER =
  /\b(BeanFactoryPostProcessor|BeanDefinitionRegistryPostProcessor|PropertyEditorRegistrar|ApplicationContextInitializer|SpringApplicationBuilder|addInitializers)\b/;

/** Such code excuses only the failures that the calls in its source could prevent. */
const POWERS: { calls: RegExp; prevents: (failure: Diagnosis) => boolean; may: string; severity: Doubt['severity'] }[] =
  [
    {
      calls: /\.(register(Singleton|BeanDefinition|Bean|Alias)|scan|loadBeanDefinitions)\(/,
      prevents: ({ code }) => code === 'missing-bean',
      may: 'register it',
      severity: 'warning',
    },
    {
      calls: /\.(setPrimary|setAutowireCandidate|removeBeanDefinition)\(/,
      prevents: ({ code }) => code === 'ambiguous-bean',
      may: 'settle the choice',
      severity: 'warning',
    },
    {
      calls: /\.registerCustomEditor\(/,
      prevents: ({ variant }) => variant === 'unconvertible-text',
      may: 'convert the text',
      severity: 'info',
    },
  ];

const SEARCHES = /\.(scan|loadBeanDefinitions|findCandidateComponents|forName|loadClass)\(/;
const SETS_PARENT = /\.(setParent|parent)\(/;
const COMMENTS = /\/\*[^]*?\*\/|^\s*\/\/.*/gm;

function isAboutArguments({ code, point, variant }: Diagnosis): boolean {
  return code === 'no-matching-constructor' || variant === 'needs-arguments' || point?.kind === 'parameter';
}

interface Shaper {
  name: string;
  text: string;
  source?: SourceRange;
}

/** An XML file, and the texts between its quotes. */
type Quoted = [path: string, texts: Set<string>];

export class ProjectJudge implements Judge {
  #quoted?: Quoted[];
  #shapers?: Shaper[];
  #bySupertype?: Map<Class, Class[]>;

  /** `hasOtherStarters` says that the build has starters which are not Spring Boot's own. */
  constructor(
    private readonly factory: DefaultListableBeanFactory,
    private readonly hasOtherStarters: boolean,
    /** The context is that of a file which nothing is known to read. */
    private readonly isStray: boolean,
  ) {}

  doubt(failure: Diagnosis, bean: string | undefined, request: Request | undefined): Doubt | undefined {
    if (this.isStray) return { severity: 'info', because: 'Nothing here is known to read this file.' };
    const definition = this.factory.spi.findDefinition(bean ?? '');
    if (definition?.options.isAssumed)
      return { severity: 'info', because: `${bean} has a condition that cannot be decided here, so it may not exist.` };
    const isUnasked = request?.cause.kind === 'eager' && definition?.isPrototype();
    if (isUnasked && isAboutArguments(failure))
      return { severity: 'warning', because: 'It is a prototype, so getBean may be given its arguments.' };
    if (failure.code === 'missing-resource') return this.#byDeployment(failure);
    if (failure.code === 'missing-bean' && failure.subject)
      return (
        this.#inParent(failure.subject) ??
        this.#byLibraryAnnotation(failure.subject) ??
        this.#byUnknownResult(failure.subject) ??
        this.#byOwnCode(failure)
      );
    return (failure.code === 'ambiguous-bean' ? this.#byName(failure) : undefined) ?? this.#byOwnCode(failure);
  }

  assumed(point: DependencyDescriptor, bean: string, rejected: string[]): void {
    const suspicion = this.#misspelling(point, rejected) ?? this.#unlikelyType(point.type.raw);
    if (!suspicion) return;
    const diagnosis = { code: 'missing-bean', source: point.element?.source, ...suspicion };
    tracer?.problem('warning', diagnosis, { context: this.factory.spi.contextId, bean });
  }

  /** A repository is missing only where Spring Data has been turned off. */
  guessed(point: DependencyDescriptor, bean: string, candidates: string[]): void {
    const likely = candidates.filter((name) => {
      const definition = this.factory.spi.findMergedDefinition(name);
      return !definition?.options.isAssumed || definition.origin === SPRING_DATA;
    });
    if (likely.length < 2) return;
    const diagnosis = {
      code: 'ambiguous-bean',
      message: `One ${point.type} is needed, but ${likely.length} beans fit, unless Spring Data is turned off: ${likely.join(', ')}.`,
      source: point.element?.source,
      fix: { title: 'Mark one of them @Primary, or name one with @Qualifier.' },
    };
    tracer?.problem('warning', diagnosis, { context: this.factory.spi.contextId, bean });
  }

  #misspelling(point: DependencyDescriptor, rejected: string[]): Omit<Diagnosis, 'code'> | undefined {
    const subject = this.factory.spi.autowireCandidateResolver?.suggestedName(point);
    const nearest = subject && nearestName(subject, rejected);
    if (!nearest) return undefined;
    const message = `No ${point.type} has the qualifier '${subject}', unless a library defines one.`;
    return { subject, message, fix: didYouMean(nearest) };
  }

  #unlikelyType(type: Class): Omit<Diagnosis, 'code'> | undefined {
    const [subject, name] = [type.getName(), type.getSimpleName()];
    const fix = { title: `Define a bean that is a ${name}.` };
    if (type.descriptor.origin === 'java' && this.#implementations(type).length > 0 && !this.#hasUnreadableFile())
      return {
        subject,
        message: `There is no bean of type ${name}, unless code that does not run here registers one.`,
        fix,
      };
    if (!NEVER_SUPPLIED.includes(subject) || this.hasOtherStarters || this.factory.spi.unseen.mayAddAnyBean)
      return undefined;
    // The supertypes of a library's class are unknown, but its name tells.
    const kind = name.replace('BCrypt', '');
    const isDefined = this.factory.spi
      .definitions()
      .some(([, { className, options }]) =>
        `${className} ${options.factoryMethods?.[0]?.getReturnType().getName()}`.includes(kind),
      );
    return isDefined || this.factory.getParentBeanFactory()
      ? undefined
      : { subject, message: `There is no bean of type ${name}, and Spring Boot's starters define none.`, fix };
  }

  #hasUnreadableFile(): boolean {
    return this.#loader.classes().some((type) => type.isStandIn());
  }

  #byOwnCode(failure: Diagnosis): Doubt | undefined {
    for (const { calls, prevents, may, severity } of POWERS) {
      const isAble = ({ text }: Shaper): boolean => calls.test(text) && this.#couldMean(text, failure);
      const shaper = prevents(failure) && this.#unrunCode.find(isAble);
      if (shaper) return { severity, because: `The code of ${shaper.name} does not run here, and may ${may}.` };
    }
    return undefined;
  }

  /** Code can compute a name. To register one of the project's classes, it has to name that class or search for it. */
  #couldMean(code: string, { code: kind, subject = '', fix }: Diagnosis): boolean {
    if (kind !== 'missing-bean') return true;
    const type = this.#loader.find(subject);
    if (!type) return code.includes(`"${subject}"`) || fix?.meant === undefined;
    return (
      SEARCHES.test(code) || [type, ...this.#implementations(type)].some((each) => code.includes(each.getSimpleName()))
    );
  }

  /** A file that comes in a copy for each environment is put in place by the build or by the deployment. */
  #byDeployment({ subject = '' }: Diagnosis): Doubt | undefined {
    const name = filenameOf(subject.replace(/^classpath\*?:/, ''));
    const copies = [...this.#loader.resources.keys()].filter((path) => filenameOf(path) === name);
    if (copies.length < 2) return undefined;
    return {
      severity: 'warning',
      because: `There are ${copies.length} of that name in other folders, and the deployment may put one in its place.`,
    };
  }

  /** A parent context that code makes has what the XML files and the components outside this one define. */
  #inParent(subject: string): Doubt | undefined {
    const shaper = this.#unrunCode.find(({ text }) => SETS_PARENT.test(text));
    if (!shaper) return undefined;
    const type = this.#loader.find(subject);
    const classes = type ? this.#implementations(type) : [];
    const names = [subject, ...classes.map((each) => each.getName())];
    const xml = this.#quotedInXml.find(([, quoted]) => names.some((name) => quoted.has(name)));
    const home = xml?.[0] ?? classes.find(isComponent)?.getSimpleName();
    if (!home) return undefined;
    return {
      severity: 'info',
      because: `${shaper.name} sets a parent context, which may get it from ${home}.`,
      source: shaper.source,
    };
  }

  #byLibraryAnnotation(subject: string): Doubt | undefined {
    const type = this.#loader.find(subject);
    const named = (each: Class): boolean => decapitalize(each.getSimpleName()) === subject;
    for (const each of type ? this.#implementations(type) : classesIn(this.#loader, '').filter(named)) {
      const use = each.descriptor.annotations?.find(
        ({ type: name }) => name.includes('.') && !this.#loader.find(name) && !WITHOUT_STEREOTYPES.test(name),
      );
      if (!use || isComponent(each)) continue;
      const because = `${each.getSimpleName()} has a library's @${unqualified(use.type)}, which may make it a bean.`;
      return { severity: 'warning', because };
    }
    return undefined;
  }

  /** Once Spring has made a bean it knows its real class, which may be narrower than what its method declares. */
  #byUnknownResult(subject: string): Doubt | undefined {
    const type = this.#loader.find(subject);
    for (const [name, { options }] of type ? this.factory.spi.definitions() : []) {
      const method = options.factoryMethods?.[0];
      if (!method?.source || method.descriptor.constructs || !this.factory.containsSingleton(name)) continue;
      const declared = method.getReturnType();
      if (declared === type || !declared.isAssignableFrom(type!)) continue;
      const because = `${name} has been created by then, and the ${declared.getSimpleName()} that ${method.getName()}() returns may be one.`;
      return { severity: 'warning', because, source: method.source };
    }
    return undefined;
  }

  /** A bean that configuration refers to, and that no file defines, wins where the point has its name. */
  #byName({ point }: Diagnosis): Doubt | undefined {
    const { unseen } = this.factory.spi;
    const name = point?.name;
    if (!name || !unseen.scan || this.factory.containsBeanDefinition(name)) return undefined;
    const isReferredTo = [...this.#loader.resources].some(
      ([path, text]) =>
        path.endsWith('.xml') && [`ref="${name}"`, `bean="${name}"`].some((each) => text.includes(each)),
    );
    if (!isReferredTo) return undefined;
    return {
      severity: 'info',
      because: `A bean named ${name} is assumed to come from ${unseen.scan.description}, and would win.`,
    };
  }

  get #loader(): ClassLoader {
    return this.factory.getBeanClassLoader();
  }

  #implementations(type: Class): Class[] {
    if (!this.#bySupertype) {
      this.#bySupertype = new Map();
      for (const each of classesIn(this.#loader, ''))
        if (!each.isInterface() && !each.isAbstract())
          for (const supertype of new Set([each, ...each.supertypes()])) addToGroup(this.#bySupertype, supertype, each);
    }
    return this.#bySupertype.get(type) ?? [];
  }

  get #quotedInXml(): Quoted[] {
    return (this.#quoted ??= [...this.#loader.resources]
      .filter(([path]) => path.endsWith('.xml'))
      .map(([path, text]) => [path, new Set(text.split('"'))]));
  }

  get #unrunCode(): Shaper[] {
    const loader = this.#loader;
    return (this.#shapers ??= loader.classes().flatMap((type) => {
      const isOutermost = type.isHollow() && !type.getName().includes('$');
      const text = (isOutermost && loader.resources.get(type.source?.file ?? '')) || '';
      return SHAPES_CONTAINER.test(text)
        ? { name: type.getSimpleName(), source: type.source, text: text.replace(COMMENTS, '') }
        : [];
    }));
  }
}
