import type { Problem, Severity } from '../../trace/events.ts';

/** A problem with a file as a whole, or with one of its lines. */
export function fileProblem(
  severity: Severity,
  code: string,
  file: string,
  message: string,
  fix: string,
  line: number = 1,
): Problem {
  return {
    severity,
    code,
    message,
    source: { file, line, column: 1, endLine: line, endColumn: 1 },
    fix: { title: fix },
  };
}
