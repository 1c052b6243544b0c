// How autowiring says what it decided: in the trace, and in its exceptions.
import { didYouMean, getClass, nearestName, type Diagnosis, type Related } from '../../lang/index.ts';
import { tracer, type Candidate, type EventOf } from '../../trace/index.ts';
import { describeWrongObject } from '../conversion/mismatch.ts';
import {
  BeanNotOfRequiredTypeException,
  NoSuchBeanDefinitionException,
  NoUniqueBeanDefinitionException,
} from '../exceptions.ts';
import type { FactoryParts } from '../factory-parts.ts';
import type { Injection } from '../request.ts';
import type { Search } from './candidates.ts';
import { choose, type Verdict } from './choice.ts';
import type { DependencyDescriptor } from './dependency-descriptor.ts';

const MAX_LISTED = 50;
/** A survey may fail once for each bean, and a search for a proxy reads every singleton. */
const MAX_PROXY_SEARCHES = 300;

const proxySearches = new WeakMap<FactoryParts, number>();

/** With no verdict, every accepted bean is taken, as for a list. */
export function traceCandidates(
  parts: FactoryParts,
  descriptor: DependencyDescriptor,
  injection: Injection,
  { accepted, rejected }: Search,
  verdict: Verdict | null,
  outcome: EventOf<'candidates'>['outcome'],
  unknown: string[] = [],
): void {
  if (!tracer) return;
  const entry = (bean: string, [verdict, reason]: Judgement): Candidate => ({
    bean,
    verdict,
    reason,
    source: parts.lookup.definitionOf(bean)?.source,
  });
  const listed = accepted.slice(0, MAX_LISTED);
  if (verdict?.winner && !listed.includes(verdict.winner)) listed.push(verdict.winner);
  let candidates = listed.map((bean) => entry(bean, judge(bean, verdict)));
  if (rejected.size + unknown.length > 0)
    candidates = candidates.concat(
      [...rejected].slice(0, MAX_LISTED).map(([bean, reason]) => entry(bean, ['lost', reason])),
      unknown.slice(0, MAX_LISTED / 5).map((bean) => entry(bean, ['unknown', 'is a stand-in, so its type is unknown'])),
    );
  const other = outcome === 'resolved' ? alternative(parts, descriptor, injection, accepted, verdict) : {};
  tracer.emit({
    type: 'candidates',
    context: parts.trace.context,
    bean: injection.bean || undefined,
    source: injection.source,
    kind: injection.kind,
    point: injection.label,
    wanted: String(descriptor.type),
    outcome,
    otherwise: other.otherwise,
    runnerUp: other.runnerUp,
    candidates,
  });
}

function alternative(
  parts: FactoryParts,
  descriptor: DependencyDescriptor,
  { kind }: Injection,
  accepted: string[],
  verdict: Verdict | null,
): Pick<EventOf<'candidates'>, 'otherwise' | 'runnerUp'> {
  const resolver = parts.candidateResolver;
  const isOptional = !descriptor.required || resolver?.isRequired(descriptor) === false;
  // A constructor or a factory method is given an empty collection.
  if (!verdict) return accepted.length > 1 || isOptional || kind === 'constructor' ? { otherwise: 'the-rest' } : {};
  const others = accepted.filter((name) => name !== verdict.winner);
  if (others.length === 0) return isOptional ? { otherwise: 'nothing' } : {};
  const { winner } = choose(parts, others, descriptor.name, resolver?.suggestedName(descriptor) ?? null);
  return winner === null ? {} : { otherwise: 'runner-up', runnerUp: winner };
}

type Judgement = [Candidate['verdict'], string];

function judge(bean: string, verdict: Verdict | null): Judgement {
  if (!verdict) return ['chosen', 'has the right type, and all beans of that type are injected'];
  if (verdict.winner === null)
    return verdict.tied.includes(bean) ? ['tied', verdict.why] : ['lost', 'is outranked by those that tie'];
  return bean === verdict.winner ? ['chosen', verdict.won] : ['lost', verdict.lost];
}

export function ambiguous(parts: FactoryParts, descriptor: DependencyDescriptor, names: string[]): Error {
  const listed = names.slice(0, 8).join(', ') + (names.length > 8 ? ', …' : '');
  const message = `One ${descriptor.type} is needed for ${descriptor}, but ${names.length} beans match: ${listed}.`;
  const arePrimary = names.every((name) => parts.lookup.definitionOf(name)?.options.primary);
  const advice = (quote: string): string =>
    arePrimary
      ? 'Mark only one of them primary.'
      : `Mark ${names[0]} as primary, ${descriptor.element ? `add @Qualifier(${quote + names[0] + quote}) here, or name it ${names[0]}` : 'or ask for it by name'}.`;
  return new NoUniqueBeanDefinitionException(descriptor.type.raw, names, message).diagnosed({
    code: 'ambiguous-bean',
    variant: arePrimary ? undefined : 'no-primary',
    subject: String(descriptor.type),
    point: descriptor.point,
    source: descriptor.element?.source,
    related: names.slice(0, MAX_LISTED).map((bean) => related(parts, bean, arePrimary ? 'is marked primary' : 'fits')),
    fix: { title: advice("'"), inJava: advice('"') },
  });
}

export function noCandidate(parts: FactoryParts, descriptor: DependencyDescriptor, { rejected }: Search): Error {
  const { type, element } = descriptor;
  const hidden = behindProxy(parts, descriptor);
  if (hidden) {
    const actual = getClass(hidden.proxy);
    const diagnosis = { ...describeWrongObject(actual, type.raw, `'${hidden.name}'`), source: element?.source };
    // Only injection tells that a proxy hides the bean. A plain look-up just finds none.
    return (
      element
        ? new BeanNotOfRequiredTypeException(hidden.name, type.raw, actual)
        : new NoSuchBeanDefinitionException(type.raw)
    ).diagnosed(diagnosis);
  }
  const message = `${rejected.size > 0 ? `No ${type} qualifies` : `There is no bean of type ${type}`}, but one is needed for ${descriptor}.`;
  return new NoSuchBeanDefinitionException(type.raw, message).diagnosed({
    code: 'missing-bean',
    subject: type.raw.getName(),
    point: descriptor.point,
    source: element?.source,
    related: [...rejected].slice(0, MAX_LISTED).map(([bean, reason]) => related(parts, bean, reason)),
    fix: {
      title:
        rejected.size > 0
          ? 'Make the qualifier and the type agree with one of the beans.'
          : `Define a bean that is a ${type}.`,
    },
    ...misspeltQualifier(descriptor, rejected.keys()),
  });
}

function misspeltQualifier(descriptor: DependencyDescriptor, names: Iterable<string>): Partial<Diagnosis> {
  const qualifier = descriptor.getAnnotations().find(({ use }) => /\.(Qualifier|Named)$/.test(use.type))?.use;
  const subject = qualifier?.attributes.value;
  if (typeof subject !== 'string') return {};
  const nearest = nearestName(subject, names);
  const message = `No ${descriptor.type} has the qualifier '${subject}', which ${descriptor} asks for.`;
  return nearest ? { subject, message, source: qualifier!.source, fix: didYouMean(nearest) } : {};
}

/** A bean that was of the wanted class until a proxy took its place. */
function behindProxy(parts: FactoryParts, { type }: DependencyDescriptor): { name: string; proxy: unknown } | null {
  const searches = (proxySearches.get(parts) ?? 0) + 1;
  proxySearches.set(parts, searches);
  if (parts.survey && searches > MAX_PROXY_SEARCHES) return null;
  for (const name of parts.singletons.names()) {
    const proxy = parts.singletons.plain(name);
    const made = parts.definitions.has(name) ? parts.definitions.merged(name).instanceClass : null;
    if (proxy != null && made && type.raw.isAssignableFrom(made) && !type.raw.isInstance(proxy)) return { name, proxy };
  }
  return null;
}

function related(parts: FactoryParts, bean: string, clause: string): Related {
  return { message: `${bean} ${clause}.`, bean, source: parts.lookup.definitionOf(bean)?.source };
}
