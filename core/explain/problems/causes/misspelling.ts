import { literalPattern } from '../../../lang/literal-pattern.ts';
import type { Problem } from '../../../trace/events.ts';
import { isXml } from '../edits/xml.ts';
import type { Facts } from '../facts.ts';

/** A place longer than this is a whole definition, in which the name may mean anything. */
const MAX_SEARCHED = 2000;
const NEEDS_ESCAPING = /[\s<>&"'`\\]/;

/** Turns "Did you mean X?" into an edit, where the name that it replaces is written just once. */
export function withRespelling(problem: Problem, { texts }: Facts): Problem {
  const { fix, subject, source } = problem;
  const meant = fix?.meant;
  if (!fix || fix.edits || !meant || NEEDS_ESCAPING.test(meant) || !subject || !source) return problem;
  const text = texts.of(source.file);
  const escaped = literalPattern(subject);

  function onlyMatch(pattern: string, start: number, end: number): number | undefined {
    if (end - start > MAX_SEARCHED) return undefined;
    const matches = [...text.text.slice(start, end).matchAll(new RegExp(pattern, 'g'))];
    return matches.length === 1 ? start + matches[0].index : undefined;
  }

  // A place in code may be only where the call begins, so there the name is looked for in quotes, on that line.
  const start =
    onlyMatch(`(?<![\\w$-])${escaped}(?![\\w$-])`, ...text.offsetsOf(source)) ??
    // A placeholder is placed at its field, whose annotation may be on the line above.
    onlyMatch(
      `(?<=\\$\\{)${escaped}(?=[:}])`,
      text.offsetOf(Math.max(1, source.line - 1)),
      text.offsetOf(source.endLine + 1),
    ) ??
    (isXml(source) && problem.code !== 'not-a-placeholder'
      ? undefined
      : onlyMatch(`(?<=['"])${escaped}(?=['"])`, text.offsetOf(source.line), text.offsetOf(source.endLine + 1)));
  if (start === undefined) return problem;
  return { ...problem, fix: { ...fix, edits: [text.edit(start, meant, start + subject.length)] } };
}
