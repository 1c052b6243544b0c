import { expect, it } from 'vitest';
import { needsSpring, packs, packsFor } from './packs.ts';
import { withParsedSources } from './parse-sources.ts';
import { runWorkspace } from './session.ts';

it.each([
  ['a.ts', `import { Component, type Ordered as O, } from 'beanscope'; @Component class A {}`, false],
  ['a.ts', `const Mine = annotation('Mine'); /** @param a */ @Mine class A {}`, false],
  ['a.ts', `import { Component,\n NotInTheBase } from "beanscope";`, true],
  ['a.ts', `import * as spring from 'beanscope';`, true],
  ['a.ts', `export * from 'beanscope';`, true],
  ['a.ts', `class A { @NotImported run() {} }`, true],
  ['a.xml', `<beans xmlns:task="http://www.springframework.org/schema/task"/>`, true],
  ['a.xml', `<bean class="org.springframework.aop.framework.ProxyFactoryBean"/>`, false],
])('tells whether %s needs more of Spring: %s', (path, text, needs) => {
  expect(needsSpring({ path, text })).toBe(needs);
});

it.each([
  ['T(java.lang.Math).PI', []],
  ['T(java.util.concurrent.TimeUnit).DAYS', ['spring', 'java', 'time']],
  ['new java.math.BigDecimal(1)', ['spring', 'java']],
])('loads the JDK for an expression that needs it: %s', (text, wanted) => {
  expect(packsFor({ files: [{ path: 'a.xml', text: `<bean p:it="#{${text}}"/>` }] })).toEqual(wanted);
});

it('loads a compiler only for its language, and that of TypeScript for an expression too', async () => {
  const printed: string[] = [];
  const run = async (path: string, text: string) =>
    runWorkspace(await withParsedSources({ files: [{ path, text }] }), { onOutput: (line) => printed.push(line) });
  await run('a.xml', '<beans/>');
  expect(packs).toEqual({});
  const session = await run('B.java', '@Component class B { void say(String it) { System.out.println(it); } }');
  expect(Object.keys(packs)).toEqual(['spring', 'java']);
  await session.execute({ kind: 'call', bean: 'b', method: 'say', args: ['"a" + 1'] });
  expect([Object.keys(packs).at(-1), printed]).toEqual(['typescript', ['a1']]);
});
