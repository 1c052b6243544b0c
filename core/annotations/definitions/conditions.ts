// `@Conditional` and `@Profile`: whether a definition exists at all.
import { readingFor } from '../../context/index.ts';
import {
  builtInAnnotation,
  Class,
  classOf,
  getClass,
  sortByOrder,
  Throwable,
  toClass,
  type AnnotationType,
  type ClassLike,
  type Method,
} from '../../lang/index.ts';
import { tracer } from '../../trace/index.ts';
import { using } from '../metadata/aliases.ts';
import { describeAnnotation, findAllMerged, rootOf, type Merged } from '../metadata/merged.ts';
import { metadataOf, type AnnotatedTypeMetadata } from '../metadata/metadata.ts';
import { CONTEXT_ANNOTATIONS } from './annotations.ts';
import { traceCondition, type Judgement } from './condition-trace.ts';
import { likelyName } from './name-generators.ts';
import type { ConditionContext, LeftOut, Surroundings } from './surroundings.ts';

/**
 * Decides whether the class or the `@Bean` method that names it in `@Conditional` is registered.
 * @java org.springframework.context.annotation
 */
export interface Condition {
  matches(context: ConditionContext, metadata: AnnotatedTypeMetadata): boolean;
  /** @internal Used in place of `matches`. `annotation` is the one that brought the condition, such as `@Profile`. */
  judge?(context: Surroundings, metadata: AnnotatedTypeMetadata, annotation: Merged | null): Judgement;
}

/**
 * When a condition is asked: as a configuration class is read, or as its beans are registered.
 * @java org.springframework.context.annotation.ConfigurationCondition$ConfigurationPhase
 */
export enum ConfigurationPhase {
  PARSE_CONFIGURATION = 'PARSE_CONFIGURATION',
  REGISTER_BEAN = 'REGISTER_BEAN',
}

/**
 * A condition that is asked in one phase only.
 * @java org.springframework.context.annotation
 */
export interface ConfigurationCondition extends Condition {
  getConfigurationPhase(): ConfigurationPhase;
}

/** Registers a class or a `@Bean` method only if each of these conditions matches. */
export const Conditional: AnnotationType<{ value: ClassLike[] }> = builtInAnnotation(
  `${CONTEXT_ANNOTATIONS}.Conditional`,
  { value: [] },
);

/** Registers a class or a `@Bean` method only if one of these profiles is active. `!`, `&` and `|` combine profiles. */
export const Profile: AnnotationType<{ value: string[] }> = builtInAnnotation(
  `${CONTEXT_ANNOTATIONS}.Profile`,
  { value: [] },
  using(Conditional, { value: [{ class: `${CONTEXT_ANNOTATIONS}.ProfileCondition` }] }),
);

/** @java org.springframework.context.annotation */
export class ProfileCondition implements Condition {
  matches(context: ConditionContext, { element }: AnnotatedTypeMetadata): boolean {
    return findAllMerged(element, Profile).some(({ attributes, source }) => {
      try {
        return context.getEnvironment().matchesProfiles(...attributes.value);
      } catch (error) {
        if (error instanceof Throwable) error.diagnosed({ code: 'invalid-profile', ...error.diagnosis, source });
        throw error;
      }
    });
  }

  /** @internal */
  judge(context: ConditionContext, metadata: AnnotatedTypeMetadata): Judgement {
    const element = metadata.element as Class | Method;
    // A library's constant has no value in a class that is only read.
    const isUnseen = findAllMerged(element, Profile).some(({ attributes }) => attributes.value.length === 0);
    if (isUnseen && (element instanceof Class ? element : element.getDeclaringClass()).isHollow())
      return { verdict: 'assumed', reason: 'its profile is named by a constant that is not here' };
    const active = context.getEnvironment().getActiveProfiles();
    const listed = `the active ${active.length === 1 ? 'profile is' : 'profiles are'} ${active.join(', ')}`;
    return judged(this.matches(context, metadata), active.length === 0 ? 'no profile is active' : listed);
  }
}

/** A condition, and the `@Conditional` that names it. */
interface Asked {
  type: Class;
  use: Merged;
}

/** For each element, why those of its conditions that ran could not tell, when they were last asked. */
const doubts = new WeakMap<Class | Method, Map<Merged, string>>();

/** Why the element is left out, or null if it is not. A condition that cannot be decided here lets it in. */
export function objection(around: Surroundings, element: Class | Method, phase: ConfigurationPhase): LeftOut | null {
  const all = conditionsOn(element);
  if (all.length === 0) return null;
  const trace = (asked: Asked, judgement: Judgement): void => traceCondition(around, element, asked, judgement);
  const made = new Map<Condition, Asked>();
  for (const asked of all) {
    if (!asked.type.isHollow()) made.set(around.instantiate(asked.type, classOf<Condition>()), asked);
    else trace(asked, { verdict: 'assumed', reason: `the code of ${asked.type.getSimpleName()} does not run here` });
  }
  for (const condition of sortByOrder([...made.keys()])) {
    if (classOf<ConfigurationCondition>().isInstance(condition) && condition.getConfigurationPhase() !== phase)
      continue;
    const asked = made.get(condition)!;
    const judgement = ask(condition, around, element, asked.use);
    trace(asked, judgement);
    doubts.get(element)?.delete(asked.use);
    if (judgement.verdict === 'assumed') doubt(around, element, asked.use, judgement.reason);
    if (judgement.verdict !== 'failed') continue;
    traceUnasked(around, element);
    const use = rootOf(asked.use);
    return {
      why: condition instanceof ProfileCondition ? 'profile' : 'condition',
      reason: `${titleOf(element)} has ${describeAnnotation(use)}, and ${judgement.reason}.`,
      source: use.source,
      ...(!element.source && { isBuiltIn: true }),
    };
  }
  return null;
}

function ask(condition: Condition, around: Surroundings, element: Class | Method, use: Merged): Judgement {
  const metadata = metadataOf(element);
  const label = `@${rootOf(use).type.getSimpleName()} on ${titleOf(element)}`;
  return readingFor(element.source ? { by: 'condition', label, source: use.source } : { by: 'spring' }, () => {
    if (condition.judge) return condition.judge(around, metadata, use.via);
    const isMet = condition.matches(around, metadata);
    return judged(isMet, `${getClass(condition).getSimpleName()} ${isMet ? 'matches' : 'does not match'}`);
  });
}

export function judged(isMet: boolean, reason: string): Judgement {
  return { verdict: isMet ? 'matched' : 'failed', reason };
}

function doubt(around: Surroundings, element: Class | Method, use: Merged, reason: string): void {
  doubts.set(element, (doubts.get(element) ?? new Map()).set(use, reason));
  // A scanned class has its definition before it is asked about other beans.
  const definition =
    element instanceof Class && around.hasRegistry && around.factory.spi.findDefinition(likelyName(element));
  if (definition && definition.annotated === element) definition.setOptions({ isAssumed: true });
}

function traceUnasked(around: Surroundings, element: Class | Method): void {
  if (!tracer) return;
  for (const each of [element, ...(element instanceof Class ? element.getDeclaredMethods() : [])]) {
    const reason = each === element ? 'another condition has failed already' : `${titleOf(element)} is left out`;
    for (const asked of conditionsOn(each)) traceCondition(around, each, asked, { verdict: 'unasked', reason });
  }
}

/** Whether it is let in only because a condition could not be decided. */
export function isAssumed(element: Class | Method): boolean {
  return !!doubts.get(element)?.size || conditionsOn(element).some(({ type }) => type.isHollow());
}

export function noteAssumedConditions(around: Surroundings, element: Class | Method): void {
  for (const { type, use } of conditionsOn(element))
    if (type.isHollow()) around.assume(type, `${titleOf(element)} is assumed to meet it`, use.source);
  for (const [use, reason] of (element.source && doubts.get(element)) || []) {
    const message = `${titleOf(element)} is assumed to meet @${rootOf(use).type.getSimpleName()}: ${reason}.`;
    const diagnosis = { code: 'assumed', subject: rootOf(use).type.getName(), message, source: use.source };
    tracer?.problem('info', diagnosis, { context: around.factory.spi.contextId });
  }
}

export function conditionsOn(element: Class | Method): Asked[] {
  return findAllMerged(element, toClass(Conditional)).flatMap((use) =>
    (use.attributes.value as Class[]).map((type) => ({ type, use })),
  );
}

function titleOf(element: Class | Method): string {
  return element instanceof Class ? element.getSimpleName() : `${element.getName()}()`;
}

/** A condition of the class that is not asked until its beans are registered. */
export function registrationOnlyCondition(around: Surroundings, element: Class): Class | undefined {
  const role = classOf<ConfigurationCondition>();
  return conditionsOn(element).find(
    ({ type }) =>
      role.isAssignableFrom(type) &&
      !type.isHollow() &&
      around.instantiate(type, role).getConfigurationPhase() === ConfigurationPhase.REGISTER_BEAN,
  )?.type;
}
