import { describe, expect, it } from 'vitest';
import { workspaceOf } from '../../../core/testing.ts';
import { filesInStyle, stylesOf } from './folder.ts';
import { challengeFor, textFor } from './marks.ts';
import { styleOf } from './style.ts';

const filesOf = (paths, texts = {}) =>
  workspaceOf({ ...Object.fromEntries(paths.map((path) => [path, ''])), ...texts }).files;
const lessonOf = (version, ...paths) => filesOf(paths, { 'lesson.md': `\uFEFF---\r\nlesson: "${version}"\r\n---` });
const pathsIn = (folder, style) => filesInStyle(folder, style).map(({ path }) => path);

describe('marks', () => {
  const TEXT = ['All', '{java} J', '{xml} X', '{ts} T', '{xml, ts} XT', '{java,xml} JX', '{braces} B'].join('\n\n');
  const read = (files) => textFor(TEXT, files).split('\n\n');

  it('keep a paragraph for the styles that they name', () => {
    expect(read(lessonOf(2, 'A.java', 'beans.xml'))).toEqual(['All', 'J', 'JX', '{braces} B']);
    expect(read(lessonOf(2, 'a.ts', 'beans.xml'))).toEqual(['All', 'X', 'XT', 'JX', '{braces} B']);
    expect(read(lessonOf(2, 'a.ts', 'A.java'))).toEqual(['All', 'T', 'XT', '{braces} B']);
  });

  it('keep a goal for its styles', () => {
    const challenge = { task: '', goals: ['All', '{java} J', '{xml} X'].map((text) => ({ text, checks: [] })) };
    const goalsOf = (files) => challengeFor(challenge, files).goals.map(({ text }) => text);
    expect(goalsOf(lessonOf(2, 'A.java'))).toEqual(['All', 'J']);
    expect(goalsOf(lessonOf(1, 'A.java'))).toEqual(['All', '{java} J', '{xml} X']);
  });

  it('mean in version 1 what they always did, in a workspace of Java too', () => {
    const unmarked = ['{xml, ts} XT', '{java,xml} JX', '{braces} B'];
    expect(read(lessonOf(1, 'A.java', 'beans.xml'))).toEqual(['All', '{java} J', 'X', ...unmarked]);
    expect(read(lessonOf(1, 'A.java'))).toEqual(['All', '{java} J', 'T', ...unmarked]);
  });
});

describe('a folder of the course', () => {
  const ALL = [
    'a.properties',
    'b.properties',
    'beans.xml',
    'config.ts',
    'xml/a.ts',
    'java/b.properties',
    'java/A.java',
  ];

  it('gives each style its files, with Java first', () => {
    expect(stylesOf(filesOf(ALL))).toEqual(['java', 'xml', 'ts']);
    expect(pathsIn(filesOf(ALL), 'java')).toEqual(['b.properties', 'A.java', 'a.properties']);
    expect(pathsIn(filesOf(ALL), 'xml')).toEqual(['a.properties', 'b.properties', 'beans.xml', 'xml/a.ts']);
    expect(pathsIn(filesOf(ALL), 'ts')).toEqual(['a.properties', 'b.properties', 'config.ts']);
  });

  it('shares its XML with Java that names it', () => {
    expect(pathsIn(filesOf(ALL, { 'java/A.java': 'load("beans.xml")' }), 'java')).toContain('beans.xml');
  });

  it.each([
    [['java/A.java', 'beans.xml', 'a.ts'], 'ts', 'xml'],
    [['java/A.java', 'a.ts'], 'xml', 'ts'],
    [['java/A.java', 'a.properties'], 'xml', 'java'],
    [['beans.xml', 'config.ts'], 'java', 'xml'],
  ] as const)('with %j, asked for %s, opens in %s', (paths, wanted, style) => {
    expect(styleOf(filesInStyle(filesOf(paths), wanted))).toBe(style);
  });
});
