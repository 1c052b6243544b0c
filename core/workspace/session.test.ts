import { describe, expect, it } from 'vitest';
import { inspect } from '../explain/inspect.ts';
import { runFiles, workspaceOf } from '../testing.ts';

const beans = (...lines: string[]) =>
  `<beans xmlns="http://www.springframework.org/schema/beans">\n${lines.join('\n')}\n</beans>`;

const SHOP = `import type { int } from 'beanscope';
  export class Cart { items: string[] = []; add(item: string, count: int) { return this.items.push(...Array(count).fill(item)); }
    async total() { await null; return this.items.length; } drop() { console.log('dropped'); } }
  export class Till { cart?: Cart; constructor() { console.log('till'); } shut() { console.log('shut'); } }`;

const shop = (...more: string[]) => ({
  'demo/shop.ts': SHOP,
  'beans.xml': beans(
    '<bean id="cart" class="demo.Cart" scope="prototype" destroy-method="drop"/>',
    '<bean id="till" name="desk" class="demo.Till" autowire="byType" destroy-method="shut"/>',
    ...more,
  ),
});

const ANNOTATED = `import { Component, Profile } from 'beanscope';
  @Component class Plain { constructor() { console.log('plain'); } }
  @Component @Profile('dev') class Dev { constructor() { console.log('dev'); } }
  class Bystander { constructor() { console.log('bystander'); } }`;

const errors = (run) =>
  run.problems.filter(({ severity }) => severity === 'error').map(({ code, source }) => `${code}:${source?.line}`);

describe('a workspace with no main', () => {
  it('boots the XML files that no other imports', async () => {
    const run = await runFiles({ ...shop(), 'app.xml': beans('<import resource="beans.xml"/>') });
    expect([run.lines, run.session.succeeded]).toEqual([['till'], true]);
    expect(run.events('defined').filter(({ bean }) => bean === 'till')).toHaveLength(1);
  });

  it('boots the annotated classes where there is no XML, under the active profiles', async () => {
    expect((await runFiles({ 'a.ts': ANNOTATED })).lines).toEqual(['plain']);
    expect((await runFiles({ 'a.ts': ANNOTATED }, { profiles: ['dev'] })).lines).toEqual(['plain', 'dev']);
  });

  it('makes nothing at the start in a plain BeanFactory', async () => {
    const run = await runFiles(shop(), { container: 'factory' });
    expect(run.lines).toEqual([]);
    await run.session.execute({ kind: 'get-bean', bean: 'till' });
    expect(run.lines).toEqual(['till']);
  });

  it('refuses a cycle only when strict', async () => {
    const files = {
      'a.ts': 'class A { a?: A }',
      'b.xml': beans('<bean id="a" class="A"><property name="a" ref="a"/></bean>'),
    };
    expect(errors(await runFiles(files))).toEqual([]);
    expect(errors(await runFiles(files, { strict: true }))).toEqual(['dependency-cycle:2']);
  });

  it('reports the errors that would have come after the first, each once', async () => {
    const run = await runFiles(
      shop(
        '<bean id="a" class="demo.Till"><property name="cart" ref="crat"/></bean>',
        '<bean id="b" class="demo.Till"><property name="kart" ref="a"/></bean>',
      ),
    );
    expect(errors(run)).toEqual(['missing-bean:4', 'unknown-property:5']);
    expect(run.session.succeeded).toBe(false);
  });
});

describe('a main', () => {
  it('is given the booted context, and its own contexts have no stand-ins', async () => {
    const run = await runFiles({
      'beans.xml': beans('<bean id="pool" class="org.other.Pool" lazy-init="true"/>'),
      'main.ts': `import { getClass, GenericApplicationContext, BeanDefinitionBuilder, type ApplicationContext } from 'beanscope';
        export async function main(context: ApplicationContext) {
          await null;
          console.log(getClass(context.getBean('pool')).getName());
          const own = new GenericApplicationContext();
          own.registerBeanDefinition('x', BeanDefinitionBuilder.genericBeanDefinition('org.other.Gone').getBeanDefinition());
          own.refresh();
        }`,
    });
    expect(run.lines).toEqual(['org.other.Pool']);
    expect(errors(run)).toEqual(['missing-class:7']);
  });

  it('sees the system properties of its own run alone', async () => {
    const files = {
      'a.ts': `import { System } from 'beanscope'; export function main() { console.log(System.getProperty('k')); }`,
    };
    expect((await runFiles(files, { systemProperties: [['k', 'v']] })).lines).toEqual(['v']);
    expect((await runFiles(files)).lines).toEqual(['null']);
  });
});

describe('a command', () => {
  async function perform(run, command) {
    await run.session.execute(command);
    return run.index.endOf(run.events('command').at(-1).id);
  }

  it('evaluates an expression over beans, classes and the context', async () => {
    const code = `[desk instanceof Till, cart !== cart, context.getBean(classOf<Till>()) === till, (cart as Cart).add('tea', 2)].join()`;
    expect((await perform(await runFiles(shop()), { kind: 'evaluate', code })).result).toEqual({
      kind: 'text',
      text: 'true,true,true,2',
    });
  });

  it('calls a method with arguments, and waits for a promise', async () => {
    const run = await runFiles(shop());
    expect(
      (await perform(run, { kind: 'call', bean: 'cart', method: 'add', args: [`'tea'`, '1 + 2'] })).result.text,
    ).toBe('3');
    expect((await perform(run, { kind: 'call', bean: 'cart', method: 'total', args: [] })).result.text).toBe('0');
  });

  it('puts what it throws in the trace', async () => {
    const run = await runFiles(shop());
    await perform(run, { kind: 'call', bean: 'cart', method: 'ad', args: [] });
    await perform(run, { kind: 'evaluate', code: '1 +' });
    expect(run.problems.filter(({ severity }) => severity === 'error')).toMatchObject([
      { code: 'unknown-method', fix: { title: 'Did you mean add?' } },
      { code: 'syntax-error' },
    ]);
  });

  it('destroys one prototype, and closes the context', async () => {
    const run = await runFiles(shop());
    const { result } = await perform(run, { kind: 'get-bean', bean: 'cart' });
    await perform(run, { kind: 'destroy', bean: 'cart', instance: result.id });
    await perform(run, { kind: 'close' });
    expect(run.lines).toEqual(['till', 'dropped', 'shut']);
    expect((await perform(run, { kind: 'get-bean', bean: 'till' })).error[0].className).toBe(
      'java.lang.IllegalStateException',
    );
  });

  it('publishes an event', async () => {
    const run = await runFiles({
      'a.ts': `import { Component, EventListener } from 'beanscope'; @Component class Ear { @EventListener hear(text: string) { console.log(text); } }`,
    });
    await perform(run, { kind: 'publish', code: `'hello'` });
    expect(run.lines).toEqual(['hello']);
  });

  it('begins and ends a request', async () => {
    const run = await runFiles(
      shop('<bean id="basket" class="demo.Cart" scope="request" autowire-candidate="false" destroy-method="drop"/>'),
    );
    await perform(run, { kind: 'begin', scope: 'request' });
    expect((await perform(run, { kind: 'evaluate', code: 'basket === basket' })).result.text).toBe('true');
    await perform(run, { kind: 'end', scope: 'request' });
    expect(run.lines).toEqual(['till', 'dropped']);
    expect((await perform(run, { kind: 'get-bean', bean: 'basket' })).error[0].diagnosis.code).toBe('scope-not-active');
  });
});

describe('trying a pointcut', () => {
  it('gives a verdict on each method and leaves no trace', async () => {
    const { session, trace } = await runFiles(shop());
    const length = trace.length;
    const { matches } = session.matchPointcut('execution(* add(..))') as any;
    expect(matches.map(({ bean, method, verdict }) => `${bean}.${method.name} ${verdict.verdict}`)).toEqual([
      'cart.add yes',
      'cart.total no',
      'cart.drop no',
      'till.shut no',
    ]);
    expect(session.matchPointcut('execution(')).toHaveProperty('error.column');
    expect(trace).toHaveLength(length);
  });
});

describe('inspecting', () => {
  it('runs no code, and tells what is written from what would be given', () => {
    const files = shop(
      '<bean id="outer" class="org.other.Box" lazy-init="true" depends-on="cart"><property name="x"><bean class="org.other.Box"><property name="y" ref="desk"/></bean></property></bean>',
    );
    const { beans: found, problems } = inspect(workspaceOf({ ...files, 'trap.ts': `throw new Error('ran');` }));
    expect(problems.filter(({ severity }) => severity === 'error')).toEqual([]);
    expect(found).toMatchObject([
      { name: 'cart', className: 'demo.Cart', scope: 'prototype', origin: 'bean', file: 'beans.xml', line: 2 },
      { name: 'till', aliases: ['desk'], references: [], dependencies: ['cart'] },
      { name: 'outer', lazyInit: true, references: ['cart', 'desk'], dependencies: ['till'] },
    ]);
  });
});
