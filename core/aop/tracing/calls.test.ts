import { describe, expect, it } from 'vitest';
import { runFiles } from '../../testing.ts';
import { callTree, filesOf, runBothWays } from '../fixtures/programs.ts';
import { MAX_CALLS } from './direct-calls.ts';

const AUTO = '<context:annotation-config/><aop:aspectj-autoproxy/>';
const boot = (body: string) => `export async function main(context: any) { ${body} }`;

describe('the tree of a call', () => {
  it('nests around advice, lists the other kinds, and shows skipped advice and calls to other beans', async () => {
    const run = await runBothWays(
      filesOf(
        `class Till { ring(n: int): int { return n; } }
        class Shop {
          @Autowired till!: Till;
          sell(n: int, note: unknown): int { this.wrap(); return this.till.ring(n); }
          wrap(): void { this.tape(); }
          private tape(): void {}
        }
        @Aspect class Audit {
          @Around('execution(* sell(..))') time(p: ProceedingJoinPoint): unknown { return (p.proceed([2, 0]) as int) + 1; }
          @Before('within(demo.Shop)') enter(): void {}
          @Before('args(*, String)') noted(): void {}
          @AfterReturning('execution(* sell(..))') done(): void {}
          @AfterThrowing('execution(* sell(..))') failed(): void {}
        }
        ${boot(`console.log(context.getBean('shop').sell(1, 0));`)}`,
        `${AUTO}<bean id="till" class="demo.Till"/><bean id="shop" class="demo.Shop"/><bean class="demo.Audit"/>`,
      ),
    );
    expect(run.lines).toEqual(['3']);
    expect(callTree(run.trace)).toEqual([
      'proxy sell',
      '  around Audit.time',
      '    proceed changed',
      '      before Audit.enter',
      '      skipped Audit.noted',
      '      target sell',
      '        self wrap bypasses Audit.enter',
      '          self tape',
      '        direct ring',
      '      skipped Audit.failed',
      '      after-returning Audit.done',
      '  result-replaced by Audit.time',
    ]);
    const [proxy] = run.events('proxy');
    expect(run.events('call').slice(0, 2)).toMatchObject([
      { bean: 'shop', instance: proxy.instance },
      { bean: 'shop', instance: proxy.target },
    ]);
    expect(proxy.methods.find(({ method }) => method.name === 'tape')!.unreachable).toContain('private');
  });

  it('says where an exception was replaced, swallowed or wrapped, and which advice did not proceed', async () => {
    const run = await runBothWays(
      filesOf(`
        class Oven { bake(): string { throw new IllegalStateException('cold'); } }
        function attempt(advice: (call: MethodInvocation) => unknown) {
          const factory = new ProxyFactory(new Oven());
          factory.addAdvice(advice);
          try { (factory.getProxy() as Oven).bake(); } catch {}
        }
        export function main() {
          attempt((call) => { try { return call.proceed(); } catch { throw new Exception('checked'); } });
          attempt((call) => { try { return call.proceed(); } catch { return 'toast'; } });
          attempt(() => 'cached');
          attempt((call) => call.proceed());
        }`),
    );
    expect(run.events('outcome-changed').map(({ change, from, to }) => [change, from, to])).toEqual([
      ['exception-replaced', 'IllegalStateException', 'Exception'],
      ['exception-wrapped', 'Exception', 'UndeclaredThrowableException'],
      ['exception-swallowed', 'IllegalStateException', '"toast"'],
      ['not-proceeded', undefined, '"cached"'],
    ]);
  });

  it("leaves out the container's own calls, but not those that they make", async () => {
    const run = await runBothWays(
      filesOf(
        `class Log { write(): void {} }
        class Shop implements Ordered {
          log!: Log;
          getOrder(): int { return 1; }
          setLog(log: Log): void { this.log = log; log.write(); }
          @PostConstruct open(): void { this.stock(); }
          stock(): void {}
        }
        @Configuration class Setup { @Bean sign(log: Log): string { log.write(); return 'open'; } }`,
        `${AUTO}<bean id="log" class="demo.Log"/><bean class="demo.Setup"/>
        <bean id="shop" class="demo.Shop"><property name="log" ref="log"/></bean>`,
      ),
    );
    expect(callTree(run.trace)).toEqual(['direct write', 'self stock', 'direct write']);
  });

  it('shows the advice that an init method bypasses, before the proxy exists', async () => {
    const run = await runBothWays(
      filesOf(
        `class Shop { open(): void { this.stock(); } stock(): void {} }
        @Aspect class Audit { @Before('execution(* stock())') enter(): void {} }`,
        `${AUTO}<bean id="shop" class="demo.Shop" init-method="open"/><bean class="demo.Audit"/>`,
      ),
    );
    expect(callTree(run.trace)).toEqual(['self stock bypasses Audit.enter']);
  });

  it('warns of an init method of a target that is only later given a proxy', async () => {
    const run = await runBothWays(
      filesOf(
        `class Shop { open(): void { this.stock(); } stock(): void {} } ${boot(`context.getBean('shop');`)}`,
        `<tx:annotation-driven/><bean id="target" class="demo.Shop" init-method="open"/>
        <bean id="debug" class="org.springframework.aop.interceptor.DebugInterceptor"/>
        <bean id="shop" class="org.springframework.aop.framework.ProxyFactoryBean"><property name="interceptorNames" value="debug,target"/></bean>`,
      ),
    );
    expect(run.problems.filter(({ severity }) => severity === 'warning')).toMatchObject([
      { code: 'self-invocation', subject: 'stock' },
    ]);
  });

  it('shows a call through super once, and the calls of a command', async () => {
    const run = await runFiles(
      filesOf(
        `class Base { run(): int { return 1; } } class Job extends Base { run(): int { return super.run() + 1; } }`,
        '<bean id="job" class="demo.Job"/>',
      ),
    );
    await run.session.execute({ kind: 'call', bean: 'job', method: 'run', args: [] });
    expect(callTree(run.trace)).toEqual(['direct run']);
  });
});

describe('watching', () => {
  it('keeps names, lengths, identity, thrown values and the depth that recursion can reach', async () => {
    const run = await runBothWays(
      filesOf(
        `class Sum {
          kept = this.down;
          down(n: int): int { return n === 0 ? 0 : 1 + this.down(n - 1); }
          async later() {}
          fail(): void { throw 7; }
        }
        ${boot(`const sum = context.getBean('sum');
          console.log(sum.down.name, sum.down.length, sum.kept === sum.down, sum.later.constructor.name, Object.keys(sum), sum.down(5000));
          try { sum.fail(); } catch (thrown) { console.log(thrown); }`)}`,
        '<bean id="sum" class="demo.Sum"/>',
      ),
    );
    expect(run.lines).toEqual(["down 1 true AsyncFunction [ 'kept' ] 5000", '7']);
  });

  it('asks a pointcut of the user’s no more often', async () => {
    const run = await runBothWays(
      filesOf(`
        class Shop { sell(n: int): void { this.wrap(); } wrap(): void {} }
        class Big extends DynamicMethodMatcherPointcut {
          matches(method: Method, type: Class, ...args: unknown[]): boolean { console.log('asked', args); return (args[0] as int) > 9; }
        }
        export function main() {
          const factory = new ProxyFactory(new Shop());
          factory.addAdvisor(new DefaultPointcutAdvisor(new Big(), { before: () => console.log('big') }));
          const shop = factory.getProxy() as Shop;
          shop.sell(1);
          shop.sell(10);
        }`),
    );
    expect(run.lines).toEqual(['asked [ 1 ]', 'asked [ 10 ]', 'big']);
  });

  it('stops showing plain calls past a limit', async () => {
    const run = await runFiles(
      filesOf(
        `class A { f(): void {} } ${boot(`const a = context.getBean('a'); for (let i = 0; i < ${MAX_CALLS + 9}; i++) a.f();`)}`,
        '<bean id="a" class="demo.A"/>',
      ),
    );
    expect(run.events('call')).toHaveLength(MAX_CALLS);
    expect(run.events('capped')).toMatchObject([{ what: 'calls' }]);
  });
});

describe('an async method', () => {
  const MAILER = `
    class Mailer {
      async send(to: string): Promise<string> {
        await null;
        this.stamp();
        if (!to) throw new IllegalStateException('nobody');
        return 'sent';
      }
      stamp(): void { console.log('stamp'); }
    }
    @Aspect class Audit {
      @AfterReturning({ pointcut: 'within(demo.Mailer)', returning: 'r' }) done(r: unknown): void { console.log('returned', r instanceof Promise); }
      @AfterThrowing('within(demo.Mailer)') failed(): void { console.log('threw'); }
    }`;
  const files = (body: string) =>
    filesOf(
      MAILER + boot(`const mailer = context.getBean('mailer'); ${body}`),
      `${AUTO}<bean id="mailer" class="demo.Mailer"/><bean class="demo.Audit"/>`,
    );

  it('gives advice its promise, and the trace shows when that settles', async () => {
    const run = await runBothWays(
      files(`const sent = mailer.send('Ada').then(console.log);
        for (const tick of [1, 2, 3]) { await null; console.log(tick); }
        await sent;
        try { await mailer.send(''); } catch (error: any) { console.log(error.message); }`),
    );
    expect(run.lines).toEqual(['returned true', 'stamp', '1', 'sent', '2', '3', 'returned true', 'stamp', 'nobody']);
    const ofProxy = run.events('settled').filter(({ call }) => (run.trace[call] as any).via === 'proxy');
    expect(ofProxy).toMatchObject([{ result: { text: 'sent' } }, { error: [{ message: 'nobody' }] }]);
    expect(callTree(run.trace)).toContain('self stamp bypasses Audit.done bypasses Audit.failed');
  });

  it.each([
    ['nobody handles', `mailer.send('');`, 1],
    ['is caught', `mailer.send('').catch(() => {});`, 0],
    ['is awaited', `try { await mailer.send(''); } catch {}`, 0],
    ['is among others', `await Promise.allSettled([mailer.send('')]);`, 0],
  ])('whose rejection %s is reported as it would be unwatched', async (_title, body, count) => {
    const listeners = process.listeners('unhandledRejection');
    const reasons: unknown[] = [];
    process.removeAllListeners('unhandledRejection').on('unhandledRejection', (reason) => reasons.push(reason));
    try {
      await runFiles(files(body));
      await new Promise((resolve) => setImmediate(resolve));
    } finally {
      process.removeAllListeners('unhandledRejection');
      for (const listener of listeners) process.on('unhandledRejection', listener);
    }
    expect(reasons).toHaveLength(count);
  });
});
