import { describe, expect, it } from 'vitest';
import { callTree, filesOf, runBothWays } from '../aop/fixtures/programs.ts';

const XML = `<context:annotation-config/><tx:annotation-driven/>
  <bean id="transactionManager" class="beanscope.InMemoryTransactionManager"/>
  <bean id="store" class="beanscope.InMemoryStore"/><bean id="outer" class="demo.Outer"/><bean id="inner" class="demo.Inner"/>`;

function run(inner: string, outer: string, body: string = 'outer.work();') {
  return runBothWays(
    filesOf(
      `class Inner { @Autowired store!: InMemoryStore; ${inner} }
      class Outer { @Autowired store!: InMemoryStore; @Autowired inner!: Inner; @Autowired events!: ApplicationEventPublisher; ${outer} }
      export function main(context: any) {
        const [outer, store] = [context.getBean('outer'), context.getBean('store')];
        try { ${body} } catch (error: any) { console.log(error.name); }
        console.log(store.keys().join());
      }`.replace(/^/, "import type { ApplicationEventPublisher } from 'beanscope';"),
      XML,
    ),
  );
}

describe('the in-memory store', () => {
  const CATCHING = `@Transactional work(): void { this.store.put('a', 1); try { this.inner.work(); } catch {} }`;
  const FAILING = `@Transactional work(): void { this.store.put('a', 1); this.inner.work(); throw new Error(); }`;

  it.each([
    ['REQUIRED', ['UnexpectedRollbackException', ''], 'begin join rollback-only rollback'],
    ['REQUIRES_NEW', ['a'], 'begin suspend begin rollback resume commit'],
    ['NESTED', ['a'], 'begin savepoint rollback commit'],
    ['NOT_SUPPORTED', ['b,a'], 'begin suspend none resume commit'],
  ])('keeps the right rows when an inner %s method fails', async (propagation, lines, actions) => {
    const result = await run(
      `@Transactional({ propagation: Propagation.${propagation} }) work(): void { this.store.put('b', 2); throw new Error(); }`,
      CATCHING,
    );
    expect(result.lines).toEqual(lines);
    expect(
      result
        .events('transaction')
        .map(({ action }) => action)
        .join(' '),
    ).toBe(actions);
  });

  it.each([
    ['REQUIRES_NEW', ['null', 'Error', 'b']],
    ['NESTED', ['1', 'Error', '']],
  ])('isolates an inner %s method from an outer one that fails', async (propagation, lines) => {
    const inner = `@Transactional({ propagation: Propagation.${propagation} }) work(): void { console.log(this.store.get('a')); this.store.put('b', 2); }`;
    expect((await run(inner, FAILING)).lines).toEqual(lines);
  });

  it('refuses a change in a read-only transaction', async () => {
    const result = await run('', `@Transactional({ readOnly: true }) work(): void { this.store.put('a', 1); }`);
    expect(result.lines).toEqual(['IllegalStateException', '']);
  });
});

describe('a transaction', () => {
  it.each([
    [
      '@Transactional',
      'a',
      'It commits, because the method threw IOException, which is checked and so does not roll back by default.',
    ],
    [
      '@JakartaTransactional({ rollbackOn: [Exception] })',
      '',
      'It rolls back, because the method threw IOException, which the rule to roll back for java.lang.Exception covers.',
    ],
  ])('under %s says why a checked exception ends it as it does', async (annotation, rows, reason) => {
    const result = await run(
      '',
      `${annotation} @Throws(IOException) work(): void { this.store.put('a', 1); throw new IOException(); }`,
    );
    expect(result.lines).toEqual(['IOException', rows]);
    expect(result.events('transaction').at(-1)).toMatchObject({ reason, name: 'demo.Outer.work', bean: 'outer' });
  });

  it('is bypassed by a call on this only where that makes a difference', async () => {
    const result = await run(
      '',
      `plain(): void { this.join(); } @Transactional work(): void { this.join(); } @Transactional join(): void {}`,
      'outer.plain(); outer.work();',
    );
    expect(
      callTree(result.trace)
        .map((line) => line.trim())
        .filter((line) => line.startsWith('self')),
    ).toEqual(['self join bypasses TransactionInterceptor', 'self join']);
  });

  it('runs from a template, with synchronizations in order', async () => {
    const result = await run(
      '',
      '',
      `const template = new TransactionTemplate(context.getBean('transactionManager'));
      for (const key of ['kept', 'undone']) template.executeWithoutResult((status) => {
        store.put(key, 1);
        TransactionSynchronizationManager.registerSynchronization({
          beforeCommit: () => console.log('beforeCommit'),
          afterCommit: () => console.log('afterCommit'),
          afterCompletion: (outcome: int) => console.log('afterCompletion', outcome),
        });
        if (key === 'undone') status.setRollbackOnly();
      });`,
    );
    expect(result.lines).toEqual(['beforeCommit', 'afterCommit', 'afterCompletion 0', 'afterCompletion 1', 'kept']);
  });

  it('holds an event back until it commits', async () => {
    const result = await run(
      `@TransactionalEventListener heard(text: string): void { console.log('heard ' + text); }`,
      `@Transactional work(text: string): void { this.events.publishEvent(text); console.log('published'); if (text === 'b') throw new Error(); }`,
      `outer.work('a'); outer.work('b');`,
    );
    expect(result.lines).toEqual(['published', 'heard a', 'published', 'Error', '']);
  });
});

describe('among several managers', () => {
  it.each([
    ["@Qualifier('spare')", '@Transactional', 'spare'],
    ["@Qualifier('night')", '@Transactional', 'spare'],
    ["@Qualifier('spare')", "@Transactional('transactionManager')", 'transactionManager'],
    ["@Qualifier('till')", '@Transactional', 'transactionManager'],
    ['', '@Transactional', 'transactionManager'],
  ])('a class marked %s with a method marked %s uses %s', async (onClass, onMethod, manager) => {
    const result = await runBothWays(
      filesOf(
        `${onClass} class Till { ${onMethod} sell(): void {} }
        export function main(context: any) {
          for (const name of ['transactionManager', 'spare'])
            context.getBean(name).addListener({ beforeBegin: () => console.log(name) });
          context.getBean('till').sell();
        }`,
        `<tx:annotation-driven/><bean id="till" class="demo.Till"/>
        <bean id="transactionManager" class="beanscope.InMemoryTransactionManager"/>
        <bean id="spare" class="beanscope.InMemoryTransactionManager"><qualifier value="night"/></bean>`,
      ),
    );
    expect(result.lines).toEqual([manager]);
  });
});
