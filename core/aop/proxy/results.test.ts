import { describe, expect, it } from 'vitest';
import { runFiles } from '../../testing.ts';
import { filesOf, runBothWays } from '../fixtures/programs.ts';

async function through(method: string, advice: string) {
  const run = await runBothWays(
    filesOf(`import type { ThrowsAdvice } from 'beanscope';
      class Till { ${method} }
      export function main() {
        const factory = new ProxyFactory(new Till());
        factory.addAdvice(${advice});
        try { console.log(factory.getProxy().total()); } catch (error) { console.log(error.name); }
      }`),
  );
  return run.lines;
}

it('refuses at the boot an advisor whose advice is a plain bean', async () => {
  const xml = `<bean id="till" class="demo.Till"/><bean id="log" class="demo.Log"/>
    <aop:config><aop:advisor advice-ref="log" pointcut="bean(till)"/></aop:config>`;
  const run = await runFiles(filesOf('class Till { total() {} } class Log {}', xml));
  expect(run.session.succeeded).toBe(false);
  expect(run.problems.filter(({ severity }) => severity === 'error')).toMatchObject([{ code: 'invalid-advice' }]);
});

describe('what a caller gets from a proxy', () => {
  it('is null when around advice forgets to return', async () => {
    expect(await through(`total(): string { return 'a'; }`, '(call) => { call.proceed(); }')).toEqual(['null']);
  });

  it('is a ClassCastException when advice gives a value of another type', async () => {
    expect(await through('total(): int { return 1; }', `() => 'one'`)).toEqual(['ClassCastException']);
  });

  it('is whatever the target itself gave, even if that is nothing', async () => {
    const method = 'total(): boolean | undefined { return undefined; }';
    expect(await through(method, '(call) => call.proceed()')).toEqual(['undefined']);
  });

  it("is JavaScript's own error, which advice could read as an Exception", async () => {
    const advice = `new (class implements ThrowsAdvice { afterThrowing(e: Exception) { console.log(e.getMessage()); } })()`;
    const method = `total(): int { throw new RangeError('empty'); }`;
    expect(await through(method, advice)).toEqual(['empty', 'RangeError']);
  });
});
