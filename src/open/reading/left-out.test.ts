import { expect, it } from 'vitest';
import { leftOutOf } from './left-out.ts';

it('names a folder of which nothing was kept once, and other files singly', () => {
  const kept = ['src/main/a.xml'];
  const given = [...kept, '.git/', 'src/main/logo.png', 'src/test/b.xml', 'src/test/deep/c.xml', 'pom.xml'];
  expect(leftOutOf(given, kept)).toEqual(['pom.xml', '.git/', 'src/test/', 'src/main/logo.png']);
});
