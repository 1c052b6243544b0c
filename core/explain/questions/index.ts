import { graphOf } from '../graph/index.ts';
import type { BeanKey } from '../trace-index.ts';
import { aboutAnnotation } from './annotations.ts';
import { gone } from './beans.ts';
import { aboutClass } from './classes.ts';
import { aboutKey } from './keys.ts';
import { methodsWith } from './methods.ts';
import type { Answer, Evidence, Question } from './model.ts';
import { howItReaches, whatBreaks, whatItNeeds } from './reach.ts';
import { comparedWithReport } from './report.ts';
import { allMatches } from './search.ts';
import { aboutStructure, allCycles } from './structure.ts';

export type * from './model.ts';
export * from './outline.ts';
export { diagramOfPicture } from './picture.ts';
export { GENERAL_QUESTIONS, questionsAbout, shortList, type Match, type MatchKind } from './search.ts';

export function answerTo(question: Question, evidence: Evidence): Answer {
  const graph = graphOf(evidence.index);
  function ifAbsent(...keys: BeanKey[]): Answer | undefined {
    const absent = keys.find((key) => !graph.nodes.has(key));
    return absent && gone(absent.slice(absent.indexOf(':') + 1));
  }
  switch (question.ask) {
    case 'needs':
      return ifAbsent(question.bean) ?? whatItNeeds(graph, question.bean);
    case 'breaks':
      return ifAbsent(question.bean) ?? whatBreaks(graph, question.bean);
    case 'route':
      return ifAbsent(question.from, question.to) ?? howItReaches(graph, question.from, question.to);
    case 'class':
      return aboutClass(evidence, question.name);
    case 'key':
      return aboutKey(evidence, question.name);
    case 'annotation':
      return aboutAnnotation(evidence, question.name);
    case 'methods':
      return methodsWith(evidence, question.service);
    case 'modules':
    case 'packages':
      return aboutStructure(evidence, question);
    case 'cycles':
      return allCycles(evidence);
    case 'report':
      return comparedWithReport(evidence);
    case 'matches':
      return allMatches(evidence.index, question.query);
  }
}
