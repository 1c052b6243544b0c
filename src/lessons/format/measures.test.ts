import { describe, expect, it } from 'vitest';
import { runFiles } from '../../../core/testing.ts';
import { answerOf, beansOf, parseQuery } from './checks.ts';

const MAIN = `
  import { Async, Bean, Cacheable, Component, ConditionalOnProperty, EnableAsync, EnableCaching, EnableResilientMethods,
    EnableScheduling, Profile, Retryable, Scheduled, SpringApplication, SpringBootApplication, Thread, Value } from 'beanscope';
  @Component class Clerk { file(): void {} }
  @Component class Desk {
    @Value('\${desk.name}') name: string;
    @Value('\${desk.size:2}') size: string;
    constructor(private clerk: Clerk) {}
    @Async later(): void { this.clerk.file(); }
    @Cacheable('a') find(): number { return 1; }
    @Cacheable('b') count(): number { return 2; }
    @Async @Retryable({ maxRetries: 1, delay: 0 }) ring(): void { throw new Error(); }
    @Retryable knock(): void {}
    @Scheduled({ initialDelay: 500, fixedRate: 1000 }) tidy(): void {}
    @Scheduled({ initialDelay: 100 }) open(): void {}
  }
  @SpringBootApplication @EnableAsync @EnableCaching @EnableScheduling @EnableResilientMethods @Profile('day')
  class Office { @Bean @ConditionalOnProperty('lamp') lamp(): string { return ''; } }
  export function main(): void {
    const context = SpringApplication.run(Office, '--spring.profiles.active=day,busy');
    const desk = context.getBean(Desk);
    context.getBean(Clerk).file();
    desk.later(); desk.find(); desk.find(); desk.count(); desk.knock(); desk.ring();
    Thread.sleep(2000);
    context.close();
  }`;

describe('the measures of Boot and of the services', async () => {
  const run = await runFiles({ 'demo/main.ts': MAIN, 'application.properties': 'desk.name=oak\nunread=1' });

  it.each([
    ['profiles', 'day, busy'],
    ['conditions Office', 'matched'],
    ['conditions Office lamp', 'failed'],
    ['conditions Desk', 'none'],
    ['source desk.name', 'application.properties'],
    ['source desk.size', 'default'],
    ['source lamp', 'none'],
    ['source unread', 'none'],
    ['threads clerk file', 'main, task-1'],
    ['threads desk tidy', 'scheduling-1, scheduling-1'],
    ['cache desk', 'miss, put, hit, miss, put'],
    ['cache desk count', 'miss, put'],
    ['runs desk', '0.1 s, 0.5 s, 1.5 s'],
    ['runs desk open', '0.1 s'],
    ['attempts desk ring', '1, 2'],
    ['attempts desk knock', '1'],
  ])('%s gives %s', (query, answer) => expect(answerOf(parseQuery(query, 1), run)).toBe(answer));

  it('take no class or key for the name of a bean', () => {
    expect(['conditions Office', 'source lamp'].flatMap((query) => beansOf(parseQuery(query, 1)))).toEqual([]);
  });
});
