import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { runFiles, workspaceOf } from '../../../core/testing.ts';
import { answerOf, parseCheck, shortfallOf } from './checks.ts';
import { LessonFault } from './fault.ts';
import { readLesson, type Lesson } from './lesson.ts';
import { destinationOf } from './links.ts';
import { textFor } from './marks.ts';
import { MEASURES } from './measures.ts';
import { solved } from './solution.ts';
import { isSolved, judge } from './verdict.ts';

const read = (path) => readFileSync(new URL(path, import.meta.url), 'utf8');
const TEXT = read('../fixtures/v1/lesson.md');
const FILES = { 'beans.xml': read('../fixtures/v1/beans.xml'), 'tea/main.ts': read('../fixtures/v1/tea/main.ts') };
const lesson = readLesson(TEXT) as Lesson;
const lineOf = (part) => TEXT.slice(0, TEXT.indexOf(part)).split('\n').length;
const solve = (files, { challenge } = lesson) =>
  Object.fromEntries(solved(workspaceOf(files).files, challenge.solution).map(({ path, text }) => [path, text]));
const shortfalls = (run) => judge(lesson.challenge, run).flatMap(({ shortfall }) => shortfall ?? []);

describe('a plain multiple-choice question', () => {
  it('needs no query, and keeps an arrow in a choice', () => {
    expect((readLesson(read('../fixtures/v2-question.md')) as Lesson).prediction).toEqual({
      question: 'Which of these is a lambda in TypeScript?',
      choices: [expect.objectContaining({ text: '`x -> x`' }), expect.objectContaining({ text: '`x => x`' })],
      answer: 1,
    });
  });
});

describe('a lesson.md of version 1', () => {
  it('is read into its parts', () => {
    expect(lesson).toMatchObject({
      title: 'Tea for two',
      summary: 'One cup, or one each?',
      tab: 'lifecycle',
      prediction: {
        question: 'How many cups are made?',
        answer: 0,
        choices: [{ text: 'One', value: '1' }, { value: '2' }],
      },
      explanation: '## What happened\n\n`cup` is a singleton, so it was [made once](step:created/cup).',
      challenge: { task: 'Give each guest a cup.', hint: 'Change its scope.', goals: [{ text: 'Two cups are made' }] },
      java: 'It reads `@Scope("prototype")`.',
    });
    expect(textFor(lesson.introduction, workspaceOf({ 'lesson.md': TEXT }).files)).toMatch(
      />\)\.\n\nIt is defined in code\.$/,
    );
  });

  it('is the example in the manual, which lists every measure', () => {
    const manual = read('../../../docs/lessons.md');
    expect(manual).toContain(TEXT);
    expect([...MEASURES.keys()].filter((name) => !manual.includes(`| \`${name}`))).toEqual([]);
  });

  it('reads the same with a BOM, CRLF, trailing spaces and no-break spaces', () => {
    expect(readLesson(`\uFEFF${TEXT.replaceAll('\n', ' \r\n').replaceAll(' => ', '\u00A0=> ')}`)).toEqual(lesson);
  });

  it('gives no meaning to what is in a block of code', () => {
    const block = '```\n## Predict\n=> nothing\n```';
    expect(readLesson(`---\nlesson: 1\ntitle: T\n---\n${block}`)).toMatchObject({
      introduction: block,
      prediction: undefined,
    });
  });

  it.each([
    ['---\nlesson', 'lesson', '---', /starts with/],
    ['lesson: 1', 'lesson: 3', 'lesson: 1', /format 3/],
    ['lesson: 1\n', '', '---', /Add `lesson: 2`/],
    ['summary:', 'sumary:', 'summary:', /Did you mean `summary`/],
    ['tab: lifecycle', 'tab: graph', 'tab:', /not a tab/],
    ['[x] One', '[ ] One', '## Predict', /exactly one/],
    ['=> count created cup\n', '\n', '## Predict', /asks the trace/],
    ['=> count created cup\n', '=> defined\n=> created\n', '## Predict', /at most one/],
    ['=> count created', '=> count craeted', '=> count', /Did you mean `created`/],
    ['## Predict', '## Prediction', '=> count', /belongs under/],
    ['scope cup =', 'scope =', '- [ ] Two cups', /name of one bean/],
    ['scope cup =', 'scope cup ==', '- [ ] Two cups', /compares with/],
    ['cup = 2', 'cup = two', '- [ ] Two cups', /whole number/],
    ['scope cup = prototype', 'output has two', '- [ ] Two cups', /anyone can print/],
    ['count created cup = 2 && scope cup = prototype', 'problems = none', '## Challenge', /names a bean/],
    ['diff beans.xml', 'diff ../beans.xml', '```diff', /names its file/],
    ['diff beans.xml', 'diff beans.xml {xml,kotlin}', '```diff', /names styles/],
    ['```\n\n## In Java', '\n## In Java', '```diff', /never closed/],
    ['## In Java', '## Hint', '## In Java', /only one/],
  ])('places the fault when %j becomes %j', (right, wrong, place, message) => {
    const fault = readLesson(TEXT.replace(right, wrong));
    expect(fault).toBeInstanceOf(LessonFault);
    expect(fault).toMatchObject({ line: lineOf(place), message: expect.stringMatching(message) });
  });

  it('is refused beyond 50,000 characters', () => {
    expect(readLesson(TEXT + 'x'.repeat(50_000))).toMatchObject({ message: expect.stringContaining('50,000') });
  });

  it('gives a lesson or a placed fault, however it is mangled', () => {
    const cuts = fc.tuple(
      fc.nat(TEXT.length),
      fc.nat(40),
      fc.constantFrom('', '\n', '```', ' => ', '## ', '---', '[x]'),
    );
    const property = fc.property(cuts, ([at, length, inserted]) => {
      const result = readLesson(TEXT.slice(0, at) + inserted + TEXT.slice(at + length));
      return result instanceof LessonFault ? result.line >= 1 : result.title !== '';
    });
    fc.assert(property, { seed: 9, numRuns: 500 });
  });
});

describe('a challenge', () => {
  it('says what is missing, until the solution is applied', async () => {
    const start = await runFiles(FILES);
    expect(answerOf(lesson.prediction.query, start)).toBe('1');
    expect(shortfalls(start)).toEqual(['The number of instances made of `cup`: `1`. That should be `2`.']);
    expect(isSolved(judge(lesson.challenge, await runFiles(solve(FILES))))).toBe(true);
  });

  it('is not met by deleting the bean, even where it asks for nothing to happen', async () => {
    const run = await runFiles({ 'beans.xml': FILES['beans.xml'].replace('"cup"', '"mug"') });
    for (const check of ['created cup = none', 'count destroyed cup = 0', 'callbacks cup lacks wash']) {
      expect(shortfallOf(parseCheck(check, 1), run)).toBe('There is no bean named `cup`.');
    }
  });

  it('is not met by a run that fails afterwards', async () => {
    const files = solve(FILES);
    const run = await runFiles({
      ...files,
      'tea/main.ts': files['tea/main.ts'].replace(/}\n$/, 'throw new Error(); }'),
    });
    expect(shortfalls(run)).toEqual(['See `uncaught-exception` in the Problems tab.']);
  });

  it('is not undone by what the reader calls after the boot', async () => {
    const run = await runFiles(solve(FILES));
    await run.session.execute({ kind: 'get-bean', bean: 'cup' });
    await run.session.execute({ kind: 'get-bean', bean: 'saucer' });
    expect(shortfalls(run)).toEqual([]);
  });

  it('takes `has` to mean these, in this order', async () => {
    const run = await runFiles({
      'beans.xml': '<beans><bean id="a" class="x.X"/><bean id="b" class="x.X"/><bean id="c" class="x.X"/></beans>',
    });
    const holds = (check) => !shortfallOf(parseCheck(check, 1), run);
    expect(['created has a, c', 'created has c, a', 'created lacks d', 'created lacks d, b'].map(holds)).toEqual([
      true,
      false,
      true,
      false,
    ]);
  });
});

describe('a solution', () => {
  it('keeps the line endings of the file, and ignores its indentation', () => {
    expect(solve({ 'beans.xml': '<beans>\r\n\t<bean id="cup" class="tea.Cup"/>\r\n</beans>' })['beans.xml']).toBe(
      '<beans>\r\n  <bean id="cup" class="tea.Cup" scope="prototype"/>\r\n</beans>\r\n',
    );
  });

  it('can add a file', () => {
    const adding = readLesson(TEXT.replace('## In Java', '```diff tea.properties\n+cups=2\n```\n## In Java')) as Lesson;
    expect(solve(FILES, adding)['tea.properties']).toBe('cups=2\n');
  });

  it('says so when it does not fit', () => {
    expect(() => solve({ 'beans.xml': '<beans/>' })).toThrow(/lacks the lines/);
    expect(() => solve({ 'other.xml': '<beans/>' })).toThrow(/not here/);
  });
});

describe('a link', () => {
  it('leads to a bean, a step, a line or the web, and nowhere else', async () => {
    const run = await runFiles(FILES);
    const to = (href) => destinationOf(href, run, workspaceOf({ 'lesson.md': TEXT, ...FILES }).files);
    expect(to('bean:cup')).toMatchObject({ kind: 'bean' });
    expect(to('step:created/cup')).toEqual({
      kind: 'step',
      event: run.events('instantiated').find(({ bean }) => bean === 'cup').id,
    });
    expect(to('line:class%20Cup')).toMatchObject({ source: { file: 'tea/main.ts', line: 3, column: 8 } });
    expect(to('https://spring.io/')).toMatchObject({ kind: 'web' });
    const dead = [
      'bean:mug',
      'step:created/cup/2',
      'step:constructor',
      'line:Tea%20for',
      'line:%',
      'tab:x',
      'javascript:void(0)',
      'data:text/html,x',
      '//example.org',
      'https:x',
      '#x',
      '',
    ];
    expect(dead.filter(to)).toEqual([]);
  });
});
