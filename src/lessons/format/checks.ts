// The language of predictions and challenges: `[count] measure [words] (= | has | lacks) value`.
import { LessonFault, unknownWord } from './fault.ts';
import { eventsOf, MEASURES, SUBJECTS, type Finding, type MeasureName, type Run } from './measures.ts';

export interface Query {
  count: boolean;
  measure: MeasureName;
  words: string[];
}

export interface Check extends Query {
  relation: '=' | 'has' | 'lacks';
  expected: string;
}

const RELATIONS = ['=', 'has', 'lacks'];
const MOST_SHOWN = 12;

const WORDS = {
  nothing: { least: 0, most: 0, usage: 'nothing after it' },
  beans: { least: 0, most: Infinity, usage: 'names of beans' },
  bean: { least: 1, most: 1, usage: 'the name of one bean' },
  'bean member': { least: 1, most: 2, usage: 'the name of a bean, and then perhaps that of a member' },
  'class member': { least: 1, most: 2, usage: 'the simple name of a class, and then perhaps that of a method' },
  key: { least: 1, most: 1, usage: 'the key of one property' },
};

export function parseQuery(text: string, line: number): Query {
  const all = text.trim().split(/\s+/);
  const count = all[0] === 'count';
  const [measure = '', ...words] = all.slice(count ? 1 : 0);
  const takes = MEASURES.get(measure)?.takes;
  if (!takes) throw unknownWord(line, 'something that a lesson can measure', measure, [...MEASURES.keys()]);
  const { least, most, usage } = WORDS[takes];
  if (words.length < least || words.length > most) throw new LessonFault(line, `\`${measure}\` takes ${usage}.`);
  return { count, measure: measure as MeasureName, words };
}

export function parseCheck(text: string, line: number): Check {
  const words = text.trim().split(' ');
  const at = words.findIndex((word) => RELATIONS.includes(word));
  const expected = words
    .slice(at + 1)
    .join(' ')
    .trim();
  if (at < 1 || !expected) {
    throw new LessonFault(line, 'A check compares with `=`, `has` or `lacks`, as in `count created cup = 3`.');
  }
  const query = parseQuery(words.slice(0, at).join(' '), line);
  if (query.count && (words[at] !== '=' || !/^\d+$/.test(expected))) {
    throw new LessonFault(line, 'A count is compared with `=` and a whole number.');
  }
  return { ...query, relation: words[at] as Check['relation'], expected };
}

export function beansOf({ measure, words }: Query): string[] {
  const { takes } = MEASURES.get(measure)!;
  if (takes === 'class member' || takes === 'key') return [];
  return takes === 'beans' ? words : words.slice(0, 1);
}

export function findingsOf({ measure, words }: Query, run: Run): Finding[] {
  return MEASURES.get(measure)!.read(run, words);
}

/** As a lesson writes it after `=`. */
export function answerOf(query: Query, run: Run): string {
  const texts = findingsOf(query, run).map(({ text }) => text);
  return query.count ? String(texts.length) : texts.join(', ') || 'none';
}

/** What keeps a check from holding, as a sentence. Nothing, when it holds. */
export function shortfallOf(check: Check, run: Run): string | undefined {
  const known = new Set(
    [...eventsOf(run.index, 'defined'), ...eventsOf(run.index, 'instantiated')].map(({ bean }) => bean),
  );
  const missing = beansOf(check).find((bean) => !known.has(bean));
  if (missing !== undefined) return `There is no bean named \`${missing}\`.`;

  const { count, measure, words, relation, expected } = check;
  const found = findingsOf(check, run).map(({ text }) => text);
  const listed = expected.split(',').map((item) => item.trim());
  const holds = {
    '=': () => answerOf(check, run) === expected,
    has: () => found.reduce((met, item) => met + Number(item === listed[met]), 0) === listed.length,
    lacks: () => !listed.some((item) => found.includes(item)),
  }[relation]();
  if (holds) return undefined;

  const shown = found.slice(0, MOST_SHOWN).join(', ') + (found.length > MOST_SHOWN ? ', …' : '');
  const now = count ? String(found.length) : shown || 'none';
  const wanted = { '=': 'be', has: 'include', lacks: 'not include' }[relation];
  const names = words.join(MEASURES.get(measure)!.takes === 'beans' ? ', ' : '.');
  const subject = SUBJECTS[measure].replace('$', () => (names ? `\`${names}\`` : 'all beans'));
  const opening = count ? `The number of ${subject}` : `The ${subject}`;
  return `${opening}: \`${now}\`. That should ${wanted} \`${expected}\`.`;
}
