import { shortfallOf } from './checks.ts';
import type { Challenge } from './lesson.ts';
import { endOfBoot, type Run } from './measures.ts';

interface GoalVerdict {
  text: string;
  /** What is still missing. Nothing, when the goal is met. */
  shortfall?: string;
}

/** Every challenge also asks for a run with no error. That goal is listed only while it is unmet. */
export function judge({ goals }: Challenge, run: Run): GoalVerdict[] {
  const verdicts = goals.map(({ text, checks }) => ({
    text,
    shortfall: checks.map((check) => shortfallOf(check, run)).find(Boolean),
  }));
  const shortfall = faultOf(run);
  return shortfall ? [{ text: 'It runs with no error', shortfall }, ...verdicts] : verdicts;
}

export function isSolved(verdicts: GoalVerdict[]): boolean {
  return verdicts.every(({ shortfall }) => !shortfall);
}

function faultOf({ index, problems }: Run): string | undefined {
  const end = endOfBoot(index);
  const error = problems.find(({ severity, step = 0 }) => severity === 'error' && step < end);
  return error && `See \`${error.code}\` in the Problems tab.`;
}
