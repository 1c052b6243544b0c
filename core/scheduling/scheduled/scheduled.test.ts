import { describe, expect, it } from 'vitest';
import { filesOf } from '../../aop/fixtures/programs.ts';
import { inspect } from '../../index.ts';
import { runFiles, workspaceOf } from '../../testing.ts';
import { CronExpression } from './cron.ts';

const boot = (members: string) =>
  runFiles(filesOf(`@Configuration @EnableScheduling export class Bell { ${members} }`));

async function timesOf(members: string, millis: number) {
  const run = await boot(members);
  await run.session.execute({ kind: 'advance', millis });
  return run.events('scheduled-run').map(({ clock }) => clock);
}

describe('@Scheduled', () => {
  it.each([
    ['fixedRate: 1000', [0, 1000, 2000, 3000]],
    ['fixedDelay: 1000', [0, 1400, 2800]],
    [`fixedRateString: '2s', initialDelay: 1, timeUnit: TimeUnit.SECONDS`, [1000, 3000]],
    ['initialDelay: 700', [700]],
    [`cron: '-'`, []],
  ])('with %s runs a slow method at %j', async (attributes, times) => {
    expect(await timesOf(`@Scheduled({ ${attributes} }) ring() { Thread.sleep(400); }`, 3000)).toEqual(times);
  });

  it('has one thread, so a slow task holds up another', async () => {
    const members = `@Scheduled({ initialDelay: 0 }) slow() { Thread.sleep(900); } @Scheduled({ initialDelay: 100 }) quick() {}`;
    expect(await timesOf(members, 2000)).toEqual([0, 900]);
  });

  it('goes on after an exception, and stops with its context', async () => {
    const run = await boot(`@Scheduled({ fixedRate: 1000 }) ring() { throw new IllegalStateException(); }`);
    for (const command of [
      { kind: 'advance', millis: 1000 },
      { kind: 'close' },
      { kind: 'advance', millis: 5000 },
    ] as const)
      await run.session.execute(command);
    expect(run.events('task-failed')).toHaveLength(2);
  });

  it('can be waited for, however far off it is', async () => {
    const run = await boot(
      `@Scheduled({ cron: '@monthly' }) ring() { console.log(new Date(System.currentTimeMillis()).getDate()); }`,
    );
    await run.session.execute({ kind: 'advance' });
    expect(run.lines).toEqual(['1']);
  });

  it.each([
    [`@Scheduled({ cron: '0 * * * *' }) ring() {}`, 'Spring begins with a field for the seconds'],
    ['@Scheduled({ fixedRate: 1, fixedDelay: 1 }) ring() {}', 'more than one of'],
    ['@Scheduled({ fixedRate: 1 }) ring(times: number) {}', 'It has parameters'],
  ])('stops the boot for %s', async (members, message) => {
    expect((await boot(members)).problems).toMatchObject([
      { code: 'invalid-annotation', message: expect.stringContaining(message), source: { line: 2 } },
    ]);
  });
});

it('the task namespace schedules a method on a scheduler, and has @Async use an executor', async () => {
  const run = await runFiles(
    filesOf(
      `const say = () => console.log(Thread.currentThread().getName());
      export class Bell { ring(): void { say(); } @Async echo(): void { say(); } }`,
      `<bean id="bell" class="demo.Bell"/><task:annotation-driven executor="workers"/>
      <task:executor id="workers" pool-size="1-4" queue-capacity="9"/><task:scheduler id="clock"/>
      <task:scheduled-tasks scheduler="clock">
        <task:scheduled ref="bell" method="ring" fixed-rate="1000" initial-delay="500"/>
        <task:scheduled ref="bell" method="echo" fixed-delay="9000" initial-delay="700"/>
      </task:scheduled-tasks>`,
    ),
  );
  await run.session.execute({ kind: 'advance', millis: 2000 });
  expect(run.session.succeeded).toBe(true);
  expect(run.lines).toEqual(['clock-1', 'workers-1', 'clock-1']);
});

it("a library's constant in @Scheduled is no error in a project that is only read", async () => {
  const text = `import org.springframework.context.annotation.*; import org.springframework.scheduling.annotation.*;
    @Configuration @EnableScheduling class Bell { @Scheduled(fixedRate = com.acme.Rates.HOURLY) void ring() {} }`;
  const { beans, problems } = await inspect(workspaceOf({ 'Bell.java': text }));
  expect(beans.map(({ name }) => name)).toContain('bell');
  expect(problems.filter(({ severity }) => severity === 'error')).toEqual([]);
});

describe('a cron expression', () => {
  it.each([
    ['*/15 * * * * *', '2024-01-31T10:20:45'],
    ['0 0 9-17 * * MON-FRI', '2024-01-31T11:00:00'],
    ['0 0 0 13 * FRI', '2024-09-13T00:00:00'],
    ['0 0 0 L-1 * ?', '2024-02-28T00:00:00'],
    ['0 0 0 1W JUN *', '2024-06-03T00:00:00'],
    ['0 0 0 LW 3 *', '2024-03-29T00:00:00'],
    ['0 0 0 ? * 5L', '2024-02-23T00:00:00'],
    ['0 0 0 ? * MON#2', '2024-02-12T00:00:00'],
    ['@weekly', '2024-02-04T00:00:00'],
    ['0 0 0 30 2 *', undefined],
  ])('%s is next due at %s', (text, next) => {
    expect(CronExpression.parse(text).next(new Date('2024-01-31T10:20:30Z'), 'UTC')?.toISOString().slice(0, 19)).toBe(
      next,
    );
  });

  it('passes over a time that the clocks skip', () => {
    const next = CronExpression.parse('0 30 2 * * *').next(new Date('2024-03-30T12:00:00Z'), 'Europe/Paris');
    expect(next?.toISOString()).toBe('2024-04-01T00:30:00.000Z');
  });

  it.each(['60 * * * * *', '* * * 0 * *', '5-1 * * * * *', '*/0 * * * * *', '? * * * * *', '* * * * * FUN'])(
    'refuses %s',
    (text) => {
      expect(CronExpression.isValidExpression(text)).toBe(false);
    },
  );
});
