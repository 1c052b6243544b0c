import { describe, expect, it } from 'vitest';
import { runFiles } from '../../core/testing.ts';
import { readLesson } from '../lessons/format/lesson.ts';
import { destinationOf } from '../lessons/format/links.ts';
import { solved } from '../lessons/format/solution.ts';
import { isSolved, judge } from '../lessons/format/verdict.ts';
import { filesOf, LESSON, TEMPLATES } from './catalogue.ts';

const OUTPUT = {
  xml: ['Hello, world'],
  annotations: ['Hello, world'],
  configuration: ['Hello, world'],
  aspect: ['Before greet', 'After greet', 'Hello, world'],
  boot: ['Hello, world'],
};

describe.each(['java', 'typescript'] as const)('in %s', (language) => {
  it.each(TEMPLATES)('the template $title runs with no problem', async (template) => {
    const files = filesOf(template, language);
    const run = await runFiles(Object.fromEntries(files.map(({ path, text }) => [path, text])));
    expect(run.problems).toEqual([]);
    expect(run.lines).toEqual(OUTPUT[template.id]);
    expect(files.filter(({ path }) => template.shows.test(path))).toHaveLength(1);
  });

  it('a new lesson has the right answer, links that lead somewhere, and a solution that works', async () => {
    const files = filesOf(LESSON, language);
    const { text } = files.find(({ path }) => LESSON.shows.test(path));
    const { prediction, challenge } = readLesson(text);
    const run = (each) => runFiles(Object.fromEntries(each.map(({ path, text }) => [path, text])));
    const [start, end] = [await run(files), await run(solved(files, challenge.solution))];
    expect(prediction.choices[prediction.answer].text).toMatch(/^One/);
    expect(start.lines).toEqual(['A cup is made', 'The same cup: true']);
    const links = ['line:getBean(Cup', 'step:created/cup'];
    expect(links.filter((link) => text.includes(link) && destinationOf(link, start, files))).toEqual(links);
    expect([start, end].map((each) => isSolved(judge(challenge, each)))).toEqual([false, true]);
    expect([...start.problems, ...end.problems]).toEqual([]);
  });
});
