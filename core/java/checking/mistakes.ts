// Checking a statement ends at the first thing that is wrong with it, or that is not here.
import { didYouMean, nearestName, type Fix, type Variant } from '../../lang/index.ts';
import type { Place } from '../code.ts';

/** Something that javac refuses. */
export class Mistake {
  readonly fix: Fix;

  constructor(
    readonly at: Place,
    readonly message: string,
    fix: string | Fix,
    /** The name that is unknown. */
    readonly subject?: string,
    readonly variant?: Variant,
  ) {
    this.fix = typeof fix === 'string' ? { title: fix } : fix;
  }
}

/** Something that may be right, and needs a class or a member that is not here. It matters only if it is reached. */
export class Gap {
  constructor(
    readonly at: Place,
    readonly what: string,
  ) {}
}

export function respelling(name: string, known: Iterable<string>, otherwise: string): Fix {
  const nearest = nearestName(name, [...known]);
  return nearest && nearest !== name ? didYouMean(nearest) : { title: otherwise };
}

/** `an int`, `a String`. */
export function withArticle(name: string): string {
  return name === 'null' ? name : `${/^[aeio]/i.test(name) ? 'an' : 'a'} ${name}`;
}
