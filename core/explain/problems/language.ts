import type { Problem } from '../../trace/events.ts';
import { CATALOGUE, CATALOGUE_IN_JAVA } from './catalogue.ts';
import type { Facts } from './facts.ts';

/** Words the fix and the reason in the language of the code that has to change. */
export function inItsLanguage(problem: Problem, facts: Facts): Problem {
  const { code, source, fix, explanation } = problem;
  // XML may name classes of either language.
  const files = [source, facts.classes.find(facts.classNameOf(problem))?.source].map((each) => each?.file ?? '');
  const isJava = files.find((file) => /\.(java|ts)$/.test(file))?.endsWith('.java') ?? facts.once(isMostlyJava);
  return {
    ...problem,
    fix: fix?.inJava ? { title: isJava ? fix.inJava : fix.title, edits: fix.edits, meant: fix.meant } : fix,
    explanation: explanation ?? ((isJava && CATALOGUE_IN_JAVA.get(code)) || CATALOGUE.get(code)),
  };
}

function isMostlyJava({ classes: { all } }: Facts): boolean {
  return all.filter(({ source }) => source?.file.endsWith('.java')).length * 2 > all.length;
}
