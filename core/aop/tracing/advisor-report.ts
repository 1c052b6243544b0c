// Once the singletons are ready: what each advisor matched, and what it nearly did.
import { BeanDefinition, type DefaultListableBeanFactory } from '../../beans/index.ts';
import { addToGroup } from '../../lang/groups.ts';
import { nearestName, getClass, type Class, type Method } from '../../lang/index.ts';
import { tracer, type ClauseVerdict, type EventOf } from '../../trace/index.ts';
import { describeAdvisor, isIntroduction, pointcutOf } from '../advice/advisor-parts.ts';
import type { Advisor, Pointcut } from '../contracts/pointcut.ts';
import { advisableMethods, declarationsOf, interfacesOf } from '../methods.ts';
import { AspectJExpressionPointcut } from '../pointcuts/expression-pointcut.ts';
import {
  asInspectable,
  explainPointcut,
  isTransparent,
  passes,
  selects,
  withMatchContext,
} from '../pointcuts/matching.ts';

export interface Candidate {
  bean: string;
  type: Class;
  beanNames: readonly string[] | null;
  /** The advisors that it was given, if it has been looked at. */
  given?: readonly Advisor[];
  /** Its class may be a subclass, or it was never looked at, so a match is not certain to be advised. */
  doubt?: 'type' | 'missed';
}

export interface Trial {
  advisors: readonly Advisor[];
  candidates: readonly Candidate[];
}

/** The search for the nearest miss looks at no more methods than this. */
const MAX_MISSES = 3000;

const reports = new WeakMap<DefaultListableBeanFactory, AdvisorReport>();

export class AdvisorReport {
  readonly #trials: (() => Trial)[] = [];

  private constructor(private readonly factory: DefaultListableBeanFactory) {
    factory.spi.afterSingletonsInstantiated(() => this.#emit());
  }

  static of(factory: DefaultListableBeanFactory): AdvisorReport {
    if (!reports.has(factory)) reports.set(factory, new AdvisorReport(factory));
    return reports.get(factory)!;
  }

  add(trial: () => Trial): void {
    this.#trials.push(trial);
  }

  #emit(): void {
    const tried = new Map<Advisor, (readonly Candidate[])[]>();
    for (const { advisors, candidates } of this.#trials.splice(0).map((trial) => trial())) {
      for (const advisor of advisors) addToGroup(tried, advisor, candidates);
    }
    for (const [advisor, candidates] of tried) this.#report(advisor, candidates.flat());
  }

  #report(advisor: Advisor, candidates: Candidate[]): void {
    const pointcut = pointcutOf(advisor);
    if (pointcut instanceof AspectJExpressionPointcut && !pointcut.isValid()) return;
    const verdicts = candidates.map((candidate) => judge(advisor, pointcut, candidate));
    const named = (wanted: string): string[] => [
      ...new Set(candidates.filter((_each, at) => verdicts[at] === wanted).map(({ bean }) => bean)),
    ];
    const [advice] = describeAdvisor(advisor);
    const own = tracer?.beanOf(advisor)?.bean;
    const definition = own === undefined ? undefined : this.factory.spi.findDefinition(own);
    const matched = named('yes');
    const isSilent = matched.length === 0 && !isIntroduction(advisor) && isTransparent(pointcut);
    tracer?.emit({
      type: 'advisor',
      context: this.factory.spi.contextId,
      bean: own ?? advice.bean,
      source: asInspectable(pointcut).source ?? definition?.source ?? advice.source,
      advice,
      matched,
      unknown: named('unknown'),
      optional: definition?.options.role === BeanDefinition.ROLE_INFRASTRUCTURE || undefined,
      nearestMiss: isSilent ? nearestMiss(pointcut, candidates) : undefined,
    });
  }
}

function judge(
  advisor: Advisor,
  pointcut: Pointcut,
  { type, beanNames, given, doubt }: Candidate,
): 'yes' | 'no' | 'unknown' {
  const filter = isIntroduction(advisor) ? advisor.getClassFilter() : null;
  if (!isTransparent(filter ?? pointcut)) {
    return given && !getClass(filter ?? pointcut).isHollow() ? (given.includes(advisor) ? 'yes' : 'no') : 'unknown';
  }
  return withMatchContext({ beanNames, isOpen: false }, () => {
    const isMatch = filter
      ? passes(filter, type)
      : advisableMethods(type).some((method) => declarationsOf(method).some((each) => selects(pointcut, each, type)));
    if (isMatch || (given?.includes(advisor) && advisableMethods(type).length === 0))
      return doubt === 'missed' ? 'unknown' : 'yes';
    const isVague = doubt === 'type' || type.getName().endsWith('$Assumed') || type.getName().startsWith('(');
    const isPartlyKnown = type.hasUnknownMembers() || interfacesOf(type).some((each) => each.hasUnknownSupertypes());
    return isVague || (isPartlyKnown && (filter !== null || passes(pointcut.getClassFilter(), type)))
      ? 'unknown'
      : 'no';
  });
}

function nearestMiss(pointcut: Pointcut, candidates: Candidate[]): EventOf<'advisor'>['nearestMiss'] {
  const likeness = likenessTo(asInspectable(pointcut).describe?.().toLowerCase() ?? '');
  const pairs = candidates.flatMap((candidate) =>
    advisableMethods(candidate.type).map((method) => ({
      candidate,
      method,
      likeness: likeness(candidate, method),
    })),
  );
  let best: (NonNullable<EventOf<'advisor'>['nearestMiss']> & { score: number }) | undefined;
  for (const { candidate, method, likeness } of pairs.sort((a, b) => b.likeness - a.likeness).slice(0, MAX_MISSES)) {
    const { bean, type, beanNames } = candidate;
    const verdict = withMatchContext({ beanNames, isOpen: false }, () => explainPointcut(pointcut, method, type));
    const score = closeness(verdict) + likeness;
    if (!best || score > best.score) best = { bean, method: tracer!.method(method), verdict, score };
  }
  return best && { bean: best.bean, method: best.method, verdict: best.verdict };
}

/** From 0 to 1: how much of the pointcut agrees. */
function closeness({ verdict, clauses }: ClauseVerdict): number {
  if (verdict !== 'no') return 1;
  const parts = clauses?.map(closeness) ?? [];
  return parts.includes(1) && parts.length === 1 ? 0 : parts.reduce((sum, part) => sum + part / parts.length, 0);
}

/** From 0 to 1: how much of the names of the method, its class and its bean occurs in the pointcut. */
function likenessTo(text: string): (candidate: Candidate, method: Method) => number {
  const words = text.split(/\W+/);
  const share = onceForEach((name) => {
    const pieces = Array.from({ length: Math.max(1, name.length - 1) }, (_, at) =>
      name.slice(at, at + 2).toLowerCase(),
    );
    return pieces.filter((piece) => text.includes(piece)).length / pieces.length;
  });
  const ofMethod = onceForEach((name) => (nearestName(name, words) === undefined ? share(name) : 1));
  return ({ bean, type }, method) => (ofMethod(method.getName()) + Math.max(share(type.getName()), share(bean))) / 2;
}

/** A large project has the same few names many thousands of times. */
function onceForEach(rate: (name: string) => number): (name: string) => number {
  const known = new Map<string, number>();
  return (name) => known.get(name) ?? known.set(name, rate(name)).get(name)!;
}
