// A condition is asked as often as its class is met. The trace hears of it again only if the answer changes.
import type { DefaultListableBeanFactory } from '../../beans/index.ts';
import { Class, type Method } from '../../lang/index.ts';
import { tracer, type ConditionVerdict } from '../../trace/index.ts';
import { describeAnnotation, rootOf, type Merged } from '../metadata/merged.ts';
import type { Surroundings } from './surroundings.ts';

export interface Judgement {
  verdict: ConditionVerdict;
  /** A clause: "cache.enabled is not set". */
  reason: string;
}

const told = new WeakMap<DefaultListableBeanFactory, Map<Merged, Map<Class, ConditionVerdict>>>();

export function traceCondition(
  around: Surroundings,
  element: Class | Method,
  { type, use }: { type: Class; use: Merged },
  { verdict, reason }: Judgement,
): void {
  if (!tracer || !around.hasRegistry) return;
  const { factory } = around;
  const uses = told.get(factory) ?? told.set(factory, new Map()).get(factory)!;
  const verdicts = uses.get(use) ?? uses.set(use, new Map()).get(use)!;
  if (verdicts.get(type) === verdict || (verdict === 'unasked' && verdicts.has(type))) return;
  verdicts.set(type, verdict);
  // One `@Conditional` may name several conditions, and each has its own answer.
  const annotation = use.via ? describeAnnotation(rootOf(use)) : `@Conditional(${type.getSimpleName()})`;
  tracer.emit({
    type: 'condition',
    context: factory.spi.contextId,
    className: (element instanceof Class ? element : element.getDeclaringClass()).getName(),
    method: element instanceof Class ? undefined : element.getName(),
    place: element.source,
    source: use.source,
    annotation,
    verdict,
    reason,
  });
}
