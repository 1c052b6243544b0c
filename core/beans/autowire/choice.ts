// Picks one of several candidates, by Spring's rules in Spring's order.
import { Priority } from '../../lang/index.ts';
import type { BeanDefinition } from '../definition/bean-definition.ts';
import type { FactoryParts } from '../factory-parts.ts';

export type Verdict =
  | { winner: string; won: string; lost: string; isGuess?: true }
  /** `fatal` when the configuration contradicts itself, so that even a place that forgives a tie fails. */
  | { winner: null; tied: string[]; why: string; fatal: boolean };

export function choose(
  parts: FactoryParts,
  names: string[],
  pointName: string | null,
  qualifier: string | null,
): Verdict {
  if (names.length === 1) return { winner: names[0], won: 'is the only candidate', lost: '' };
  const where = (test: (name: string) => boolean | undefined): string[] => names.filter(test);
  const definition = (name: string): BeanDefinition | undefined => parts.lookup.definitionOf(name);

  const primaries = where((name) => definition(name)?.options.primary);
  const local = primaries.filter((name) => parts.definitions.has(parts.canonical(name)));
  const isCertain = (name: string): boolean => !definition(name)?.options.isAssumed;
  if (local.length > 1 && local.filter(isCertain).length < 2) return assumedAmong(local, local.find(isCertain));
  if (local.length > 1)
    return { winner: null, tied: local, why: 'is one of several that are marked primary', fatal: true };
  if (primaries.length > 0)
    return { winner: local[0] ?? primaries[0], won: 'is marked primary', lost: 'is not primary' };

  const regular = where((name) => !definition(name)?.options.fallback);
  if (regular.length === 1)
    return { winner: regular[0], won: 'is the only one that is not a fallback', lost: 'is a fallback' };

  for (const [wanted, what] of [
    [pointName, 'the injection point'],
    [qualifier, 'the qualifier'],
  ]) {
    const [named] = wanted === null ? [] : where((name) => name === wanted || parts.aliases.of(name).includes(wanted));
    if (named) return { winner: named, won: `has the name of ${what}`, lost: `is not named ${wanted}` };
  }

  const priority = (name: string): number =>
    parts.types.typeOf(name, false)?.findAnnotation(Priority)?.value ?? Infinity;
  const highest = names.reduce((best, name) => Math.min(best, priority(name)), Infinity);
  const first = where((name) => highest < Infinity && priority(name) === highest);
  if (first.length > 1)
    return { winner: null, tied: first, why: `is one of several with @Priority(${highest})`, fatal: true };
  if (first.length === 1)
    return { winner: first[0], won: 'has the highest @Priority', lost: 'has a lower @Priority, or none' };

  const defaults = where((name) => definition(name)?.options.defaultCandidate !== false);
  if (defaults.length === 1)
    return { winner: defaults[0], won: 'is the only default candidate', lost: 'is not a default candidate' };
  if (names.filter(isCertain).length < 2) return assumedAmong(names, names.find(isCertain));
  return { winner: null, tied: names, why: 'matches, and nothing ranks it above the others', fatal: false };
}

function assumedAmong(names: string[], certain: string | undefined): Verdict {
  const won = 'is assumed to be the one, because conditions that do not run here decide which of them exist';
  return { winner: certain ?? names[0], won, lost: 'has a condition that does not run here', isGuess: true };
}
