// The annotations that matter on the workspace's beans.
import type { AnnotationUse, ClassDescriptor, ElementDescriptor, MethodDescriptor } from '../../lang/descriptors.ts';
import { sampleOf, usesOnMembers } from '../../project/annotation-uses.ts';
import type { EventOf, MethodAdvice, MethodSnapshot, Subject } from '../../trace/events.ts';
import { beanKey } from '../trace-index.ts';
import { simpleName, standardName } from './classes.ts';
import type { Facts } from './facts.ts';

export const INJECTING = /^(Autowired|Inject|Value|Resource|PersistenceContext)$/;
export const ADVISING =
  /^(Transactional|Async|Cacheable|CachePut|CacheEvict|Caching|Retryable|P(re|ost)Authorize|Secured)$/;

export const nameOf = ({ type }: AnnotationUse): string => `@${simpleName(type)}`;

/** Those on an element, and those on its annotations that are the workspace's own. */
export function allMarks({ classes }: Facts, element: ElementDescriptor | undefined): AnnotationUse[] {
  const all = new Set(element?.annotations);
  for (const { type } of all) for (const above of classes.find(type)?.annotations ?? []) all.add(above);
  return [...all];
}

/** The annotation that is written on the element, if it is a standard one with such a name or is composed of one. */
export function markOn(facts: Facts, element: ElementDescriptor | undefined, names: RegExp): AnnotationUse | undefined {
  if (!element?.annotations) return undefined;
  const known = facts.once(standardNames);
  return element.annotations.find((use) => {
    if (!known.has(use.type)) known.set(use.type, allMarks(facts, { name: '', annotations: [use] }).map(standardName));
    return known.get(use.type)!.some((name = '') => names.test(name));
  });
}

/** Whether it is on the class, or on any of its members or their parameters. */
export function hasMark(facts: Facts, type: ClassDescriptor, names: RegExp): boolean {
  return markOn(facts, sampleOf(type), names) !== undefined;
}

/** For each class of annotation that has been met, those that it is or is composed of. */
const standardNames = (): Map<string, (string | undefined)[]> => new Map();

/** An annotation that asks for advice, and so for a proxy: one of Spring's, or one that a pointcut selects by. */
export function adviceMarkOn(facts: Facts, element: ElementDescriptor | undefined): AnnotationUse | undefined {
  if (!element?.annotations) return undefined;
  const isSelected = ({ type }: AnnotationUse): boolean => facts.once(selectedBy).has(simpleName(type));
  return markOn(facts, element, ADVISING) ?? element.annotations.find(isSelected);
}

/** The simple names in `@annotation(…)`, which may be bound to a parameter of an advice or a named pointcut. */
function selectedBy({ classes, index }: Facts): Set<string> {
  const named = (pointcut: unknown, method?: MethodDescriptor): string[] =>
    [...String(pointcut).matchAll(/(?<!!\s*)@annotation\(\s*([\w.$]+)/g)].map(([, name]) =>
      simpleName(method?.parameters.find((each) => each.name === name)?.type.name ?? name),
    );
  const names = index.ofType('advisor').flatMap(({ advice }) => named(advice.pointcut));
  const pointcutOf = ({ attributes }: AnnotationUse): unknown => attributes.pointcut ?? attributes.value;
  const selects = (use: AnnotationUse): boolean => pointcutOf(use)?.toString().includes('@annotation') ?? false;
  for (const { methods = [] } of classes.all.filter((type) => usesOnMembers(type).some(selects)))
    for (const method of methods)
      for (const use of method.annotations?.filter(selects) ?? []) names.push(...named(pointcutOf(use), method));
  return new Set(names);
}

/** The first bean of each of the workspace's classes. */
export function ownBeans({ index, classes }: Facts): EventOf<'instantiated'>[] {
  const own = index
    .ofType('instantiated')
    .filter(({ how, className }) => how === 'constructed' && classes.find(className));
  return [...new Map(own.toReversed().map((event) => [classes.find(event.className), event])).values()].reverse();
}

export function proxiesOf({ index }: Facts, { context, bean }: Subject): EventOf<'proxy'>[] {
  return index
    .ofBean(beanKey(context, bean ?? ''))
    .filter((each): each is EventOf<'proxy'> => each.type === 'proxy' && each.purpose === 'advice');
}

export function isSameMethod({ name, source }: MethodDescriptor, snapshot: MethodSnapshot): boolean {
  return name === snapshot.name && source?.line === snapshot.source?.line && source?.file === snapshot.source?.file;
}

export function adviceOn(proxies: EventOf<'proxy'>[], method: MethodDescriptor): MethodAdvice | undefined {
  return proxies.flatMap(({ methods }) => methods).find((each) => isSameMethod(method, each.method));
}
