import { expect, it } from 'vitest';
import { arrivalOf, likelyPath, withFreePaths } from './pasted.ts';

it.each([
  ['\n  <bean id="a" class="b.C"/>', 'beans.xml'],
  ["import { Component } from 'beanscope';\n@Component class Lamp {}", 'beans.ts'],
  ['package com.acme;\n@Service\nclass Lamp {}', 'com/acme/Lamp.java'],
  ['@Service\npublic final class Lamp {}', 'Lamp.java'],
  ['# pool\ndb.url = x', 'application.properties'],
  ['{"contexts": {}}', 'beans.json'],
])('names the pasted text %j', (text, path) => {
  expect(likelyPath(text)).toBe(path);
});

it('takes a block out of its Markdown fence', () => {
  expect(arrivalOf('```xml\n<bean/>\n```\n')).toMatchObject({ files: [{ text: '<bean/>' }], entries: ['beans.xml'] });
});

it('never gives an added file the path of another', () => {
  const files = (...paths) => paths.map((path) => ({ path, text: '' }));
  expect(withFreePaths(files('a.xml', 'v1.0/b', 'c.ts'), files('A.xml', 'a-2.xml', 'v1.0/b'))).toEqual(
    files('a-3.xml', 'v1.0/b-2', 'c.ts'),
  );
});
