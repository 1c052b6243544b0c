import type { SourceRange, TextEdit } from '../../../lang/source.ts';
import type { Problem } from '../../../trace/events.ts';
import { annotationOn } from '../classes.ts';
import { annotationAdded } from '../edits/annotations.ts';
import { attributeSet, isXml } from '../edits/xml.ts';
import type { Defined, Facts } from '../facts.ts';

/** Offers to make the first candidate the primary one. */
export function withPrimary(problem: Problem, facts: Facts): Problem {
  if (problem.variant !== 'no-primary') return problem;
  const { context, related = [], fix } = problem;
  const candidates = related.flatMap(({ bean }) => facts.definitionOf({ context, bean }) ?? []);
  const [first] = candidates;
  if (!first?.source || first.bean !== related[0].bean || candidates.some((each) => facts.attributeOf(each, 'primary')))
    return problem;
  const edits = markedPrimary(first, first.source, facts);
  if (!edits || !fix) return problem;
  return { ...problem, fix: { ...fix, edits } };
}

function markedPrimary(definition: Defined, source: SourceRange, facts: Facts): TextEdit[] | undefined {
  const text = facts.texts.of(source.file);
  if (isXml(source)) return attributeSet(text, source, ['bean'], 'primary');
  const mark =
    definition.origin === '@Bean'
      ? facts.once(beanMethodMarks).get(placeOf(source))
      : annotationOn(facts.classes.find(definition.className), definition.origin.slice(1))?.source;
  return mark && annotationAdded(text, mark, 'Primary');
}

/** The `@Bean` of each method, under the place of either. */
function beanMethodMarks({ classes }: Facts): Map<string, SourceRange> {
  const marks = new Map<string, SourceRange>();
  for (const method of classes.all.flatMap(({ methods = [] }) => methods)) {
    const mark = annotationOn(method, 'Bean')?.source;
    if (mark) marks.set(placeOf(mark), mark).set(placeOf(method.source ?? mark), mark);
  }
  return marks;
}

function placeOf({ file, line, column }: SourceRange): string {
  return `${file}:${line}:${column}`;
}
