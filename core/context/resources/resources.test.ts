import { expect, test } from 'vitest';
import { runMain } from '../fixtures/workspaces.ts';
import { AntPathMatcher } from './ant-path-matcher.ts';

test.each([
  ['a/*.xml', 'a/b.xml', true],
  ['a/*.xml', 'a/b/c.xml', false],
  ['a/**/*.xml', 'a/b.xml', true],
  ['**/x/**/?.txt', 'x/y/x/z/a.txt', true],
  ['a/?.txt', 'a/ab.txt', false],
  [`${'*a'.repeat(30)}b`, 'a'.repeat(200), false],
])('the pattern %s against %s is %s', (pattern, path, expected) => {
  expect(new AntPathMatcher().match(pattern, path)).toBe(expected);
});

test('nothing is read from above the root or from the network', async () => {
  const { lines } = await runMain({
    xml: '',
    files: { 'a b.txt': 'here' },
    main: `for (const location of ['file:a%20b.txt', 'file:///a b.txt', 'file:../a b.txt', 'x/../../a b.txt', 'http://example.org/a.txt']) {
      const resource = context.getResource(location);
      console.log(resource.exists(), failure(() => resource.getContentAsString()));
    }
    console.log(context.getResources('classpath*:none.txt').length, context.getResources('classpath:none.txt').length);`,
  });
  expect(lines).toEqual([
    ...['true nothing', 'true nothing', 'false FileNotFoundException', 'false FileNotFoundException'],
    ...['false IOException', '0 1'],
  ]);
});

test('the XML form of a properties file is read too', async () => {
  const { lines } = await runMain({
    xml: '<util:properties id="all" location="a.xml"/>',
    files: { 'a.xml': '<properties><comment>no</comment><entry key="k">1 &lt; 2</entry></properties>' },
    main: `console.log(String(context.getBean('all')));`,
  });
  expect(lines).toEqual(['{k=1 < 2}']);
});
