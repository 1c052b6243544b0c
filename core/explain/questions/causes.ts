// Problems gathered by their cause, so that one mistake which many beans meet is one entry.
import { groupBy } from '../../lang/groups.ts';
import { capitalize } from '../../lang/names.ts';
import type { Problem } from '../../trace/events.ts';
import { shortType } from '../graph/names.ts';

export interface Cause {
  /** It stays the same from one run to the next. */
  id: string;
  title: string;
  problems: Problem[];
}

/** Where several of these share a subject, that is their cause, and mending it mends them all. The rest are gathered by their kind. */
const OF_THEIR_SUBJECT = /^(missing-(bean|class|resource)|ambiguous-bean|unresolved-placeholder|annotation-ignored)$/;

/** In the order of their first problems. */
export function byCause(problems: readonly Problem[]): Cause[] {
  const alike = groupBy(problems, ({ code, subject }) => `${code} ${subject}`);
  const subjectOf = ({ code, subject }: Problem): string | undefined =>
    OF_THEIR_SUBJECT.test(code) && alike.get(`${code} ${subject}`)!.length > 1 ? subject : undefined;
  const causes = groupBy(problems, (problem) => `${problem.severity} ${problem.code} ${subjectOf(problem) ?? ''}`);
  return [...causes].map(([id, own]) => {
    const subject = subjectOf(own[0]);
    const kind = capitalize(own[0].code.replaceAll('-', ' '));
    const isType = subject !== undefined && /\.[A-Z][\w$]*(<.*>)?$/.test(subject);
    return { id, title: subject ? `${kind}: ${isType ? shortType(subject) : subject}` : kind, problems: own };
  });
}
