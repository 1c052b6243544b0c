// The exceptions of creating beans, each with what the user needs to put it right.
import {
  causeChain,
  didYouMean,
  isStackOverflow,
  placedAt,
  type Class,
  type Diagnosis,
  type Related,
  type SourceRange,
} from '../lang/index.ts';
import type { Creation } from './creation/creation.ts';
import {
  BeanCreationException,
  BeanCurrentlyInCreationException,
  NoSuchBeanDefinitionException,
  type Defined,
} from './exceptions.ts';
import type { FactoryParts } from './factory-parts.ts';
import type { Request } from './request.ts';

/** Wraps what went wrong while a bean was made. */
export function creationFailure(
  { name, definition }: { name: string; definition: Defined },
  what: string,
  cause?: unknown,
  source: SourceRange | undefined = definition.source,
  Failure: typeof BeanCreationException = BeanCreationException,
): BeanCreationException {
  const failure = new Failure(name, what, cause, { source });
  // A nested bean's failure has been placed already, and its chain may be very long.
  if (cause instanceof BeanCreationException) return failure;
  const chain = causeChain(cause);
  for (const link of chain) placedAt(link, source);
  if (chain.some(isStackOverflow)) {
    failure.diagnosed({
      code: 'too-deep',
      message: `The stack overflowed while '${name}' was being created: the calls or the chain of dependencies go too deep.`,
      source,
      fix: { title: 'Look for endless recursion, or define each dependency before the beans that need it.' },
    });
  }
  return failure;
}

export function missingBean(
  parts: FactoryParts,
  name: string,
  requestedAs: string = name,
  source?: SourceRange,
): NoSuchBeanDefinitionException {
  const message =
    requestedAs === name ? undefined : `'${requestedAs}' is an alias of '${name}', and no bean is named that.`;
  const failure = new NoSuchBeanDefinitionException(name, message);
  const nearest = parts.nearestBeanName(name);
  return failure.diagnosed({
    code: 'missing-bean',
    subject: name,
    source,
    fix: nearest ? didYouMean(nearest) : { title: `Define a bean named ${name}, or import the file that does.` },
  });
}

export function nullBean(parts: FactoryParts, name: string, type: Class): NoSuchBeanDefinitionException {
  return new NoSuchBeanDefinitionException(
    type,
    `The ${type.getSimpleName()} is '${name}', and that bean is null.`,
  ).diagnosed({
    code: 'missing-bean',
    subject: name,
    source: parts.lookup.definitionOf(name)?.source,
    fix: { title: 'Have its method return an object, or ask with getIfAvailable().' },
  });
}

const EDGE_WORDS: Record<string, string> = {
  constructor: 'through its constructor',
  factory: 'as its factory',
  'depends-on': 'through depends-on',
};

/** `ring` is the beans being made, from the one that is wanted again; `closing` is that second request. */
export function describeCycle(ring: readonly Creation[], closing: Request, areCyclesAllowed: boolean): Diagnosis {
  const names = [...ring, ring[0]].map(({ name }) => name);
  const edges = [...ring.slice(1).map(({ request }) => request), closing];
  const related = edges.map(({ cause, source }, index): Related => {
    const label = 'label' in cause && cause.label ? ` (${cause.label})` : '';
    const how = Object.hasOwn(EDGE_WORDS, cause.kind)
      ? EDGE_WORDS[cause.kind]
      : 'bean' in cause
        ? 'once it is constructed'
        : 'from code';
    return { message: `${names[index]} needs ${names[index + 1]} ${how}${label}.`, bean: names[index], source };
  });
  const [why, title] = explainCycle(ring[0], edges[0], areCyclesAllowed);
  const shown = names.length > 12 ? [...names.slice(0, 5), `… ${names.length - 10} more …`, ...names.slice(-5)] : names;
  return {
    code: 'dependency-cycle',
    message: `These beans need each other: ${shown.join(' → ')}. ${why}`,
    subject: names[0],
    source: edges[0].source ?? ring[0].definition.source,
    related: related.slice(0, 50),
    fix: { title },
  };
}

function explainCycle(first: Creation, edge: Request, areCyclesAllowed: boolean): [why: string, fix: string] {
  const { name } = first;
  if (edge.cause.kind === 'depends-on') {
    return [`depends-on requires the others to be ready before ${name} is created.`, 'Remove one depends-on.'];
  }
  if (!first.definition.isSingleton()) {
    return [
      `Each ${name} would need another new ${name}, without end.`,
      `Make ${name} a singleton, or look one of them up lazily.`,
    ];
  }
  if (first.instance === undefined) {
    return [
      `${name} needs the next bean before it is constructed, so there is no early reference to ${name} that could be injected.`,
      `Give ${name} that dependency through a setter, or mark the parameter @Lazy.`,
    ];
  }
  const why = areCyclesAllowed
    ? `${name} cannot be injected before it is fully initialized.`
    : 'Circular references are switched off.';
  return [why, 'Break the cycle, or mark one injection point @Lazy.'];
}

export function cycleFailure(
  ring: readonly Creation[],
  closing: Request,
  areCyclesAllowed: boolean,
): BeanCreationException {
  const diagnosis = describeCycle(ring, closing, areCyclesAllowed);
  return creationFailure(
    ring[0],
    diagnosis.message,
    undefined,
    diagnosis.source,
    BeanCurrentlyInCreationException,
  ).diagnosed(diagnosis);
}
