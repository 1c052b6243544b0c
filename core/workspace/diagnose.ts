import { unqualified } from '../lang/names.ts';
import type { Diagnosis } from '../lang/source.ts';
import type { ErrorSnapshot } from '../trace/events.ts';

/** These explain their causes better than the causes do. */
const OUTRANKING = new Set(['scope-not-active', 'too-deep']);

/** What an exception says to the user: the words of the innermost cause that knew why, at the innermost known place. */
export function diagnose(error: ErrorSnapshot): Diagnosis {
  const known = error.flatMap(({ diagnosis }) => diagnosis ?? []);
  const { className, message } = error.at(-1)!;
  const name = unqualified(className);
  const diagnosis = known.findLast(({ code }) => OUTRANKING.has(code)) ??
    known.at(-1) ?? { code: 'uncaught-exception', message: message ? `${name}: ${message}` : `${name} was thrown.` };
  return { ...diagnosis, source: diagnosis.source ?? error.findLast(({ source }) => source)?.source };
}
