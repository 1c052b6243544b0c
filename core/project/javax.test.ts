import { describe, expect, it } from 'vitest';
import { inspect, runWorkspace } from '../index.ts';
import { workspaceOf } from '../testing.ts';
import { openFiles } from '../workspace/files/index.ts';
import { springVersionIn } from './build-files.ts';

const pom = (version) =>
  `<project><parent><groupId>org.springframework.boot</groupId>
    <artifactId>spring-boot-starter-parent</artifactId><version>${version}</version></parent></project>`;

const main = (other = '') => `package shop;
  class Old { @javax.annotation.PostConstruct void init() { System.out.println("ready"); } }
  class Other { ${other} }
  public class Main { public static void main(String[] args) {
    new org.springframework.context.annotation.AnnotationConfigApplicationContext(Old.class);
  } }`;
const JAKARTA = '@jakarta.annotation.PreDestroy void end() {}';

describe('a javax annotation', () => {
  it.each([
    ['works where nothing tells the version', { 'Main.java': main() }, true],
    ['is ignored beside its jakarta twin', { 'Main.java': main(JAKARTA) }, false],
    ['works beside another jakarta package', { 'Main.java': main('@jakarta.inject.Inject Old old;') }, true],
    ['is ignored on Boot 4', { 'Main.java': main(), 'pom.xml': pom('4.0.0') }, false],
    ['works on Boot 3, even beside jakarta', { 'Main.java': main(JAKARTA), 'pom.xml': pom('3.2.1') }, true],
  ])('%s', async (_title, files, works) => {
    const printed: string[] = [];
    await runWorkspace(workspaceOf(files), { onOutput: (text) => printed.push(text) });
    expect(printed).toEqual(works ? ['ready'] : []);
    const { problems } = await inspect(workspaceOf(files));
    expect(problems.filter(({ message }) => message.includes('javax'))).toMatchObject([
      { severity: works ? 'info' : 'warning', code: works ? 'removed-feature' : 'annotation-ignored' },
    ]);
  });

  it('has the build file to go by when a folder is opened', () => {
    const opened = (java) => {
      const files = Object.entries({ 'pom.xml': pom('4.0.0'), 'src/main/java/Main.java': java });
      const sources = files.map(([path, text]) => ({
        path,
        size: text.length,
        read: () => new TextEncoder().encode(text),
      }));
      return openFiles(sources).files.map(({ path }) => path);
    };
    expect(opened(main())).toContain('pom.xml');
  });
});

it.each([
  [
    'pom.xml',
    '<v.s>7.0.1</v.s><groupId>org.springframework</groupId><artifactId>spring-context</artifactId><version>${v.s}</version>',
    7,
  ],
  ['pom.xml', `<!-- ${pom('2.7.0')} -->${pom('4.0.0')}`, 7],
  [
    'pom.xml',
    '<groupId>org.springframework.data</groupId><artifactId>spring-data-jpa</artifactId><version>7.0</version>',
    undefined,
  ],
  ['app/build.gradle', "implementation 'org.springframework:spring-context:5.3.1'", 5],
  ['build.gradle.kts', 'id("org.springframework.boot") version "3.5.0"', 6],
  [
    'pom.xml',
    '<parent><artifactId>spring-boot-starter-parent</artifactId><relativePath/><groupId> org.springframework.boot </groupId><version>4.0.0</version></parent>',
    7,
  ],
  ['build.gradle', "implementation group: 'org.springframework', name: 'spring-context', version: '7.0.1'", 7],
  ['build.gradle', "ext.spring = '6.2.0'\napi group: 'org.springframework', name: 'spring-tx', version: spring", 6],
  [
    'build.gradle',
    "/*\napi 'org.springframework:spring-tx:4.3.0'\n*/\napi 'org.springframework:spring-tx:7.0.0' // was 'org.springframework:spring-tx:5.3.0'",
    7,
  ],
  ['notes.txt', pom('4.0.0'), undefined],
])('%s with %s is for Spring %s', (path, text, version) => {
  expect(springVersionIn(path, text)).toBe(version);
});
