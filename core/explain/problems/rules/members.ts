// Annotations on members of beans, in places where Spring does not act on them.
import type { AnnotationUse, ClassDescriptor, MemberDescriptor, MethodDescriptor } from '../../../lang/descriptors.ts';
import type { Fix } from '../../../lang/source.ts';
import type { EventOf, Problem } from '../../../trace/events.ts';
import { beanKey } from '../../trace-index.ts';
import { declaredCallbacks } from '../callbacks.ts';
import { simpleName } from '../classes.ts';
import { lombokSettingAdded } from '../edits/lombok-config.ts';
import { warning, type Facts } from '../facts.ts';
import { machineryOf } from '../machinery.ts';
import { ADVISING, adviceMarkOn, adviceOn, markOn, nameOf, ownBeans, proxiesOf } from '../marks.ts';

const READ_ON_CLASSES = /^(Autowired|Inject|Value|Resource|PostConstruct|PreDestroy)$/;

const REMOVE_FINAL = 'Remove final.';

type Reason = [why: string, fix: string];

export function* ineffectiveAnnotations(facts: Facts): Generator<Problem> {
  for (const event of facts.once(ownBeans)) {
    const types = facts.classes.hierarchyOf(event.className);
    if (!types.some(mayBeMisread)) continue;
    const proxies = proxiesOf(facts, event);
    const isWoven = facts.once(machineryOf).has(event.context, /Weaving|(Transaction|Cache|Execution)Aspect$/);
    for (const type of types) {
      const problem = (member: MemberDescriptor, use: AnnotationUse, [why, fix]: Reason): Problem =>
        warning(event, fix, {
          code: 'annotation-ineffective',
          subject: member.name,
          message: `${nameOf(use)} does nothing on ${simpleName(type.name)}.${member.name}: ${why}.`,
          source: use.source,
        });
      for (const member of [...(type.fields ?? []), ...(type.methods ?? [])]) {
        const use = member.static && markOn(facts, member, /^(Autowired|Inject|Value)$/);
        if (use && !markOn(facts, member, /^Bean$/))
          yield problem(member, use, ['it is static, and Spring injects only instances', 'Remove static.']);
      }
      for (const method of type.methods ?? []) {
        const use =
          type.kind === 'interface' &&
          method.abstract &&
          (markOn(facts, method, READ_ON_CLASSES) ?? unseenByAspects(facts, event, method));
        if (use && !isRepeated(facts, event, method))
          yield problem(method, use, [
            'a method does not inherit it from an interface',
            `Put it on ${simpleName(event.className)}.${method.name}.`,
          ]);
        const asking = isWoven ? undefined : adviceMarkOn(facts, method);
        // A library that implements an interface gives it a proxy of its own.
        const reason = asking && !method.abstract && whyUnadvised(method, proxies);
        if (reason)
          yield {
            ...problem(method, asking, reason),
            ...(reason[1] === REMOVE_FINAL && { fix: finalRemoved(facts, method) }),
          };
        else if (!isWoven && method.final) yield* onTheProxy(facts, type, method, proxies);
      }
    }
    if (!isWoven) yield* onCallbacks(facts, event, types);
  }
}

function mayBeMisread({ fields = [], methods }: ClassDescriptor): boolean {
  return methods !== undefined || fields.some((each) => each.static);
}

/** Spring looks for its own advice annotations on interfaces too, and a pointcut does not. */
function unseenByAspects(
  facts: Facts,
  event: EventOf<'instantiated'>,
  method: MethodDescriptor,
): AnnotationUse | undefined {
  const use = adviceMarkOn(facts, method);
  if (
    !use ||
    !facts.classes.find(use.type) ||
    markOn(facts, method, ADVISING) ||
    !facts.classes.find(event.className)?.methods?.some(({ name }) => name === method.name)
  )
    return undefined;
  // A pointcut that matches nothing at all is told of by itself.
  const isToldOf = facts.index.ofType('advisor').some(({ matched, optional }) => !optional && matched.length === 0);
  return isToldOf ? undefined : use;
}

/** The bean's class or its definition asks for the same. */
function isRepeated(facts: Facts, event: EventOf<'instantiated'>, { name }: MethodDescriptor): boolean {
  const isMarked = (each: MethodDescriptor): boolean =>
    each.name === name && !each.abstract && !!each.annotations?.length;
  const named = facts.definitionOf(event)?.parts.flatMap((part) => [part.text, `set${part.name}`]) ?? [];
  return (
    facts.classes.methodsOf(event.className).some(isMarked) ||
    named.some((each) => each.toLowerCase() === name.toLowerCase())
  );
}

function whyUnadvised(method: MethodDescriptor, proxies: EventOf<'proxy'>[]): Reason | undefined {
  const fromOutside = 'and call it from another bean';
  if (method.static) return ['it is static, so no call of it goes through a proxy', `Remove static, ${fromOutside}.`];
  if (method.visibility === 'private')
    return ['it is private, so no call of it goes through a proxy', `Make it public, ${fromOutside}.`];
  if (!adviceOn(proxies, method)?.unreachable) return undefined;
  return proxies[0].kind === 'class'
    ? ['it is final, so the proxy cannot override it, and it runs on the proxy’s own empty fields', REMOVE_FINAL]
    : [
        'it is on none of the interfaces that the proxy implements',
        'Declare it on an interface, or use class proxies.',
      ];
}

function* onTheProxy(
  facts: Facts,
  type: ClassDescriptor,
  method: MethodDescriptor,
  proxies: EventOf<'proxy'>[],
): Generator<Problem> {
  const proxy = proxies.find(({ kind }) => kind === 'class');
  // A protected one is called by its own class, on the bean.
  if (!proxy || method.static || /^pr/.test(method.visibility ?? '')) return;
  const fields = facts.classes.hierarchyOf(type.name).flatMap(({ fields = [] }) => fields);
  const read = method.uses?.find(
    ({ how, name }) => how !== 'call' && fields.some((each) => each.name === name && !each.static),
  );
  const missed = adviceOn(proxies, method)?.advice[0];
  if (!read && !missed) return;
  const loss = read ? `runs on the proxy, whose own field ${read.name} is never set` : `gets no ${missed!.name}`;
  yield warning(proxy, REMOVE_FINAL, {
    fix: finalRemoved(facts, method),
    code: 'final-method',
    subject: method.name,
    message: `${simpleName(type.name)}.${method.name} is final, so the class proxy of ${proxy.bean} cannot pass it on: it ${loss}.`,
    source: method.source,
  });
}

function finalRemoved({ texts }: Facts, { source }: MethodDescriptor): Fix {
  const text = texts.of(source?.file ?? '');
  const start = text.offsetOf(source?.line ?? 1);
  const found = source && /\bfinal\s+|@Final\s+/.exec(text.text.slice(start, text.offsetsOf(source)[0]));
  return {
    title: REMOVE_FINAL,
    edits: found ? [text.edit(start + found.index, '', start + found.index + found[0].length)] : undefined,
  };
}

/** The container calls these on the bean itself. */
function* onCallbacks(
  facts: Facts,
  event: EventOf<'instantiated'>,
  types: readonly ClassDescriptor[],
): Generator<Problem> {
  const methods = types.flatMap(({ methods = [] }) => methods);
  const calls = facts.index.ofBean(beanKey(event.context, event.bean!));
  for (const stage of ['init', 'destroy'] as const) {
    for (const { name, source } of declaredCallbacks(facts, event, stage)) {
      const method = methods.find((each) => each.source === source);
      const own = adviceMarkOn(facts, method);
      const use = own ?? markOn(facts, types[0], /^Transactional$/);
      if (!use || !method || method.visibility === 'private') continue;
      const call = calls.find((each) => each.type === 'callback' && each.method === method.name);
      yield warning(call ?? event, 'Move the work to another bean, or to a listener of ContextRefreshedEvent.', {
        severity: own ? 'warning' : 'info',
        code: 'annotation-ineffective',
        subject: method.name,
        message: `${nameOf(use)} does nothing when ${name} runs as the ${stage} callback of ${event.bean}: the container calls it on the raw object, not on the proxy.`,
        source: own?.source ?? source,
      });
    }
  }
}

/** Spring reads these where it injects, and a field that a constructor fills is not such a place. */
export function* strandedQualifiers(facts: Facts): Generator<Problem> {
  for (const event of facts.once(creations)) {
    const { name, fields = [], constructors = [], annotations = [] } = facts.classes.find(facts.classNameOf(event))!;
    const parameters = constructors.length === 1 ? constructors[0].parameters : [];
    const isLombok = annotations.some(
      ({ type, source }) => type.startsWith('lombok.') && source?.line === constructors[0]?.source?.line,
    );
    for (const field of fields) {
      const parameter = parameters.find((each) => each.name === field.name);
      const use = markOn(facts, field, isLombok ? /^(Qualifier|Named|Lazy|Value)$/ : /^(Qualifier|Named|Lazy)$/);
      if (!use || !parameter || parameter.annotations?.some(({ type }) => type === use.type)) continue;
      if (markOn(facts, field, /^(Autowired|Inject|Resource)$/) || facts.definitionOf(event)?.origin === 'bean')
        continue;
      const given = facts.index.ofBean(beanKey(event.context, event.bean!));
      const isRightAnyway = given.some(
        (each) =>
          each.type === 'injected' && each.targets.length === 1 && each.targets[0].bean === use.attributes.value,
      );
      yield warning(event, `Put it on the parameter ${field.name}.`, {
        ...(isLombok && { fix: copiedByLombok(facts, use) }),
        severity: isRightAnyway ? 'info' : 'warning',
        code: 'annotation-ineffective',
        subject: field.name,
        message: `${nameOf(use)} on ${simpleName(name)}.${field.name} is not seen when the constructor is injected: ${isLombok ? 'Lombok does not copy it to the parameter' : 'it is on the field, not on the parameter'}.`,
        source: use.source,
      });
    }
  }
}

function copiedByLombok(facts: Facts, { type, source }: AnnotationUse): Fix {
  const setting = `lombok.copyableAnnotations += ${type.replaceAll('$', '.')}`;
  return {
    title: `Add \`${setting}\` to lombok.config.`,
    edits: source && lombokSettingAdded(facts, source.file, setting),
  };
}

/** The first attempt to construct each of the workspace's classes, whether or not it ends in an object. */
export function creations(facts: Facts): EventOf<'create'>[] {
  const own = facts.index
    .ofType('create')
    .filter((each) => facts.isOwn(each) && !facts.attributeOf(each, 'factory-method'));
  return [...new Map(own.toReversed().map((event) => [facts.classNameOf(event), event])).values()];
}
