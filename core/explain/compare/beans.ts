// What a run says of its beans: what they are, what they were given, and when they were ready.
import type { DefinitionPart, DependencyKind, EventOf } from '../../trace/events.ts';
import { LAYER_WORDS, shortType, subtitleOf, tagsOf, type BeanNode } from '../graph/index.ts';
import { eventsOf } from '../inspector/events-of.ts';
import { counted, shortName, withBrackets } from '../timeline/sentence.ts';
import { Wording } from '../timeline/wording.ts';
import type { TraceIndex } from '../trace-index.ts';
import { wasReady, type Cast, type Member } from './cast.ts';
import type { Entry } from './model.ts';

/** Other facts, or the wiring, tell what these attributes brought about. */
const TOLD_OTHERWISE = /^(class|scope|lazy-init|factory-bean|factory-method|lookup-method|depends-on|init-method)$/;

const HOW: Record<DependencyKind, string> = {
  constructor: 'as an argument',
  property: 'by its setter',
  autowired: 'autowired',
  'depends-on': 'made first',
  factory: 'its factory',
  parent: 'its parent',
  lookup: 'looked up',
  expression: 'in an expression',
  reported: 'reported',
};

export function beansOf(cast: Cast): Entry[] {
  return cast.members.map(({ node, key, title }) => {
    const entry = { key, subject: title, bean: node.key };
    const why = absenceOf(cast.index, node);
    return why ? { ...entry, facts: [why], isAbsent: true } : { ...entry, facts: factsOf(cast.index, node) };
  });
}

function absenceOf(index: TraceIndex, { key, kind, history }: BeanNode): string | undefined {
  if (kind === 'left-out') return `Left out: ${eventsOf(index, key, 'left-out')[0].reason}`;
  return history.at(-1)?.phase === 'removed' ? 'Its definition was removed.' : undefined;
}

function factsOf(index: TraceIndex, node: BeanNode): string[] {
  const attributes = (node.ownDefinition?.parts ?? []).filter(
    ({ kind, name, text }) => kind === 'attribute' && !TOLD_OTHERWISE.test(name) && text !== '(inferred)',
  );
  const callbacks = eventsOf(index, node.key, 'callback').map(({ method }) => `${withBrackets(method)} ran`);
  const products = eventsOf(index, node.key, 'instantiated').filter(({ how }) => how === 'factory-bean');
  return [
    node.kind === 'inner' && node.className ? shortType(node.className) : subtitleOf(node),
    ...tagsOf(node),
    ...node.aliases.map((alias) => `alias ${alias}`),
    ...attributes.map(({ name, text }) => (text === 'true' ? name : `${name} ${text}`)),
    ...lifeOf(node),
    ...(products.length > 0 ? [counted(products.length, 'product')] : []),
    ...node.layers.map(({ kind }) => LAYER_WORDS[kind]),
    ...new Set(callbacks),
  ];
}

/** Nothing, for a bean that was made once. */
function lifeOf({ kind, history, definition }: BeanNode): string[] {
  if (history.some(({ phase }) => phase === 'failed')) return ['failed'];
  if (kind === 'template' || kind === 'assumed' || definition?.origin === 'actuator') return [];
  const instances = history.at(-1)?.instances ?? 0;
  return instances === 1 ? [] : [instances === 0 ? 'not created' : counted(instances, 'instance')];
}

export function wiringOf(cast: Cast): Entry[] {
  return cast.members.flatMap((member) => pointsOf(cast.index, member));
}

function pointsOf(index: TraceIndex, { node, key, title }: Member): Entry[] {
  const points = new Map<string, { facts: Set<string>; event?: number }>();
  for (const event of eventsOf(index, node.key, 'injected')) {
    // Every `@Bean` method has its configuration class, which says nothing.
    if (event.kind === 'factory' && node.definition?.origin === '@Bean') continue;
    const point = points.get(event.label) ?? { facts: new Set(), event: event.id };
    points.set(event.label, point);
    point.facts.add(givenText(index, event)).add(HOW[event.kind]);
    if (event.targets.some(({ early }) => early)) point.facts.add('before it was ready');
  }
  // A bean that was never finished has the rest only in writing.
  for (const { kind, name, text } of wasReady(node) ? [] : writtenPoints(node))
    if (kind !== 'attribute' && !points.has(name)) points.set(name, { facts: new Set([text, 'not injected']) });
  for (const { kind, target } of node.definition?.references ?? [])
    if (kind === 'reported') points.set(shortName(target), { facts: new Set([`→ ${shortName(target)}`, HOW[kind]]) });
  return Array.from(points, ([label, { facts, event }]) => ({
    key: `${key} ${label}`,
    subject: label ? `${title}.${label}` : title,
    facts: [...facts],
    bean: node.key,
    event,
  }));
}

function writtenPoints({ definition, history }: BeanNode): DefinitionPart[] {
  return history.at(-1)?.phase === 'removed' ? [] : (definition?.parts ?? []);
}

/** Beans go by their names, since the numbers of their instances shift with every other change. */
function givenText(index: TraceIndex, { value, targets }: EventOf<'injected'>): string {
  const origin = value.kind === 'object' ? index.events[index.identityOf(value.id)?.since ?? -1] : undefined;
  if (origin?.type === 'proxy' && origin.purpose === 'lazy') return `a lazy proxy of ${shortType(origin.targetClass)}`;
  const names = targets.map(({ bean }) => shortName(bean)).join(', ');
  const isList = value.kind === 'list' || value.kind === 'set';
  if (isList && targets.length > 0 && targets.length === value.size) return `→ [${names}]`;
  if (!isList && value.kind !== 'map' && targets.length > 0) return `→ ${names}`;
  return Wording.of(index).wholeText(value);
}

/** Each instance, by when it was ready, as the inspector lists them. */
export function orderOf(cast: Cast): Entry[] {
  const { index } = cast;
  const made = index.ofType('create').flatMap((event) => {
    const [member, end] = [cast.of(event), index.endOf(event.id)];
    return member && end && !end.error ? [{ member, event: end.id }] : [];
  });
  const counts = new Map<Member, number>();
  return made
    .sort((a, b) => a.event - b.event)
    .map(({ member, event }, at) => {
      const nth = (counts.get(member) ?? 0) + 1;
      counts.set(member, nth);
      const subject = nth > 1 ? `${member.title} (instance ${nth})` : member.title;
      return { key: `${nth} ${member.key}`, subject, facts: [], place: at + 1, bean: member.node.key, event };
    });
}
