// Code that uses an object before the container has finished it, or that makes one behind the container's back.
import type { ClassDescriptor, Made, OwnUse } from '../../../lang/descriptors.ts';
import { capitalize } from '../../../lang/names.ts';
import type { Problem, TraceEvent } from '../../../trace/events.ts';
import { simpleName } from '../classes.ts';
import { warning, type Facts } from '../facts.ts';
import { adviceMarkOn, adviceOn, INJECTING, markOn, nameOf, ownBeans, proxiesOf } from '../marks.ts';

/** A run that met the null has said why, in its own error. */
function failedFields({ index }: Facts): Set<string | undefined> {
  const errors = index.ofType('end').flatMap(({ error = [] }) => error);
  return new Set(errors.map(({ diagnosis }) => (diagnosis?.code === 'null-field' ? diagnosis.subject : undefined)));
}

export function* usesInConstructors(facts: Facts): Generator<Problem> {
  const { classes, index } = facts;
  const hasUses = ({ uses, constructors }: ClassDescriptor): boolean =>
    !!uses || !!constructors?.some((each) => each.uses);
  for (const event of index.ofType('construct')) {
    const className = facts.classNameOf(event) ?? '';
    const types = classes.hierarchyOf(className);
    if (!types.some(hasUses)) continue;
    const parts = facts.definitionOf(event)?.parts ?? [];
    const methods = classes.methodsOf(className);
    const isHollow = facts.isSurvey || (types[0]?.origin === 'java' && !index.runsJava);
    // What is known is of the constructor that the container would choose by itself.
    const isChosen = event.how === 'constructor' && !parts.some(({ kind }) => kind === 'argument');
    for (const [type, uses] of usesOnTheWay(facts, types[0], isChosen)) {
      const owner = simpleName(type.name);
      for (const { how, name, isSure, source } of uses) {
        const advised = how === 'call' && methods.find((each) => each.name === name && each.visibility !== 'private');
        const mark = advised && adviceMarkOn(facts, advised);
        // Of other advice it is told only where a subclass overrides the method, and so does not see the call.
        const isOverridden = advised && type !== types[0] && types[0].methods?.includes(advised);
        const asking = mark
          ? nameOf(mark)
          : isOverridden && adviceOn(proxiesOf(facts, event), advised)?.advice[0]?.name;
        if (asking)
          yield warning(event, `Call ${name}() from another bean, once this one is ready.`, {
            code: 'self-invocation',
            subject: name,
            message: `The constructor of ${owner} calls ${name}() on this, before there is a proxy, so ${asking} does nothing.`,
            source,
          });
        const field = how !== 'call' && type.fields?.find((each) => each.name === name && !each.static);
        if (!field || facts.once(failedFields).has(name)) continue;
        const setter = methods.find((each) => each.name === `set${capitalize(name)}`);
        const isMarked = markOn(facts, field, INJECTING) ?? markOn(facts, setter, INJECTING);
        if (!isMarked && !(how === 'follow' && parts.some((each) => each.kind === 'property' && each.name === name)))
          continue;
        // A call that is not followed may have set it.
        const fails =
          isSure && !type.superclass && !uses.some((each) => each.how === 'call' && each.name === setter?.name);
        yield warning(event, `Take ${name} as a parameter of the constructor, or use it in a @PostConstruct method.`, {
          severity: fails && isHollow ? 'error' : 'warning',
          code: 'null-field',
          subject: name,
          message: `${owner} uses ${name} while it is being constructed, but ${name} is injected only after that, so ${fails ? 'the constructor fails' : 'it has no value yet'}.`,
          source,
          related: [{ message: `The field ${name}.`, source: field.source }],
        });
      }
    }
  }
}

/** What the construction of `type` does, and that of each class above it, for as long as the constructor is known. */
function usesOnTheWay(
  facts: Facts,
  type: ClassDescriptor | undefined,
  isChosen: boolean,
): Map<ClassDescriptor, OwnUse[]> {
  const way = new Map<ClassDescriptor, OwnUse[]>();
  let count = isChosen ? 0 : -1;
  for (; type && !way.has(type); type = facts.classes.find(type.superclass?.name)) {
    const all = type.constructors ?? [];
    const marked = isChosen && way.size === 0 && all.find((each) => markOn(facts, each, /^(Autowired|Inject)$/));
    const fitting = marked ? [marked] : all.filter(({ parameters }) => all.length === 1 || parameters.length === count);
    const used = fitting.length === 1 ? fitting[0] : undefined;
    way.set(type, used?.uses ?? type.uses ?? []);
    count = used ? (used.superArguments ?? 0) : -1;
  }
  return way;
}

export function* madeWithNew(facts: Facts): Generator<Problem> {
  const { classes, index } = facts;
  const madeBy = (maker: string = ''): Made[] => classes.hierarchyOf(maker).flatMap(({ makes = [] }) => makes);
  const makers: [TraceEvent, Made[]][] = facts.once(ownBeans).map((event) => [event, madeBy(event.className)]);
  if (makers.length === 0) return;
  for (const event of index.ofType('java')) makers.push([event, madeBy(event.main)]);
  for (const event of index.ofType('classes')) makers.push([event, event.madeByMain ?? []]);
  for (const [event, makes] of makers) {
    for (const made of makes) {
      const loss = made.mayBeBean ? undefined : lossOf(facts, made);
      if (!loss) continue;
      const name = simpleName(made.className);
      yield warning(event, `Have the ${name} injected, or ask the context for it.`, {
        code: 'made-with-new',
        subject: name,
        message: `This ${name} is created with new, so it is not a bean: ${loss}.`,
        source: made.source,
        related: [{ message: `The class ${name}.`, source: classes.find(made.className)?.source }],
      });
    }
  }
}

function lossOf(facts: Facts, { className, members = [], argumentCount }: Made): string | undefined {
  const types = facts.classes.hierarchyOf(className);
  const methods = facts.classes.methodsOf(className);
  const fields = types.flatMap(({ fields = [] }) => fields);
  if (markOn(facts, types[0], /^Configurable$/) || fields.some(({ name }) => facts.once(failedFields).has(name)))
    return undefined;
  // Whoever passes arguments or calls a setter is wiring it by hand.
  const isWired = members.some((name) => /^set[A-Z]/.test(name) || fields.some((each) => each.name === name));
  const given = types[0]?.constructors?.find(({ parameters }) => parameters.length === argumentCount)?.parameters ?? [];
  const empty = [...fields, ...methods].find(
    (each) =>
      !each.static &&
      markOn(facts, each, INJECTING) &&
      !markOn(facts, each, /^Bean$/) &&
      !given.some(({ name }) => each.name.toLowerCase().endsWith(name.toLowerCase())),
  );
  if (empty && !isWired) return `nothing injects its ${empty.name}`;
  for (const method of methods.filter(({ name }) => members.includes(name))) {
    const use = adviceMarkOn(facts, method) ?? adviceMarkOn(facts, types[0]);
    if (use) return `it has no proxy, and ${nameOf(use)} does nothing for ${method.name}()`;
  }
  return undefined;
}
