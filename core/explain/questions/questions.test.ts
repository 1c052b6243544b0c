import { beforeAll, describe, expect, it } from 'vitest';
import type { Problem } from '../../trace/events.ts';
import { byCause } from './causes.ts';
import { open, type Asker } from './fixtures/asker.ts';
import { SHOP } from './fixtures/shop-files.ts';
import { linesOf, shortList } from './index.ts';

const beansXml = (body: string) => {
  const spring = 'http://www.springframework.org/schema';
  const namespaces = ['aop', 'tx', 'p'].map((name) => `xmlns:${name}="${spring}/${name}"`).join(' ');
  return `<beans xmlns="${spring}/beans" ${namespaces}>\n${body}\n</beans>`;
};

describe.each(['read', 'run'] as const)('a project whose Java is %s', (java) => {
  let shop: Asker;
  beforeAll(async () => {
    shop = await open(SHOP, { java });
  }, 120_000);

  it('says what a bean depends on, and unfolds each dependency once', () => {
    const { summary, outline, picture } = shop.ask({ ask: 'needs', bean: shop.key('checkout') });
    expect(summary).toBe('`checkout` depends on 6 beans: 2 directly, and 4 through those.');
    expect(outline.replace(/: .*/g, '').split('\n')).toEqual([
      'checkout',
      '  orders',
      '    stock',
      '      prices',
      '      highShelf',
      '    mailer',
      '  ledger',
      '    `stock`, listed elsewhere',
    ]);
    expect([picture!.shapes.length, picture!.links.length]).toEqual([7, 7]);
  });

  it('spares a bean that can do without, but not one whose optional dependency fails', () => {
    const without = (name: string) => shop.ask({ ask: 'breaks', bean: shop.key(name) });
    expect(without('stock').summary).toContain('2 beans would fail');
    expect(without('stock').outline).toContain('ledger: `stock` is optional.');
    expect(without('prices').summary).toBe('Without `prices`, 4 beans would fail: 1 directly, and 3 through that one.');
    expect(without('highShelf').summary).toMatch(/^No other bean would fail/);
    expect(without('highShelf').outline).toContain('stock: `shelf` would get `lowShelf` instead.');
    expect(without('highShelf').outline).toContain('count: `shelves` is a collection');
  });

  it('finds the ways from one bean to another, or says that it is the other way round', () => {
    const route = (from: string, to: string) => shop.ask({ ask: 'route', from: shop.key(from), to: shop.key(to) });
    const { summary, picture } = route('checkout', 'prices');
    expect(summary).toBe(
      '`checkout` reaches `prices` through `orders` and `stock`. Other paths lead through 1 more bean.',
    );
    expect(picture!.shapes.map(({ title }) => title).sort()).toEqual([
      'checkout',
      'ledger',
      'orders',
      'prices',
      'stock',
    ]);
    expect(picture!.links.filter(({ tone }) => tone)).toHaveLength(3);
    expect(route('prices', 'checkout').summary).toContain('It is the other way round.');
    expect(route('mailer', 'prices').related).toEqual([]);
  });

  it.each([
    ['shop.web.Debugger', '@Profile("dev"), and no profile is active'],
    ['shop.web.Metrics', 'shop.metrics is not set'],
    ['other.Stray', 'outside what is scanned: shop'],
    ['other.Plain', 'no component scan found it. The scans start at `shop`'],
    ['shop.orders.Invoice', 'The component scan found `Invoice`, which has neither `@Component`'],
    ['shop.orders.Notifier', '`mailer` is a bean of this type'],
    ['shop.batch.Nightly', 'in the module `batch`, which is not on the class path of `Shop`'],
  ])('says why %s is not a bean', (name, reason) => {
    expect(shop.ask({ ask: 'class', name })).toMatchObject({
      title: expect.stringMatching(/^Why is \w+ not a bean\?$/),
      summary: expect.stringContaining(reason),
    });
  });

  it('lists the methods that proxies advise, and the annotations that do nothing', () => {
    const { summary, outline } = shop.ask({ ask: 'methods' });
    expect(summary).toBe(
      '2 methods are transactional, 1 is asynchronous and 0 are cached. 3 annotations have no effect.',
    );
    expect(outline).toContain('count(): REQUIRED transaction, read-only');
    expect(outline).toMatch(/Invoice.book\(\).*No bean is of the type/);
    expect(outline).toMatch(/Orders.audit\(\).*It is private/);
    expect(outline).toMatch(/Orders.total\(\).*Nothing in this container processes it/);
  });

  it('tells a dependency between modules that the build declares from one that exists only at run time', () => {
    const { outline, picture } = shop.ask({ ask: 'modules' });
    expect(picture!.links.map(({ from, to, label }) => `${from} ${to} ${label}`)).toEqual([
      'web domain 2',
      'domain web 1',
    ]);
    expect(outline).toContain('domain → web: 1 dependency, at run time only');
    expect(outline).toContain('web → domain: 2 dependencies\n');
  });

  it('finds cycles of packages where the beans have none', () => {
    const { summary, rows } = shop.ask({ ask: 'cycles' });
    expect(summary).toContain('no cycle among beans, 1 among packages');
    expect(rows[0].rows![0].title).toBe('shop.stock → shop.orders → shop.stock');
    expect(shop.ask(rows[0].rows![0].question!).title).toBe('A cycle of 3 packages');
    expect(shop.ask({ ask: 'packages', around: 'shop.web' }).summary).toContain(
      'depends on 1 package, and is used by 1',
    );
  });

  it('says where a key is set and read, and where an annotation is used', () => {
    expect(shop.ask({ ask: 'key', name: 'shop.max-items' }).outline).toMatch(
      /application.properties \[wins\][^]*checkout/,
    );
    const name = 'org.springframework.transaction.annotation.Transactional';
    expect(shop.ask({ ask: 'annotation', name }).summary).toContain('4 times in 2 types, of which 1 is not a bean');
  });

  it.each([
    ['STOCK', ['stock', 'What does stock depend on?', 'What would break without stock?']],
    ['Invoice.java', ['Invoice']],
    ['nightly', ['Nightly']],
    ['@transactional', ['@Transactional', 'Which methods are transactional, asynchronous or cached?']],
    ['${shop.maxItems}', ['shop.max-items']],
    ['checkout -> pri', ['How does checkout reach prices?']],
    ['checkout to prices', ['How does checkout reach prices?']],
    ['cycle', ['Where are the cycles?']],
  ])('finds %s', (query, titles) => {
    expect(
      shortList(shop.index, query)
        .map(({ title }) => title)
        .slice(0, titles.length),
    ).toEqual(titles);
  });
});

it('answers for XML and TypeScript', async () => {
  const { ask, key } = await open({
    'beans.xml': beansXml(`<bean id="a" class="front.Desk" p:next-ref="b"/>
<bean id="b" class="back.Office" p:next-ref="a"/>
<bean id="template" class="back.Template" abstract="true"/>
<bean id="transactionManager" class="org.springframework.jdbc.datasource.DataSourceTransactionManager"/>
<tx:advice id="tx"><tx:attributes><tx:method name="save*"/></tx:attributes></tx:advice>
<aop:config><aop:advisor advice-ref="tx" pointcut="execution(* back.Office.*(..))"/></aop:config>`),
    'front/desk.ts': 'export class Desk { next?: object; }',
    'back/office.ts': `export class Office { next?: object; saveAll(): void {} look(): void {} }
export class Template {}
export class Spare {}`,
  });
  expect(ask({ ask: 'needs', bean: key('a') }).summary).toContain('A cycle leads back to it.');
  expect(ask({ ask: 'cycles' }).summary).toContain('1 cycle among beans, 1 among packages and none among modules');
  expect(ask({ ask: 'class', name: 'back.Spare' }).summary).toContain('no package is scanned');
  expect(ask({ ask: 'class', name: 'back.Template' }).summary).toContain('is abstract, so it is only a template');
  expect(ask({ ask: 'class', name: 'back.Office' }).title).toBe('Office is a bean');
  const { summary, outline } = ask({ ask: 'methods', service: 'transactional' });
  expect([summary, outline]).toEqual(['1 method is transactional.', expect.stringContaining('saveAll()')]);
  expect(ask({ ask: 'needs', bean: '1:gone' }).summary).toBe('There is no `gone` in this run.');
});

it('unfolds a chain of any length', async () => {
  const chain = Array.from(
    { length: 3000 },
    (_, at) => `<bean id="b${at}" class="x.Y" ${at > 0 ? `p:next-ref="b${at - 1}"` : ''}/>`,
  );
  const { ask, key } = await open({ 'beans.xml': beansXml(chain.join('\n')) });
  expect(linesOf(ask({ ask: 'breaks', bean: key('b0') }).rows).at(-1)).toMatchObject({ depth: 2999 });
}, 120_000);

it('shows where a running application differs, and which assumptions it settles', async () => {
  const bean = (type: string, ...dependencies: string[]) => ({ type, dependencies });
  const beans = {
    app: bean('a.App'),
    till: bean('a.Till', 'pool', 'lamp'),
    drawer: bean('a.Drawer'),
    lamp: bean('a.Lamp'),
    cooler: bean('a.Cooler'),
    debug: bean('a.Debug'),
    pool: bean('com.zaxxer.hikari.HikariDataSource'),
    unused: bean('org.vendor.Unused'),
  };
  const files = {
    'a/App.java': `package a;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.annotation.*;
import org.springframework.stereotype.Component;
import org.vendor.Weather;
@SpringBootApplication class App {}
@Component class Till { Till(javax.sql.DataSource pool, Drawer drawer) {} }
@Component class Drawer {}
@Component class Lamp {}
@Component class Fresh {}
@Component @Profile("dev") class Debug {}
@Component @Conditional(Weather.class) class Cooler {}
@Component @Conditional(Weather.class) class Heater {}`,
    'beans.json': JSON.stringify({ contexts: { application: { beans } } }),
  };
  const { ask } = await open(files);
  const { rows, outline } = ask({ ask: 'report' });
  expect(ask(rows[0].rows![0].question!).summary).toMatch(/@Profile.* The running application has it all the same/);
  expect(Object.fromEntries(rows.map(({ title, rows }) => [title, rows!.map((row) => row.title)]))).toEqual({
    'Only in the running application': ['debug'],
    'Only here': ['fresh'],
    'Wired differently': ['till'],
    'Assumed here, and absent there': ['heater'],
    'Assumed here, and confirmed': ['cooler'],
    'Supplied by libraries': ['pool'],
  });
  expect(outline).toContain('debug: Debug has @Profile("dev")');
  expect(outline).toContain('Only here it gets `drawer`. Only there it gets `lamp`.');
});

it('gathers problems by the thing that several of them miss, and the rest by their kind', () => {
  const problem = (code: string, subject: string): Problem => ({ severity: 'error', code, subject, message: '' });
  const missing = ['a.Pool', 'till', 'a.Pool', 'lamp'].map((subject) => problem('missing-bean', subject));
  const causes = byCause([...missing, problem('self-invocation', 'save'), problem('self-invocation', 'save')]);
  expect(causes.map(({ title, problems }) => `${title} ×${problems.length}`)).toEqual([
    'Missing bean: Pool ×2',
    'Missing bean ×2',
    'Self invocation ×2',
  ]);
});
