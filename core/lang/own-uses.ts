// What a body does with the members of `this`, in either language.
import type { OwnUse } from './descriptors.ts';

/** A body's uses in the order in which it runs, with the fields that it sets among them. */
export type Step = OwnUse | { how: 'set'; name: string };

/**
 * Follows the calls into the class's own methods, each once, and keeps the first read of each field that has not been
 * set by then. `bodyOf` gives nothing for a method that cannot be followed.
 */
export function usesAlong(steps: Step[], bodyOf: (method: string) => Step[] | undefined): OwnUse[] | undefined {
  if (steps.length === 0) return undefined;
  const uses = new Map<string, OwnUse>();
  const set = new Set<string>();
  const pending = steps.toReversed();
  for (let step; (step = pending.pop());) {
    if (step.how === 'set') set.add(step.name);
    else if (step.how === 'call' && !uses.has(`${step.name}()`)) {
      uses.set(`${step.name}()`, step);
      for (const inner of bodyOf(step.name)?.toReversed() ?? [])
        pending.push(inner.how === 'set' || step.isSure ? inner : { ...inner, isSure: undefined });
    } else if (step.how !== 'call' && !set.has(step.name)) {
      const isWorse = step.how === 'follow' && step.isSure && !uses.get(step.name)?.isSure;
      if (isWorse || !uses.has(step.name))
        uses.set(step.name, step.how === 'read' ? { ...step, isSure: undefined } : step);
    }
  }
  return uses.size > 0 ? [...uses.values()] : undefined;
}

/** Methods that give an object to the container, which then injects it. */
export const ADOPTS =
  /autowireBean|initializeBean|configureBean|processInjection|register(Bean|Singleton)|postProcess\b/;
