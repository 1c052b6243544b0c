import { describe, expect, it } from 'vitest';
import { callTree, filesOf, runBothWays } from '../fixtures/programs.ts';

const CLASSES = `
  class Shop {
    sell(): void { this.wrap(); }
    private wrap(): void {}
    static open(): void {}
  }
  class Cart { add(): void {} }
  @Aspect class Audit {
    @Before('execution(* demo.*.*(..))') note(point: JoinPoint): void { console.log(point.getSignature().getName()); }
  }`;
const BEANS = '<bean id="shop" class="demo.Shop"/>';
const main = (body: string) => `${CLASSES}
  export function main() {
    const context = new ClassPathXmlApplicationContext('beans.xml');
    const shop = context.getBean(Shop);
    ${body}
  }`;

describe('load-time weaving', () => {
  it('advises calls on this, private and static methods and objects that are no beans, until the context closes', async () => {
    const run = await runBothWays(
      filesOf(
        main(
          `console.log(AopUtils.isAopProxy(shop)); shop.sell(); Shop.open(); new Cart().add(); context.close(); shop.sell();`,
        ),
        `<context:load-time-weaver aspectj-weaving="on"/>${BEANS}`,
      ),
    );
    expect(run.lines).toEqual(['false', 'sell', 'wrap', 'open', 'add']);
    expect(run.events('proxy')).toMatchObject([{ kind: 'woven', bean: 'shop' }]);
    expect(callTree(run.trace).slice(0, 6)).toEqual([
      'woven sell',
      '  before Audit.note',
      '  target sell',
      '    woven wrap',
      '      before Audit.note',
      '      target wrap',
    ]);
  });

  it('does not also proxy with an aspect that it weaves', async () => {
    const xml = `<context:load-time-weaver aspectj-weaving="on"/><aop:aspectj-autoproxy/><bean class="demo.Audit"/>${BEANS}`;
    expect((await runBothWays(filesOf(main('shop.sell();'), xml))).lines).toEqual(['sell', 'wrap']);
  });

  it('keeps to the classes that META-INF/aop.xml includes', async () => {
    const run = await runBothWays({
      ...filesOf(main('shop.sell(); new Cart().add();'), `<context:load-time-weaver/>${BEANS}`),
      'META-INF/aop.xml': `<aspectj><weaver><include within="demo..*"/><exclude within="demo.Shop"/></weaver>
        <aspects><aspect name="demo.Audit"/></aspects></aspectj>`,
    });
    expect(run.lines).toEqual(['add']);
  });

  it('is turned on by an annotation', async () => {
    const run = await runBothWays(
      filesOf(`${CLASSES}
        @Configuration @EnableLoadTimeWeaving class Setup {}
        export function main() { new AnnotationConfigApplicationContext(Setup, Audit, Shop).getBean(Shop).sell(); }`),
    );
    expect(run.lines).toEqual(['sell', 'wrap']);
  });

  it('gives a call on this its transaction in the mode aspectj', async () => {
    const run = await runBothWays(
      filesOf(
        `class Bank {
          batch(): void { this.pay(); }
          @Transactional private pay(): void { console.log(TransactionSynchronizationManager.isActualTransactionActive()); }
        }
        export function main(context: any) { context.getBean('bank').batch(); }`,
        `<tx:annotation-driven mode="aspectj"/><bean id="bank" class="demo.Bank"/>
        <bean id="transactionManager" class="beanscope.InMemoryTransactionManager"/>`,
      ),
    );
    expect(run.lines).toEqual(['true']);
  });
});
