// Classes that are written to be beans, and are not.
import type { ClassDescriptor, ElementDescriptor } from '../../../lang/descriptors.ts';
import { groupBy } from '../../../lang/groups.ts';
import { packageOf } from '../../../lang/names.ts';
import type { Problem } from '../../../trace/events.ts';
import { simpleName } from '../classes.ts';
import { annotationAdded } from '../edits/annotations.ts';
import { warning, type Facts } from '../facts.ts';
import { machineryOf } from '../machinery.ts';
import { hasMark, markOn, nameOf } from '../marks.ts';
import { aspectsAtWork } from './aspects.ts';

export const STEREOTYPE =
  /^(Component|Service|Repository|(Rest)?Controller(Advice)?|Configuration|Named|SpringBootApplication)$/;
/** These do their work unasked, so nothing fails when they are left out. */
const ACTIVE =
  /^(Aspect|ConfigurationProperties|Scheduled|(Transactional)?EventListener|Bean|(Request|Get|Post)Mapping)$/;
const PASSIVE = /^(Autowired|Value|PostConstruct|Transactional|Async|Cacheable)$/;
export const FOR_BINDING = 'Add `@ConfigurationPropertiesScan`, or name it in `@EnableConfigurationProperties`.';
const MAX_NAMED = 5;

/** The classes that are beans in some context, or that something may make beans of, with their supertypes. */
export function accountedFor(facts: Facts): Set<string> {
  const { classes, index } = facts;
  const names = [
    ...[...facts.definitions].flatMap((each) => [each.className, facts.classNameOf(each)]),
    ...index.ofType('instantiated').map(({ className }) => className),
    ...index.ofType('classes').flatMap(({ madeByMain = [] }) => madeByMain.map(({ className }) => className)),
    ...classes.all.flatMap((type) => [
      ...(type.makes ?? []).map(({ className }) => className),
      ...(type.methods ?? []).flatMap((each) =>
        markOn(facts, each, /^Bean$/) ? [each.constructs, each.returns.name] : [],
      ),
    ]),
  ];
  return new Set(names.flatMap((name) => (name ? [...classes.supertypesOf(name)] : [])));
}

/** What an annotation or a resource names, a library or another context may make. */
function namedElsewhere({ classes, files }: Facts): Set<string> {
  const attributes = classes.all.flatMap((type) =>
    [type, ...(type.methods ?? []), ...(type.fields ?? [])].flatMap(({ annotations = [] }) =>
      annotations.map((use) => use.attributes),
    ),
  );
  const texts = files.flatMap(({ path, text }) =>
    /\.(xml|factories|imports)$/.test(path) ? text.replace(/<!--[^]*?-->/g, '') : [],
  );
  const given = JSON.stringify(attributes).match(/(?<="class":")[^"]+/g) ?? [];
  return new Set([...given, ...texts.flatMap((text) => text.match(/(?<![\w$])[\w$]+\.[\w.$]+/g) ?? [])]);
}

/** The error of a missing bean tells of its class. */
function isMissed(facts: Facts, className: string): boolean {
  return [...facts.classes.supertypesOf(className)].some((each) => facts.once(missingTypes).has(each));
}

function missingTypes({ index }: Facts): Set<string | undefined> {
  const errors = [...index.ofType('end'), ...index.ofType('tolerated')].flatMap(({ error = [] }) => error);
  return new Set(errors.map(({ diagnosis }) => (diagnosis?.code === 'missing-bean' ? diagnosis.subject : undefined)));
}

/** With several programs in a workspace, what one leaves out is likely to be another's. */
function isOneProgram(facts: Facts): boolean {
  return facts.isWhole && (facts.index.ofType('java')[0]?.mains.length ?? 0) <= 1;
}

export function* classesThatAreNoBeans(facts: Facts): Generator<Problem> {
  const { classes, index } = facts;
  const scans = index.ofType('read').filter(({ what }) => what === 'scan');
  const started = index.ofType('phase').find(({ phase }) => phase === 'singletons');
  if (!facts.isWhole || !started) return;
  // Where beans are declared in XML, a class may be a spare one, for a file that chooses it.
  const isSole = isOneProgram(facts) && !index.ofType('read').some(({ what }) => what === 'xml');
  const leftOut = new Set(index.ofType('left-out').map(({ className }) => className));
  for (const type of classes.all) {
    if (
      type.kind !== 'class' ||
      type.abstract ||
      type.local ||
      leftOut.has(type.name) ||
      markOn(facts, type, STEREOTYPE)
    )
      continue;
    const name = simpleName(type.name);
    const elements = (): ElementDescriptor[] => [type, ...(type.fields ?? []), ...(type.methods ?? [])];
    const find = (names: RegExp): ReturnType<typeof markOn> =>
      markOn(
        facts,
        hasMark(facts, type, names) ? elements().find((each) => markOn(facts, each, names)) : undefined,
        names,
      );
    const above = classes
      .hierarchyOf(type.name)
      .find((each) => each.kind === 'interface' && markOn(facts, each, STEREOTYPE));
    const active = find(ACTIVE);
    const use = active ?? (isPlain(facts, type) ? (find(PASSIVE) ?? markOn(facts, above, STEREOTYPE)) : undefined);
    if (!use || facts.once(accountedFor).has(type.name) || facts.once(namedElsewhere).has(type.name)) continue;
    if (isMissed(facts, type.name)) continue;
    const scan = scans.find((each) => !each.name || type.name.startsWith(`${each.name}.`));
    const isAspect = nameOf(use) === '@Aspect';
    // One that only names pointcuts need not be a bean.
    if (isAspect && (!find(/^(Before|After|Around)/) || facts.once(aspectsAtWork).has(name))) continue;
    const isAwaited = isAspect && facts.once(machineryOf).has(started.context, /AnnotationAware/);
    if (!scan && !(active && isOneProgram(facts))) continue;
    const mark = type.annotations?.[0]?.source;
    const isForBinding = nameOf(use) === '@ConfigurationProperties';
    const problem = warning(scan ?? started, `Declare ${name} as a bean.`, {
      severity: (scan ?? isAwaited) && (active ?? isSole) ? 'warning' : 'info',
      code: 'not-a-bean',
      subject: name,
      message: `${name} is not a bean, so ${nameOf(use)} does nothing: ${above ? `a class does not inherit the annotations of its interface ${simpleName(above.name)}` : 'it is not marked as a component, and nothing declares it'}.`,
      source: elements().some(({ annotations }) => annotations?.includes(use)) ? use.source : type.source,
    });
    if (isForBinding) problem.fix = { title: FOR_BINDING };
    else if (scan)
      problem.fix = {
        title: `Mark ${name} \`@Component\`.`,
        edits: mark && annotationAdded(facts.texts.of(mark.file), mark, 'Component'),
      };
    yield problem;
  }
}

/** A library may make and inject the classes that implement its types, or that carry its annotations. */
function isPlain({ classes }: Facts, type: ClassDescriptor): boolean {
  const isKnown = (name: string): boolean => !!classes.find(name) || /^(java|lombok)\./.test(name);
  return (
    !/Repository\w*Impl$/.test(type.name) &&
    [...classes.supertypesOf(type.name)].every(isKnown) &&
    (type.annotations ?? []).every((use) => isKnown(use.type) || PASSIVE.test(simpleName(use.type)))
  );
}

export function* componentsOutsideScans(facts: Facts): Generator<Problem> {
  const { classes, index } = facts;
  if (!isOneProgram(facts) || !index.ofType('read').some(({ what }) => what === 'scan')) return;
  // A misspelt package is told of by itself.
  if (index.ofType('problem').some(({ problem }) => problem.code === 'empty-scan' && problem.severity === 'warning'))
    return;
  const outside = index.ofType('left-out').filter(({ variant, className = '' }) => {
    if (variant !== 'outside-scan' || facts.once(accountedFor).has(className)) return false;
    return classes.find(className) && !isMissed(facts, className) && !facts.once(namedElsewhere).has(className);
  });
  for (const [folder, events] of groupBy(outside, ({ className }) => packageOf(className!))) {
    const [first, ...others] = new Map(events.map((each) => [each.className, each])).values();
    const names = others.slice(0, MAX_NAMED).map(({ className }) => simpleName(className!));
    const more = others.length > 0 ? ` Nor is ${names.join(' or ')}${others.length > MAX_NAMED ? ', …' : '.'}` : '';
    yield warning(
      first,
      `Add ${folder || 'its package'} to a component scan, or move the class under a package that is scanned.`,
      {
        // Nothing asks for a controller or an aspect, so no error would ever tell.
        severity: events.some(({ className }) => markOn(facts, classes.find(className), /Controller|Aspect/))
          ? 'warning'
          : 'info',
        code: 'not-a-bean',
        bean: undefined,
        subject: first.className,
        message: `${first.reason} So it is not a bean.${more}`,
        source: classes.find(first.className)!.source,
        related: [{ message: 'The scan.', source: first.source }],
      },
    );
  }
}
