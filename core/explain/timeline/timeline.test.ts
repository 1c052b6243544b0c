import { describe, expect, it } from 'vitest';
import { readCases } from '../../../conformance/cases.ts';
import { beansXml } from '../../fixtures/beans-xml.ts';
import { runFiles } from '../../testing.ts';
import { TraceIndex } from '../trace-index.ts';
import { chain, FAILING, THREE_ASPECTS } from './fixtures/workspaces.ts';
import {
  authorOf,
  barOf,
  beansOf,
  kindOf,
  plainText,
  rowsOf,
  sentenceOf,
  shortName,
  sourceOf,
  timelineOf,
} from './index.ts';

const told = (index, steps = timelineOf(index).steps) => steps.map(({ event }) => plainText(sentenceOf(index, event)));

const SHOP = {
  'beans.xml': beansXml(`<bean id="seller" class="shop.Seller" init-method="open">
  <property name="sale" ref="sale"/>
</bean>
<bean id="sale" class="shop.Sale"/>
<bean id="stock" class="shop.Sale" lazy-init="true"/>
<bean id="cart" class="shop.Sale" scope="prototype"/>`),
  'shop/beans.ts': `export class Sale {}
export class Seller { sale?: Sale;
  open() { console.log('Open'); } }`,
};

describe('the sentences', () => {
  it('tell a boot from first to last, with the reason for each step', async () => {
    expect(told((await runFiles(SHOP)).index).slice(-13)).toEqual([
      'The singletons are created, in the order of their definitions, except for the lazy ones.',
      'seller is created, because it is a singleton and is not lazy.',
      'seller is constructed with Seller().',
      'sale is created first, because seller needs it for its property sale.',
      'sale is constructed with Sale().',
      'sale is ready, so the container goes back to seller.',
      'seller gets sale for its property sale.',
      'open() is called on seller, because its definition names that as the init method.',
      'open() of seller prints “Open”.',
      'seller is ready.',
      'stock is lazy, so it is not created until something asks for it.',
      'cart has the scope prototype, so it is created only when something asks for it.',
      'The boot is complete: the container is running, and its beans can be called.',
    ]);
  });

  it('do not call a boot complete that went on past an error', async () => {
    const { index } = await runFiles(
      {
        'Till.java': `@org.springframework.stereotype.Service class Till { Till(Sales sales) {} } class Sales {}`,
      },
      { java: 'read' },
    );
    expect(told(index).at(-1)).toMatch(/^The boot has failed: Spring would have stopped/);
  });

  it('mark beans and code, and set the reason apart', async () => {
    const { index } = await runFiles(SHOP);
    const parts = sentenceOf(
      index,
      index.ofType('create').find(({ bean }) => bean === 'sale')!,
    );
    expect(parts.filter(({ kind }) => kind !== 'words')).toMatchObject([
      { kind: 'bean', bean: 'sale' },
      { kind: 'bean', bean: 'seller', aside: true },
      { kind: 'code', text: 'sale', aside: true },
    ]);
    expect(parts[0].aside).toBeUndefined();
  });

  it('number the instances of a prototype, and not that of a singleton', async () => {
    const run = await runFiles(SHOP);
    for (const bean of ['cart', 'cart', 'sale']) await run.session.execute({ kind: 'get-bean', bean });
    expect(told(run.index)).toEqual(
      expect.arrayContaining([
        'cart#1 is ready.',
        'cart#2 is ready.',
        'getBean() gives the sale that exists already, because a singleton is created only once.',
      ]),
    );
  });

  it('do not say that a product is reused when its FactoryBean makes a new one', async () => {
    const run = await runFiles({
      'beans.xml': beansXml('<bean id="coin" class="Mint"/>'),
      'a.ts': `import type { FactoryBean } from 'beanscope'; class Coin {}
        class Mint implements FactoryBean<Coin> { getObject() { return new Coin(); } getObjectType() { return Coin; } isSingleton() { return false; } }`,
    });
    await run.session.execute({ kind: 'get-bean', bean: 'coin' });
    expect(told(run.index)).toContain('coin factory is ready.');
    expect(told(run.index).join()).not.toContain('exists already');
  });

  it('shorten the names that the container makes up', () => {
    const names = ['com.acme.Bell#0', 'com.acme.Bell#door.bells[0]', 'my.bean', 'scopedTarget.cart'];
    expect(names.map(shortName)).toEqual(['Bell#0', 'inner Bell', 'my.bean', 'scopedTarget.cart']);
  });

  it.each(
    readCases().filter(({ name, language }) =>
      language === 'TypeScript' ? !/generated|table/.test(name) : /^(boot|services)/.test(name),
    ),
  )('are whole for every event of $name', async ({ files }) => {
    const { index } = await runFiles(Object.fromEntries(files.map(({ path, text }) => [path, text])));
    const isBroken = (event) => !kindOf(index, event).tag || /^$|undefined|\[object |,[,.]/.test(words(event));
    const words = (event) =>
      plainText(sentenceOf(index, event).map((part) => (part.kind === 'words' ? part : { ...part, text: 'x' })));
    expect(index.events.filter(isBroken).map(words)).toEqual([]);
  });
});

describe('the steps', () => {
  it('leave out Spring’s own beans until they are asked for', async () => {
    const { index } = await runFiles(THREE_ASPECTS);
    const mentionsMachinery = (shown) =>
      beansOf(timelineOf(index, shown)).some(({ bean }) => bean.includes('internalAutoProxyCreator'));
    expect([mentionsMachinery(false), mentionsMachinery(true)]).toEqual([false, true]);
  });

  it('nest under the bean that caused them', async () => {
    const { steps } = timelineOf((await runFiles(SHOP)).index);
    const [seller, sale] = steps.filter(({ event }) => event.type === 'create');
    expect(sale.parent).toBe(seller);
    expect(steps[seller.last].event).toMatchObject({ type: 'end', span: seller.id });
  });

  it('are found from any event: the last one that has happened', async () => {
    const { index } = await runFiles(SHOP);
    const timeline = timelineOf(index);
    for (const { id } of index.events)
      expect(timeline.at(id)).toBe(timeline.steps.findLast((step) => step.id <= id) ?? timeline.steps[0]);
  });

  it('light the line responsible', async () => {
    const { index } = await runFiles(SHOP);
    const place = (event) => `${sourceOf(index, event)?.file}:${sourceOf(index, event)?.line}`;
    const [output] = index.ofType('output');
    expect([place(index.ofType('injected')[0]), place(output)]).toEqual(['beans.xml:3', 'shop/beans.ts:3']);
    expect(authorOf(index, output)).toBe('open() of seller');
  });

  it('nest as deep as the longest chain', async () => {
    const { steps } = timelineOf((await runFiles(chain(2000))).index);
    const creations = steps.filter(({ event }) => event.type === 'create');
    expect(creations.at(-1)!.depth - creations[0].depth).toBe(1999);
  });

  it('end where a stopped run did, inside its open spans', async () => {
    const { trace, events } = await runFiles(SHOP);
    const index = new TraceIndex(trace.slice(0, events('callback')[0].id + 1));
    const { steps } = timelineOf(index);
    expect(told(index).at(-1)).toMatch(/^open\(\) is called/);
    expect(steps[0].last).toBe(steps.length - 1);
  });
});

describe('the rows', () => {
  it('filter by bean and by phase', async () => {
    const { index } = await runFiles(SHOP);
    const timeline = timelineOf(index);
    const bean = beansOf(timeline).find(({ bean }) => bean === 'sale')!.key;
    const tags = (filter) => rowsOf(timeline, filter).map(({ event }) => kindOf(index, event).tag);
    expect(tags({ bean })).toEqual(['define', 'create', 'new', 'ready', 'inject']);
    expect(tags({ bean, phase: 'injection' })).toEqual(['inject']);
  });

  it('hide what is inside a folded step', async () => {
    const timeline = timelineOf((await runFiles(SHOP)).index);
    const seller = timeline.steps.find(({ event }) => event.type === 'create')!;
    const rows = rowsOf(timeline, { folded: new Set([seller.id]) });
    expect(rows[rows.indexOf(seller) + 1].event).toMatchObject({ type: 'skipped', bean: 'stock' });
  });

  it('draw a bean’s bar within that of the bean that needs it', async () => {
    const { index } = await runFiles(SHOP);
    const [outer, inner] = timelineOf(index)
      .steps.filter(({ event }) => event.type === 'create')
      .map((step) => barOf(index, step));
    expect(inner.start).toBeGreaterThan(outer.start);
    expect(inner.start + inner.width).toBeLessThan(outer.start + outer.width);
    expect(outer.start + outer.width).toBeLessThan(1);
  });
});

describe('a failure', () => {
  it('has the path that led to it, and is told from the inside out', async () => {
    const { index } = await runFiles(FAILING);
    const { failure, steps } = timelineOf(index);
    expect(failure!.path.map(({ bean }) => bean)).toEqual(['house', 'hall', 'room']);
    expect(sourceOf(index, failure!.moment)?.line).toBe(5);
    expect(
      told(
        index,
        steps.filter(({ id }) => id >= failure!.moment.id),
      ).slice(0, 3),
    ).toEqual([
      expect.stringMatching(/^room cannot be created\. .*'dor'/),
      'hall fails too, because it needs room.',
      'house fails too, because it needs hall.',
    ]);
  });

  it('is none when the program catches it', async () => {
    const main = `import { ClassPathXmlApplicationContext } from 'beanscope';
      export function main() { try { new ClassPathXmlApplicationContext('beans.xml'); } catch {} }`;
    const { index } = await runFiles({ ...FAILING, 'main.ts': main });
    expect(timelineOf(index).failure).toBeUndefined();
    expect(told(index)).toContain('refresh() gives up, so the context never starts.');
  });
});
