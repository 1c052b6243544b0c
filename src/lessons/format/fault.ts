import { nearestName } from '../../../core/lang/nearest-name.ts';

/** What is wrong with a lesson.md, and on which of its lines. */
export class LessonFault extends Error {
  constructor(
    readonly line: number,
    message: string,
  ) {
    super(message);
  }
}

export function unknownWord(line: number, what: string, word: string, known: readonly string[]): LessonFault {
  const nearest = nearestName(word, known);
  const advice = nearest ? `Did you mean \`${nearest}\`?` : `Use one of: ${known.join(', ')}.`;
  return new LessonFault(line, `\`${word}\` is not ${what}. ${advice}`);
}
