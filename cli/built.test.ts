import { spawnSync } from 'node:child_process';
import { readdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { beansXml } from '../core/fixtures/beans-xml.ts';
import { version } from '../package.json';
import { scratchProject, TSC } from './fixtures/installed.ts';

const { folder: scratch, cli, write, install } = scratchProject();

const node = (...args: string[]) => spawnSync(process.execPath, args, { cwd: scratch, encoding: 'utf8' });
const beanscope = (...args: string[]) => node(cli, ...args);

beforeAll(install, 180_000);

afterAll(() => rmSync(scratch, { recursive: true }));

describe('beanscope', () => {
  it('prints its version and its help', () => {
    expect(beanscope('--version')).toMatchObject({ status: 0, stdout: `${version}\n` });
    expect(beanscope('--help').stdout).toContain('beanscope inspect');
  });

  it.each(['run', 'run nowhere', 'inspect nowhere --json', 'nowhere', '--wrong'])(
    'exits with 2 for a mistake in the command: %s',
    (line) => {
      expect(beanscope(...line.split(' '))).toMatchObject({
        status: 2,
        stdout: '',
        stderr: expect.stringMatching(/^beanscope: /),
      });
    },
  );
});

describe('beanscope run', () => {
  it('keeps the code that it compiles, and runs the same when that is missing or of no use', () => {
    write({ 'hello/A.java': 'class A { public static void main(String[] args) { System.out.println("héllo"); } }' });
    const folder = dirname(cli);
    const caches = () => readdirSync(folder).flatMap((name) => (name.includes('.cache') ? join(folder, name) : []));
    const ofTheBuild = caches().filter((file) => file.includes('java-pack'));
    // `inspect` gives V8 other flags, and so has its own.
    expect(ofTheBuild).toHaveLength(2);
    for (const spoil of [
      (file: string) => writeFileSync(file, 'from another Node'.repeat(9)),
      (file: string) => rmSync(file),
    ]) {
      caches().forEach(spoil);
      expect(beanscope('run', 'hello')).toMatchObject({ status: 0, stdout: 'héllo\n', stderr: '' });
    }
    expect(caches().filter((file) => ofTheBuild.includes(file))).toHaveLength(1);
  });

  it('prints only what the program prints, and runs the shutdown hooks', () => {
    write({
      'sound/beans.xml': beansXml('<bean class="Door" destroy-method="shut"/>'),
      'sound/main.ts': `import { ClassPathXmlApplicationContext } from 'beanscope';
        class Door { shut() { console.log('shut'); } }
        export function main() { new ClassPathXmlApplicationContext('beans.xml').registerShutdownHook(); console.log('done'); }`,
    });
    expect(beanscope('run', 'sound')).toMatchObject({ status: 0, stdout: 'done\nshut\n', stderr: '' });
  });

  it.each([
    [`\n  throw new Error('two\\nlines');`, 'demo/a.ts:2:3: error uncaught-exception: Error: two lines\n'],
    [`setTimeout(() => {\nthrow new Error('late');\n});`, 'demo/a.ts:2:1: error uncaught-exception: Error: late\n'],
    [
      'await new Promise(() => {});',
      'failing:1:1: error main-never-ends: main never finished: it awaits a promise that nothing will ever resolve.\n',
    ],
  ])('exits with 1 and one line for %j', (body, stderr) => {
    write({ 'failing/demo/a.ts': `export async function main() { ${body}\n}` });
    expect(beanscope('run', 'failing')).toMatchObject({ status: 1, stdout: '', stderr });
  });
});

describe('beanscope inspect', () => {
  beforeAll(() =>
    write({
      'project/conf/app.xml': beansXml(
        '<import resource="classpath:more.xml"/>\n<bean id="a" class="x.A"><property name="b" ref="gone"/></bean>',
      ),
      'project/more.xml': beansXml('<bean id="b" class="x.B"/>'),
      'project/unrelated.xml': beansXml('<bean id="c" class="x.C"/>'),
    }),
  );

  it('prints JSON even when there is an error, with places from the root', () => {
    const { status, stdout } = beanscope('inspect', 'project/conf/app.xml', '--root', 'project', '--json');
    const { beans, problems } = JSON.parse(stdout);
    expect(status).toBe(1);
    expect(beans.map(({ name, file, line }) => `${name} ${file}:${line}`)).toEqual([
      'b more.xml:2',
      'a conf/app.xml:3',
    ]);
    expect(problems).toContainEqual({
      severity: 'error',
      code: 'missing-bean',
      message: expect.any(String),
      file: 'conf/app.xml',
      line: 3,
      column: 50,
    });
  });

  it('reads a project that is large enough for a second thread, with its faulty and damaged files', () => {
    const bean = (at: number, body = ''): [string, string] => [
      `large/shop/C${at}.java`,
      `package shop;\n@org.springframework.stereotype.Component class C${at} { ${body} }`,
    ];
    const files = Array.from({ length: 600 }, (_, at) => bean(at, at > 0 ? `C${at}(C${at >> 1} half) {}` : ''));
    write(Object.fromEntries([...files, bean(300, 'int a = ;'), bean(301, 'String a = “b”;'), bean(302, '/*')]));
    const { beans, problems } = JSON.parse(beanscope('inspect', 'large', '--json').stdout);
    expect(beans).toHaveLength(598);
    expect(beans.find(({ name }) => name === 'c599').dependencies).toEqual(['c299']);
    expect(problems.map(({ code, file }) => `${code} ${file}`).sort()).toEqual([
      'damaged-java shop/C301.java',
      'unreadable-java shop/C300.java',
      'unreadable-java shop/C302.java',
    ]);
  });

  it('prints a table without --json', () => {
    expect(beanscope('inspect', 'project/more.xml')).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/^b +B +singleton +more.xml:2$/m),
    });
  });
});

describe('the library', () => {
  const USE = `import { runWorkspace, type TraceEvent } from 'beanscope';
    const trace: TraceEvent[] = [];
    const files = [{ path: 'a.ts', text: 'export function main() { console.log(6 * 7); }' }];
    await runWorkspace({ files }, { onEvent: (event) => trace.push(event) });
    export const printed: string[] = trace.flatMap((event) => (event.type === 'output' ? event.text : []));`;

  it('runs a workspace and gives its trace', () => {
    write({ 'use.mjs': `${USE.replace(/, type \w+|: \w+\[\]/g, '')} console.log(printed);` });
    expect(node('use.mjs')).toMatchObject({ stdout: "[ '42' ]\n", stderr: '' });
  });

  it('has types', () => {
    write({ 'use.mts': `${USE}\n// @ts-expect-error\nrunWorkspace({ files: 1 });` });
    expect(node(TSC, '--noEmit', '--strict', '--module', 'nodenext', '--lib', 'es2023', 'use.mts')).toMatchObject({
      status: 0,
      stdout: '',
    });
  });
});
