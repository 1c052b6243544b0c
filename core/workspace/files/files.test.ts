import fc from 'fast-check';
import { strToU8, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { parseProperties } from '../../jdk/index.ts';
import type { Throwable } from '../../lang/index.ts';
import {
  classpathRoots,
  decodeFile,
  entryFiles,
  LimitExceeded,
  MAX_BYTES,
  openFiles,
  zippedFiles,
  UnreadableZip,
} from './index.ts';

const openZip = (bytes) => openFiles(zippedFiles(bytes));

const sourcesOf = (files: Record<string, string>) =>
  Object.entries(files).map(([path, text]) => ({ path, size: text.length, read: () => strToU8(text) }));
const pathsOf = ({ files }: { files: { path: string }[] }) => files.map(({ path }) => path);
const latin1 = (text: string) => Buffer.from(text, 'latin1');
const declaring = (encoding: string) => `<?xml version="1.0" encoding="${encoding}"?>`;
const GBK = '\xd6\xd0\xce\xc4';

test('an empty XML file is kept, with a note', () => {
  const opened = openFiles(sourcesOf({ 'beans.xml': ' \n', 'app.properties': '' }));
  expect(pathsOf(opened)).toContain('beans.xml');
  expect(opened.problems).toMatchObject([{ code: 'unreadable-file', source: { file: 'beans.xml' } }]);
});

test('a lesson that is in two languages opens in one, unless it is of version 1', () => {
  const open = (version, more = {}) =>
    openFiles(sourcesOf({ 'lesson.md': `---\nlesson: ${version}\n---`, 'java/A.java': 'class A {}', ...more }));
  expect(open(2, { 'a.ts': '' })).toMatchObject({
    files: [{ path: 'a.ts' }, { path: 'lesson.md' }],
    problems: [{ severity: 'info', message: expect.stringContaining('java/') }],
  });
  expect(pathsOf(open(2))).toContain('java/A.java');
  expect(pathsOf(open(1, { 'a.ts': '' }))).toContain('java/A.java');
});

describe('decoding', () => {
  test.each([
    ['UTF-8 with a mark', 'a.xml', Buffer.from('\ufeff<é/>'), '<é/>', false],
    ['UTF-16 with a mark', 'a.xml', Buffer.from('\ufeff<é/>', 'utf16le'), '<é/>', false],
    ['big-endian UTF-16 with no mark', 'a.ts', Buffer.from('let é;', 'utf16le').swap16(), 'let é;', false],
    ['UTF-16 that declares UTF-8', 'a.xml', Buffer.from(`\ufeff${declaring('UTF-8')}é`, 'utf16le'), 'é', true],
    ['declared Latin-1', 'a.xml', latin1(`${declaring('ISO-8859-1')}é`), 'é', false],
    ['declared Windows-1252', 'a.xml', latin1(`${declaring('windows-1252')}\x80\x93`), '€“', false],
    ['declared GBK', 'a.xml', latin1(declaring('GBK') + GBK), '中文', false],
    ['GBK that declares UTF-8', 'a.xml', latin1(declaring('UTF-8') + GBK), '中文', true],
    ['UTF-8 that declares GBK', 'a.xml', Buffer.from(`${declaring('GBK')}中文`), '中文', true],
    ['Latin-1 that declares nothing', 'a.xml', latin1('<a>Größe, café</a>'), 'Größe, café</a>', true],
    ['properties in Latin-1', 'a.properties', latin1('a=Größe'), 'a=Größe', false],
    [
      'UTF-8 with a stray byte',
      'a.properties',
      Buffer.concat([latin1('#\xff\n'), Buffer.from('a=Défô-çé')]),
      'a=Défô-çé',
      true,
    ],
    ['properties in some other code page', 'a.properties', latin1('a=\x83C\x93\xcc\x90\xbab'), 'b', true],
    ['properties in UTF-8', 'a.properties', Buffer.from('a=Größe'), 'a=Größe', false],
  ])('reads %s', (_, path, bytes, ending, isNoted) => {
    const { text, problem } = decodeFile(path, bytes)!;
    expect(text.slice(-ending.length - (text.startsWith('\ufeff') ? 1 : 0))).toBe(ending);
    expect(problem?.code).toBe(isNoted ? 'file-encoding' : undefined);
  });

  test('leaves out what is not text', () => {
    expect(decodeFile('a.dat', Uint8Array.of(0x89, 0x50, 0, 0, 0, 13, 0x49, 0x48))).toBeNull();
  });

  test('a mutated properties file gives properties or a located problem', () => {
    const sample = latin1('# note\r\na = caf\xe9 \\\n  more\nb:\\u00e9\\t\n!x\nc\\ d e');
    const mutation = fc.tuple(
      fc.nat(sample.length - 1),
      fc.constantFrom(0x5c, 0x75, 0x0a, 0x0d, 0x3d, 0xff, 0xc3, 0x20),
    );
    const check = (mutations: [number, number][]) => {
      const bytes = Uint8Array.from(sample);
      for (const [at, byte] of mutations) bytes[at] = byte;
      try {
        expect(parseProperties(decodeFile('a.properties', bytes)!.text, 'a.properties')).toBeDefined();
      } catch (error) {
        expect((error as Throwable).diagnosis?.source).toMatchObject({ file: 'a.properties' });
      }
    };
    fc.assert(fc.property(fc.array(mutation, { maxLength: 5 }), check), { seed: 7, numRuns: 500 });
  });
});

describe('a project', () => {
  const PROJECT = {
    'pom.xml': '<project/>',
    '.git/config': '',
    'node_modules/a/index.ts': '',
    'core/pom.xml': '<project/>',
    'core/target/app.xml': '<beans/>',
    'core/src/main/java/com/acme/target/Aim.java': '',
    'core/src/main/resources/app.xml': '<beans><!-- classpath:log4j.properties --></beans>',
    'core/src/main/resources/log4j.properties': '',
    'core/src/main/resources/logback.xml': '<configuration/>',
    'core/src/test/resources/test.xml': '<beans/>',
    'web/src/main/resources/app.xml': '<beans/>',
    'web/src/main/resources/application.yml': '',
    'web/src/main/webapp/WEB-INF/web.xml': '<web-app/>',
    'web/src/main/webapp/app.js': '',
    'web/frontend/main.ts': '',
  };

  test('keeps its configuration, sources and build files under their own paths, and nothing else', () => {
    const paths = pathsOf(openFiles(sourcesOf(PROJECT)));
    expect(paths).toEqual([
      'core/pom.xml',
      'core/src/main/java/com/acme/target/Aim.java',
      'core/src/main/resources/app.xml',
      'core/src/main/resources/log4j.properties',
      'pom.xml',
      'web/src/main/resources/app.xml',
      'web/src/main/resources/application.yml',
      'web/src/main/webapp/WEB-INF/web.xml',
    ]);
    expect(classpathRoots(paths)).toEqual([
      'core/src/main/resources/',
      'web/src/main/resources/',
      'core/src/main/java/',
      'web/src/main/webapp/',
    ]);
  });

  test('keeps its tests when they are asked for, or are all that there is', () => {
    expect(pathsOf(openFiles(sourcesOf(PROJECT), { keepsTests: true }))).toContain('core/src/test/resources/test.xml');
    expect(pathsOf(openFiles(sourcesOf({ 'src/test/resources/a.xml': '<beans/>' })))).toHaveLength(1);
  });

  test('starts from the Spring files that no other imports, in the order of web.xml', () => {
    const parameter = (kind: string, value: string) =>
      `<${kind}-param><param-name>contextConfigLocation</param-name><param-value>${value}</param-value></${kind}-param>`;
    const files = {
      'src/main/webapp/WEB-INF/web.xml': `<web-app>${parameter('init', '/WEB-INF/mvc.xml')}${parameter('context', 'classpath:root.xml')}</web-app>`,
      'src/main/webapp/WEB-INF/mvc.xml': '<beans><!-- <import resource="classpath:alone.xml"/> --></beans>',
      'src/main/webapp/WEB-INF/beans.xml': '<beans xmlns="http://xmlns.jcp.org/xml/ns/javaee"/>',
      'src/main/resources/root.xml':
        '<b:beans><b:import resource="dao/*.xml"/><import resource="env-${env}.xml"/></b:beans>',
      'src/main/resources/dao/a.xml': '<beans/>',
      'src/main/resources/env-dev.xml': '<beans/>',
      'src/main/resources/alone.xml': '<bean id="loose"',
      'src/main/resources/ring.xml': '<beans><import resource="ring.xml"/></beans>',
      'src/main/resources/mapper.xml': '<mapper/>',
    };
    const entries = entryFiles(Object.entries(files).map(([path, text]) => ({ path, text })));
    expect(entries.map((path) => path.replace(/.*\//, ''))).toEqual(['root.xml', 'mvc.xml', 'alone.xml', 'ring.xml']);
  });

  test('is refused past a limit before anything is read', () => {
    const unread = (count: number, size: number) =>
      Array.from({ length: count }, (_, n) => ({ path: `${n}.xml`, size, read: (): never => expect.unreachable() }));
    expect(() => openFiles(unread(10_001, 1))).toThrow(/more than 10,000 files/);
    expect(() => openFiles(unread(2, MAX_BYTES / 2 + 1))).toThrow(/more than 50 MB/);
  });
});

describe('a zip', () => {
  const zip = (files: Record<string, string>) =>
    zipSync(Object.fromEntries(Object.entries(files).map(([path, text]) => [path, strToU8(text)])));

  test('loses the folder around it, but not a package', () => {
    const opened = openZip(zip({ 'app/beans.xml': '<beans/>', 'app/demo/a.ts': 'é', '__MACOSX/app/._beans.xml': '' }));
    expect(opened.files).toEqual([
      { path: 'beans.xml', text: '<beans/>' },
      { path: 'demo/a.ts', text: 'é' },
    ]);
    expect(pathsOf(openZip(zip({ 'demo/a.ts': '' })))).toEqual(['demo/a.ts']);
  });

  test('has no entry that leaves the root', () => {
    const opened = openZip(
      zip({ 'a.xml': '<beans/>', '../b.xml': '', '/c.xml': '', 'd\\..\\..\\e.xml': '', 'C:/f.xml': '' }),
    );
    expect(pathsOf(opened)).toEqual(['a.xml']);
    expect(opened.problems).toHaveLength(4);
  });

  test('is refused when it is too large, or inflates past the size that it claims', () => {
    const claiming = (size: number) => {
      const bytes = Buffer.from(zip({ 'a.xml': ' '.repeat(100_000) }));
      bytes.writeUInt32LE(size, bytes.indexOf('PK\x01\x02') + 24);
      return bytes;
    };
    expect(() => openZip(claiming(MAX_BYTES + 1))).toThrow(LimitExceeded);
    expect(() => openZip(claiming(10))).toThrow(UnreadableZip);
  });

  test('that is damaged is opened or refused, and never a crash', () => {
    const sample = zip({ 'a.xml': '<beans/>'.repeat(20), 'b/c.ts': 'let a;' });
    const check = (at: number, byte: number, length: number) => {
      try {
        expect(openZip(sample.with(at, byte).subarray(0, length)).files.length).toBeLessThanOrEqual(2);
      } catch (error) {
        expect([UnreadableZip, LimitExceeded]).toContain((error as Error).constructor);
      }
    };
    fc.assert(fc.property(fc.nat(sample.length - 1), fc.nat(255), fc.nat(sample.length * 9), check), {
      seed: 7,
      numRuns: 500,
    });
  });
});
