// Reads a lesson.md. docs/lessons.md describes the format.
import { beansOf, parseCheck, parseQuery, type Check, type Query } from './checks.ts';
import { LessonFault, unknownWord } from './fault.ts';
import { cut, markdownOf, type Line, type Section, type Setting } from './sections.ts';
import { parseSolution, type Solution } from './solution.ts';

export const TABS = ['lifecycle', 'calls', 'console', 'properties', 'conditions', 'problems'] as const;

export interface Lesson {
  title: string;
  summary: string;
  /** The view of the trace that tells the story best. */
  tab?: (typeof TABS)[number];
  /** What is shown before the prediction is made. */
  introduction: string;
  prediction?: Prediction;
  explanation: string;
  challenge?: Challenge;
  java?: string;
}

export interface Prediction {
  question: string;
  /** A plain multiple-choice question has none. */
  query?: Query;
  /** `value` is what the query would give if the choice were right. */
  choices: { text: string; value: string }[];
  answer: number;
}

export interface Challenge {
  task: string;
  goals: { text: string; checks: Check[] }[];
  hint?: string;
  solution?: Solution;
}

/** Version 2 adds the Java style, and questions with no query. */
const VERSIONS = ['1', '2'];
const VERSION = VERSIONS.at(-1);
const MAX_LENGTH = 50_000;
const KEYS = ['lesson', 'title', 'summary', 'tab'];
const PARTS = ['predict', 'challenge', 'hint', 'solution', 'in java'];
const ITEM = /^[-*] \[([ xX])\] (.*)$/;
const ARROW = ' => ';

/** A fault is returned, not thrown: it is what the reader is shown. */
export function readLesson(text: string): Lesson | LessonFault {
  try {
    if (text.length > MAX_LENGTH) throw new LessonFault(1, 'A lesson has at most 50,000 characters.');
    const { settings, sections } = cut(text);
    return { ...headOf(settings), ...bodyOf(sections) };
  } catch (error) {
    if (error instanceof LessonFault) return error;
    throw error;
  }
}

function headOf(settings: Setting[]): Pick<Lesson, 'title' | 'summary' | 'tab'> {
  const [version, title, summary, shown] = KEYS.map((key) => settings.find((setting) => setting.key === key));
  if (version && !VERSIONS.includes(version.value)) {
    throw new LessonFault(
      version.line,
      `This lesson is in format ${version.value}, and this Beanscope reads formats up to ${VERSION}.`,
    );
  }
  for (const { key, line } of settings) if (!KEYS.includes(key)) throw unknownWord(line, 'a setting', key, KEYS);
  if (!version) throw new LessonFault(1, `Add \`lesson: ${VERSION}\`, the version of the format, to the settings.`);
  if (!title?.value) throw new LessonFault(title?.line ?? 1, 'Add a `title:` to the settings.');
  const tab = TABS.find((name) => name === shown?.value);
  if (shown && !tab) throw unknownWord(shown.line, 'a tab', shown.value, TABS);
  return { title: title.value, summary: summary?.value ?? '', tab };
}

function bodyOf(sections: Section[]): Omit<Lesson, 'title' | 'summary' | 'tab'> {
  const [predict, challenge, hint, solution, java] = PARTS.map((part) => {
    const [first, second] = sections.filter(({ name }) => name === part);
    if (second) throw new LessonFault(second.heading!.number, `A lesson has only one \`${second.heading!.text}\`.`);
    return first as Section | undefined;
  });
  const orphan = challenge ? undefined : (hint ?? solution);
  if (orphan) throw new LessonFault(orphan.heading!.number, 'This belongs to a `## Challenge`, and there is none.');
  const stray = sections
    .filter((section) => section !== predict && section !== challenge)
    .flatMap(({ lines }) => lines)
    .find((line) => isQuery(line) || (isItem(line) && line.text.includes(ARROW)));
  if (stray) throw new LessonFault(stray.number, 'A check belongs under `## Predict` or `## Challenge`.');

  const split = predict ? sections.indexOf(predict) : sections.length;
  return {
    introduction: proseOf(sections.slice(0, split)),
    prediction: predict && predictionOf(predict),
    explanation: proseOf(sections.slice(split)),
    challenge: challenge && {
      ...challengeOf(challenge),
      hint: hint && markdownOf(hint.lines),
      solution: solution && parseSolution(solution.lines),
    },
    java: java && markdownOf(java.lines),
  };
}

const isItem = ({ text, fence }: Line): boolean => !fence && ITEM.test(text);
const isQuery = ({ text, fence }: Line): boolean => !fence && text.startsWith('=> ');

function proseOf(sections: Section[]): string {
  const prose = sections.filter(({ name }) => !PARTS.includes(name));
  return markdownOf(prose.flatMap(({ heading, lines }) => (heading ? [heading, ...lines] : lines)));
}

/** Without `hasTails`, an arrow is part of the text, as that of a lambda is. */
function itemsOf(
  lines: Line[],
  hasTails: boolean = true,
): { line: number; isMarked: boolean; text: string; tail?: string }[] {
  return lines.filter(isItem).map(({ number, text: whole }) => {
    const [, mark, rest] = ITEM.exec(whole)!;
    const at = hasTails ? rest.lastIndexOf(ARROW) : -1;
    const [text, tail] = at < 0 ? [rest] : [rest.slice(0, at), rest.slice(at + ARROW.length).trim()];
    return { line: number, isMarked: mark !== ' ', text: text.trim(), tail };
  });
}

function predictionOf({ heading, lines }: Section): Prediction {
  const fault = (message: string): LessonFault => new LessonFault(heading!.number, message);
  const queries = lines.filter(isQuery);
  const items = itemsOf(lines, queries.length > 0);
  if (items.length < 2) throw fault('A prediction needs two choices or more, each a line like `- [ ] Three`.');
  if (items.filter(({ isMarked }) => isMarked).length !== 1)
    throw fault('Mark exactly one choice as right, with `[x]`.');
  if (queries.length > 1) throw fault('A prediction has at most one line that asks the trace.');
  if (queries.length === 0 && items.every(({ text }) => text.replace(/`[^`]*`/g, '').includes(ARROW))) {
    throw fault(
      'These choices end in values, so add one line that asks the trace, like `=> count created cup`. Or take the values away.',
    );
  }
  return {
    question: markdownOf(lines.filter((line) => !isItem(line) && !isQuery(line))),
    query: queries[0] && parseQuery(queries[0].text.slice(2), queries[0].number),
    choices: items.map(({ text, tail }) => ({ text, value: tail ?? text.replaceAll('`', '') })),
    answer: items.findIndex(({ isMarked }) => isMarked),
  };
}

function challengeOf({ heading, lines }: Section): Pick<Challenge, 'task' | 'goals'> {
  const goals = itemsOf(lines).map(({ line, text, tail }) => {
    if (!tail)
      throw new LessonFault(line, 'A goal ends in its check, as in `- [ ] Three cups => count created cup = 3`.');
    const checks = tail.split(' && ').map((check) => parseCheck(check, line));
    if (checks.some(({ measure }) => measure === 'output')) {
      throw new LessonFault(
        line,
        'A goal cannot check `output`, which anyone can print. Check what the container did.',
      );
    }
    return { text, checks };
  });
  if (!goals.some(({ checks }) => checks.some((check) => beansOf(check).length > 0))) {
    throw new LessonFault(
      heading!.number,
      'A challenge needs a goal that names a bean, like `- [ ] Three cups => count created cup = 3`.',
    );
  }
  return { task: markdownOf(lines.filter((line) => !isItem(line))), goals };
}
