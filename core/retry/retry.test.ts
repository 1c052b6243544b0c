import { describe, expect, it } from 'vitest';
import { filesOf, runBothWays } from '../aop/fixtures/programs.ts';

function run(annotation: string, failures: number = 9) {
  return runBothWays(
    filesOf(`@Configuration @EnableResilientMethods @EnableTransactionManagement class Config {
        @Bean manager(): InMemoryTransactionManager { return new InMemoryTransactionManager(); }
      }
      @Component class Gateway {
        calls = 0;
        ${annotation} pay(): number { if (++this.calls <= ${failures}) throw new IllegalStateException('busy'); return this.calls; }
      }
      export function main(context: any) {
        try { console.log(context.getBean('gateway').pay()); } catch (error: any) { console.log(error.name); }
      }`),
  );
}

describe('@Retryable', () => {
  it('tries four times, a second apart, and then throws the last exception', async () => {
    const { lines, events } = await run('@Retryable');
    expect(lines).toEqual(['IllegalStateException']);
    expect(events('attempt').map(({ waited }) => waited)).toEqual([undefined, 1000, 1000, 1000]);
    expect(events('clock')).toMatchObject([{ clock: 3000 }]);
  });

  it('lengthens the pause up to its limit', async () => {
    const { lines, events } = await run(
      `@Retryable({ maxRetries: 5, delayString: '1s', multiplier: 2, maxDelay: 3000 })`,
      3,
    );
    expect(lines).toEqual(['4']);
    expect(events('attempt').map(({ waited }) => waited)).toEqual([undefined, 1000, 2000, 3000]);
  });

  it.each([
    ['includes: IOException', 1, '`includes` names only IOException'],
    ['excludes: RuntimeException', 1, '`excludes` names RuntimeException'],
    ['timeout: 1500', 2, 'another attempt would exceed the timeout of 1.5 s'],
  ])('gives up early with %s', async (attribute, attempts, reason) => {
    const { events } = await run(`@Retryable({ ${attribute} })`);
    expect(events('attempt')).toHaveLength(attempts);
    expect(events('retry-ended')).toMatchObject([{ reason }]);
  });

  it('joins the proxy of @Transactional on the outside, so each attempt has its own transaction', async () => {
    const { events } = await run('@Retryable @Transactional', 1);
    expect(events('transaction').map(({ action }) => action)).toEqual(['begin', 'rollback', 'begin', 'commit']);
    const names = events('proxy')
      .at(-1)!
      .methods[0].advice.map(({ name }) => name);
    expect(names).toEqual(['RetryAnnotationInterceptor', 'TransactionInterceptor']);
    expect(new Set(events('proxy').map(({ instance }) => instance)).size).toBe(1);
  });
});

it('a RetryTemplate wraps the last exception', async () => {
  const { lines } = await runBothWays(
    filesOf(`export function main() {
      const template = new RetryTemplate(RetryPolicy.builder().maxRetries(2).delay(Duration.ofMillis(5)).build());
      try { template.execute(() => { throw new IllegalStateException('no'); }); }
      catch (error: any) { console.log(error.name, error.getRetryCount(), error.getCause().name); }
    }`),
  );
  expect(lines).toEqual(['RetryException 2 IllegalStateException']);
});
