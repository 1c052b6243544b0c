import { readdirSync, readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { CATALOGUE } from './catalogue.ts';

const ROOT = new URL('../../../', import.meta.url);
const read = (path) => readFileSync(new URL(path, ROOT), 'utf8');

const source = ['core/', 'cli/', 'src/']
  .flatMap((folder) => readdirSync(new URL(folder, ROOT), { recursive: true }).map((path) => folder + path))
  .filter((path) => /\.tsx?$/.test(path) && !/\.test\.|fixtures|problems.catalogue/.test(path))
  .map(read)
  .join('\n');

/** A field or a constant named `code`, and the argument of a helper that makes a problem. */
const CODE =
  /(?:\bcode(?::| =) (?:.*\? )?|fileProblem\(\s*'\w+',\s*|fail\(\w+Exception, )'([a-z-]+)'(?: : '([a-z-]+)')?/g;

it('has just the codes that the source gives', () => {
  const given = new Set([...source.matchAll(CODE)].flatMap(([, one, other]) => [one, other ?? one]));
  // The first is zod's, and the second is a key of a table.
  for (const other of ['custom', 'code']) given.delete(other);
  expect([...CATALOGUE.keys()].sort()).toEqual([...given].sort());
});

it('has just the codes that the manual lists', () => {
  const listed = [...read('docs/problems.md').matchAll(/^\| `([a-z-]+)` +\|/gm)].map(([, code]) => code);
  expect(listed.sort()).toEqual([...CATALOGUE.keys()].sort());
});
