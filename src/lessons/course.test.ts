import folders from 'virtual:beanscope-lessons';
import { describe, expect, it } from 'vitest';
import { runFiles } from '../../core/testing.ts';
import { answerText, recordedAnswers } from '../../tooling/lesson-answers.ts';
import { COURSE, courseLesson, search } from './course.ts';
import { answerOf, shortfallOf } from './format/checks.ts';
import { filesInStyle } from './format/folder.ts';
import { destinationOf } from './format/links.ts';
import { challengeFor, textFor } from './format/marks.ts';
import { solved } from './format/solution.ts';
import { styleOf } from './format/style.ts';
import { isSolved, judge } from './format/verdict.ts';

/** The lessons that start with a fault on purpose. All others have no warning. A Java `main` ends at the first. */
const FAULTS = {
  'prototype-in-singleton': ['prototype-in-singleton'],
  'destroying-prototypes': ['prototype-not-destroyed'],
  'self-invocation': ['self-invocation'],
  'fix-missing-bean': ['missing-bean', 'unknown-property'],
  'fix-missing-bean in java': ['missing-bean'],
  'fix-two-candidates': ['ambiguous-bean'],
  'fix-placeholder': ['unresolved-placeholder'],
  'fix-ignored-annotations': ['annotation-ignored'],
  'fix-cycle': ['dependency-cycle'],
  'fix-proxy-type': ['proxy-type-mismatch'],
  'fix-silent-pointcut': ['pointcut-matches-nothing'],
  'fix-early-bean': ['missed-post-processor'],
  'fix-outside-scan': ['missing-bean'],
  'fix-made-with-new': ['made-with-new'],
  'fix-lite-bean-call': ['lite-bean-call'],
  'fix-misspelt-prefix': ['unbound-property'],
  'fix-aspect-not-a-bean': ['not-a-bean'],
  'fix-not-enabled': ['annotation-ignored'],
  'fix-rollback-only': ['unexpected-rollback'],
};

async function run(files) {
  const ran = await runFiles(Object.fromEntries(files.map(({ path, text }) => [path, text])));
  const { index, problems } = ran;
  const main = index.ofType('stage').find(({ stage }) => stage === 'main');
  await ran.session.exit();
  const printed = ran.events('output').flatMap(({ level, text }) => (level === 'log' ? `${text}\n` : []));
  const thrown = (main && index.endOf(main.id)?.error?.map(({ className }) => className)) ?? [];
  return { index, problems, answer: answerText(printed.join(''), thrown) };
}

const faultsOf = ({ problems }) => problems.filter(({ severity }) => severity !== 'info');
const codesOf = (outcome) => [...new Set(faultsOf(outcome).map(({ code }) => code))];
const linksIn = (text) => [...text.matchAll(/\]\((?:<([^>]+)>|([^)\s]+))\)/g)].map((match) => match[1] ?? match[2]);

/** A class can bring these about by itself, with the container doing just what it did before. */
const FAKEABLE = ['field', 'result', 'calls'];

const isFakeable = ({ goals }, start) =>
  goals
    .flatMap(({ checks }) => checks)
    .every((check) => FAKEABLE.includes(check.measure) || !shortfallOf(check, start));

describe('the course', () => {
  it('lists every folder of public/lessons once', () => {
    expect(COURSE.map(({ id }) => id).sort()).toEqual(Object.keys(folders).sort());
  });

  it('is searched by title first, and then by all that a lesson holds', () => {
    expect(search('PROTOTYPE destroys').map(({ id }) => id)).toContain('destroying-prototypes');
    expect(search('JarStuck').map(({ id }) => id)).toEqual(['transactions']);
    expect(search('  ')).toHaveLength(COURSE.length);
    expect(search('xylophone')).toEqual([]);
  });
});

describe.each(COURSE)('$id', ({ id, lesson, folder, styles }) => {
  const { prediction, challenge } = lesson;

  it.each(styles)('in %s, starts unsolved, with a true prediction and links that resolve', async (style) => {
    const files = filesInStyle(folder, style);
    const start = await run(files);
    expect(styleOf(files)).toBe(style);
    expect.soft(codesOf(start), faultsOf(start)[0]?.message).toEqual(FAULTS[`${id} in ${style}`] ?? FAULTS[id] ?? []);
    if (style === 'java') expect.soft(start.answer, 'what Spring gave').toBe(recordedAnswers(id).start);
    expect.soft(isSolved(judge(challengeFor(challenge, files), start))).toBe(false);
    expect.soft(isFakeable(challengeFor(challenge, files), start), 'it can be faked').toBe(false);

    const values = prediction.choices.map(({ value }) => value);
    expect.soft(answerOf(prediction.query, start)).toBe(values[prediction.answer]);
    expect.soft(new Set(values).size).toBe(values.length);

    const { introduction, explanation, summary, java } = lesson;
    const texts = [
      summary,
      introduction,
      prediction.question,
      explanation,
      challenge.task,
      challenge.hint,
      challenge.solution.text,
      java,
    ];
    expect(texts.every(Boolean)).toBe(true);
    const links = linksIn(textFor(texts.join('\n\n'), files));
    const isBroken = (href) => {
      const destination = destinationOf(href, start, files);
      return !destination || (destination.kind === 'lesson' && !courseLesson(destination.id));
    };
    expect(links.length).toBeGreaterThan(0);
    expect(links.filter(isBroken).join(' ')).toBe('');
  });

  it.each(styles)('in %s, is solved by its solution, with no warning left', async (style) => {
    const files = solved(filesInStyle(folder, style), challenge.solution);
    const end = await run(files);
    if (style === 'java') expect.soft(end.answer, 'what Spring gave').toBe(recordedAnswers(id).solved);
    expect.soft(faultsOf(end).map(({ code, message }) => `${code}: ${message}`)).toEqual([]);
    expect(judge(challengeFor(challenge, files), end).flatMap(({ shortfall }) => shortfall ?? [])).toEqual([]);
  });
});
