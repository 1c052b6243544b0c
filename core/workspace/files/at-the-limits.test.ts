import { expect, test } from 'vitest';
import { loadParsers, parseSource } from '../../project/parse.ts';
import { runFiles } from '../../testing.ts';

const keys = (count: number) => Array.from({ length: count }, (_, at) => `k${at}: v`).join('\n');

test('YAML is read up to its limit, and past it the advice is about its size', { timeout: 60_000 }, () => {
  expect(parseSource('application.yml', keys(19_990))).toHaveProperty('documents.0.length', 19_990);
  expect(parseSource('application.yml', keys(20_010)).failure?.fix?.title).toMatch(/^Split it/);
});

test('a key that YAML repeats is named', () => {
  const { failure } = parseSource('application.yml', 'a:\n  b: 1\n  b: 2');
  expect(failure).toMatchObject({ message: expect.stringContaining('b is there twice'), source: { line: 3 } });
});

test('Java past its limit gets advice about its size', async () => {
  await loadParsers();
  expect(parseSource('A.java', ' '.repeat(1_000_001)).failure?.fix?.title).toBe('Split it into several files.');
});

test('each of 10,000 placeholders in one value is filled, and has its own place', { timeout: 60_000 }, async () => {
  const bean = `<bean class="java.util.ArrayList"><constructor-arg><list><value\n>${'${a:x}'.repeat(10_000)}</value></list></constructor-arg></bean>`;
  const run = await runFiles({ 'beans.xml': `<beans><context:property-placeholder/>${bean}</beans>` });
  expect(run.session.succeeded).toBe(true);
  expect(run.events('placeholder').at(-1)).toMatchObject({ value: 'x', source: { line: 2, column: 6 * 9_999 + 2 } });
});
