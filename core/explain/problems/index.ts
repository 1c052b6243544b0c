import type { Problem } from '../../trace/events.ts';
import type { WorkspaceFile } from '../../workspace/types.ts';
import type { TraceIndex } from '../trace-index.ts';
import { withUnmarkedClass } from './causes/unmarked-class.ts';
import { essentialProblems, type Checks } from './essentials.ts';
import { withWhoMarked } from './causes/unexpected-rollback.ts';
import { madeWithNew, usesInConstructors } from './rules/construction.ts';
import { secondAutoProxyCreators } from './rules/double-proxies.ts';
import { liteBeanCalls } from './rules/lite-calls.ts';
import { ineffectiveAnnotations, strandedQualifiers } from './rules/members.ts';
import { classesThatAreNoBeans, componentsOutsideScans } from './rules/no-beans.ts';
import { doubtfulTransactions, surprisesInTransactions } from './rules/transactions.ts';
import {
  defaultsThatHideValues,
  placeholdersWithoutBraces,
  withWhyUnresolved,
  yamlAsProperties,
} from './rules/values.ts';

const MISTAKES: Checks = {
  rules: [
    ineffectiveAnnotations,
    strandedQualifiers,
    classesThatAreNoBeans,
    componentsOutsideScans,
    usesInConstructors,
    madeWithNew,
    liteBeanCalls,
    secondAutoProxyCreators,
    doubtfulTransactions,
    surprisesInTransactions,
    defaultsThatHideValues,
    placeholdersWithoutBraces,
    yamlAsProperties,
  ],
  causes: [withUnmarkedClass, withWhoMarked, withWhyUnresolved],
};

/**
 * Every problem that a trace shows, once each, in the order in which they happened. Given the `files` that were run,
 * each mechanical fix comes with its edits.
 */
export function problemsOf(index: TraceIndex, files: readonly WorkspaceFile[] = []): Problem[] {
  return essentialProblems(index, files, MISTAKES);
}
