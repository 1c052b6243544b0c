import { describe, expect, test } from 'vitest';
import { beansXml } from '../../fixtures/beans-xml.ts';
import { runFiles } from '../../testing.ts';
import { ADVISED, ASPECTS, boot, part, PAYMENTS, read, SCAN } from './fixtures/shop.ts';
import {
  diagramOf,
  diffGraphs,
  failurePathOf,
  graphOf,
  momentAt,
  searchBeans,
  shownBeans,
  stateAt,
  statusOf,
  WHOLE_GRAPH,
} from './index.ts';

const phasesOf = (node) => [...new Set(node.history.map(({ phase }) => phase))];
const lastStatus = (node) => statusOf(node, stateAt(node, Infinity));
const namesOf = (graph, keys) => [...keys].map((key) => graph.nodes.get(key).name);

describe('the structure', () => {
  test("a @Bean's edge to its configuration class is drawn only with the machinery", async () => {
    const { index } = await runFiles({
      'demo/config.ts': `import { Bean, Configuration } from 'beanscope';
        class Till {}
        @Configuration class Shop { @Bean till(): Till { return new Till(); } }`,
    });
    const kinds = (machinery) =>
      diagramOf(graphOf(index), { ...WHOLE_GRAPH, machinery }).arrows.map(({ kind }) => kind);
    expect(kinds(false)).toEqual([]);
    expect(kinds(true)).toContain('factory');
  });

  test('each kind of reference is an edge of that kind', async () => {
    const { edges } = await boot([
      part('base', 'abstract="true" p:right-ref="b"'),
      `<bean id="a" parent="base" depends-on="c" c:_0-ref="b" p:name="#{d.name}"><lookup-method name="copy" bean="e"/></bean>`,
      ...['b', 'c', 'e'].map((id) => part(id)),
      '<bean id="d" factory-bean="b" factory-method="copy"/>',
    ]);
    expect(edges()).toEqual([
      'a -constructor-> b',
      'a -depends-on-> c',
      'a -expression-> d',
      'a -lookup-> e',
      'a -parent-> base',
      'a -property-> b',
      'base -property-> b',
      'd -factory-> b',
    ]);
  });

  test('an alias and & lead to the bean itself, even from a bean that is never made', async () => {
    const { edges, node } = await boot([
      part('a', 'lazy-init="true" p:left-ref="second" p:right-ref="&amp;maker"'),
      part('b'),
      part('maker'),
      '<alias name="b" alias="first"/><alias name="first" alias="second"/>',
    ]);
    expect(edges()).toEqual(['a -property-> b', 'a -property-> maker']);
    expect(node('b').aliases).toEqual(['first', 'second']);
  });

  test('what is not an ordinary bean says what it is', async () => {
    const { node, graph } = await boot([
      part('lazy', 'lazy-init="true" p:left-ref="nobody" p:right-ref="metrics"'),
      part('template', 'abstract="true"'),
      part('owner', '', '<property name="left"><bean class="shop.Part"/></property>'),
      '<bean id="pool" class="org.example.db.Pool"/>',
      `<beans profile="prod">${part('metrics')}</beans>`,
    ]);
    expect(['lazy', 'template', 'nobody', 'metrics'].map(node).map(lastStatus)).toEqual([
      'waiting',
      'template',
      'missing',
      'left-out',
    ]);
    expect(node('pool').isStandIn).toBe(true);
    expect(graph.nodes.get(graph.edgesFrom(node('owner').key)[0].to)).toMatchObject({
      kind: 'inner',
      outer: node('owner').key,
    });
  });

  test('Spring’s machinery is folded away until it is asked for', async () => {
    const { graph } = await boot(['<context:annotation-config/>', part('a')]);
    expect(shownBeans(graph, WHOLE_GRAPH).map(({ name }) => name)).toEqual(['a']);
    expect(shownBeans(graph, { ...WHOLE_GRAPH, machinery: true }).map(({ name }) => name)).toContain('environment');
  });

  test('a child’s reference leads into its parent, unless the child has a bean of that name', async () => {
    const { graph, node } = await boot([part('shared'), part('hidden')], {
      'child.xml': beansXml(part('user', 'lazy-init="true" p:left-ref="shared" p:right-ref="hidden"') + part('hidden')),
      'shop/main.ts': `import { ClassPathXmlApplicationContext as Context } from 'beanscope';
        export function main(): void { new Context(['child.xml'], new Context('beans.xml')); }`,
    });
    const child = node('user').context;
    const contexts = graph.edgesFrom(node('user').key).map(({ to }) => graph.nodes.get(to)!.context);
    expect(contexts).toEqual([graph.contexts.get(child)!.parent, child]);
  });

  test('autowiring gives an edge to the winner, and a tie gives a failed one to each', async () => {
    expect((await boot([SCAN], PAYMENTS('@Primary'))).edges()).toEqual(['checkout -autowired-> card']);
    const { graph, node } = await boot([SCAN], PAYMENTS(''));
    expect(graph.edgesFrom(node('checkout').key).map(({ isTied, failedAt }) => isTied && failedAt! > 0)).toEqual([
      true,
      true,
    ]);
  });

  test('an aspect advises the beans whose proxy has its advice', async () => {
    const { edges, node } = await boot(ADVISED, ASPECTS);
    expect(edges()).toEqual(['guard -advises-> seller', 'shop -property-> seller', 'timer -advises-> seller']);
    expect(node('seller').layers).toMatchObject([{ kind: 'class', advice: [{ kind: 'before' }, { kind: 'around' }] }]);
  });

  test('a scoped proxy looks its target up, and the advisors of aop elements are machinery', async () => {
    const { edges, node } = await boot([
      part('cart', 'scope="prototype"', '<aop:scoped-proxy/>'),
      part('shop', 'p:left-ref="cart"'),
      part('log'),
      '<aop:config><aop:pointcut id="p" expression="bean(shop)"/>',
      '<aop:aspect ref="log"><aop:before method="shut" pointcut-ref="p"/></aop:aspect></aop:config>',
    ]);
    expect(edges()).toEqual(['cart -lookup-> scopedTarget.cart', 'log -advises-> shop', 'shop -property-> cart']);
    expect(node('p').isMachinery).toBe(true);
  });

  test('a type is missing only if no other constructor would do', async () => {
    const bootWith = (constructors: string) =>
      boot(['<bean id="a" class="shop.Lamp" autowire="constructor"/>'], {
        'shop/lamp.ts': `export class Bulb {} export class Lamp { ${constructors} }`,
      });
    expect((await bootWith('constructor(bulb: Bulb) {}')).edges()).toEqual(['a -constructor-> any Bulb']);
    expect((await bootWith('constructor(); constructor(bulb: Bulb); constructor(bulb?: Bulb) {}')).edges()).toEqual([]);
  });

  test('only the edges of a ring are in a cycle, and the one that closes it is early', async () => {
    const { graph } = await boot([part('a', 'p:left-ref="b"'), part('b', 'p:left-ref="a" p:right-ref="c"'), part('c')]);
    expect([...graph.edges.values()].map(({ isInCycle, earlyAt }) => [!!isInCycle, earlyAt !== undefined])).toEqual([
      [true, false],
      [true, true],
      [false, false],
    ]);
  });

  test('a line of the text is about the reference on it, or else the bean around it', async () => {
    const { graph } = await boot([part('a', '', '\n<property name="left" ref="b"/>\n'), part('b')]);
    expect([1, 2, 3, 4, 5].map((line) => graph.subjectAt('beans.xml', line))).toMatchObject([
      undefined,
      { name: 'a' },
      { kind: 'property' },
      { name: 'a' },
      { name: 'b' },
    ]);
  });

  test('a search ranks a whole name, then its start, then a part of it, then a class', async () => {
    const { graph } = await boot(['x', 'apart', 'partner', 'part'].map((id) => part(id)));
    expect(searchBeans(graph.nodes.values(), ' PART').map(({ name }) => name)).toEqual([
      'part',
      'partner',
      'apart',
      'x',
    ]);
  });
});

describe('a step', () => {
  test('a bean goes through its phases, and is let go at close even with no callback', async () => {
    const { run } = await boot([part('a', 'init-method="open" destroy-method="shut"'), part('b')]);
    await run.session.execute({ kind: 'close' });
    const { node } = read(run);
    expect(phasesOf(node('a'))).toEqual([
      'defined',
      'constructing',
      'injecting',
      'initializing',
      'ready',
      'destroying',
      'destroyed',
    ]);
    expect([-1, Infinity].map((step) => stateAt(node('b'), step).phase)).toEqual(['unread', 'destroyed']);
  });

  test('a prototype’s instances are counted as they are made, and outlive the context', async () => {
    const { run } = await boot([part('cart', 'scope="prototype"'), part('a', 'p:left-ref="cart" p:right-ref="cart"')]);
    await run.session.execute({ kind: 'close' });
    const cart = read(run).node('cart');
    const made = run.events('instantiated').filter(({ bean }) => bean === 'cart');
    expect(made.map(({ id }) => stateAt(cart, id).instances)).toEqual([1, 2]);
    expect(lastStatus(cart)).toBe('ready');
  });

  test('the bean at work is lit, with those that wait for it and the edges between them', async () => {
    const { run, graph } = await boot([part('a', 'p:left-ref="b"'), part('b', 'c:_0-ref="c"'), part('c')]);
    const moment = momentAt(graph, run.events('create').find(({ bean }) => bean === 'c')!.id);
    expect(namesOf(graph, moment.path)).toEqual(['a', 'b', 'c']);
    expect([...moment.flows.values()]).toEqual(['held', 'forward']);
    expect([...momentAt(graph, run.events('injected').at(-1)!.id).flows.values()]).toEqual(['back']);
  });

  test('a call goes through the proxy and each advice to the target', async () => {
    const { run } = await boot(ADVISED, ASPECTS);
    await run.session.execute({ kind: 'call', bean: 'shop', method: 'buy', args: [] });
    const { graph, node } = read(run);
    const way = run.trace
      .filter(({ type }) => type === 'call' || type === 'advice' || type === 'proceed')
      .map(({ id }) => momentAt(graph, id))
      .map(({ current, calls }) => `${graph.nodes.get(current!)!.name} ${calls.get(node('seller').key)?.at}`);
    expect(way).toEqual([
      'shop undefined',
      'seller proxy',
      'guard advice',
      'timer advice',
      'seller proxy',
      'seller target',
    ]);
  });
});

describe('a failure', () => {
  test('its path ends at the bean that is missing', async () => {
    const { graph, node } = await boot([
      part('ok'),
      part('a', 'p:left-ref="b"'),
      part('b', 'c:_0-ref="typo"'),
      part('late'),
    ]);
    expect(namesOf(graph, failurePathOf(graph))).toEqual(['a', 'b', 'typo']);
    expect(['ok', 'a', 'b', 'late'].map(node).map(lastStatus)).toEqual(['destroyed', 'failed', 'failed', 'defined']);
  });

  test('every edge of a ring of constructors is broken', async () => {
    const { graph } = await boot([part('a', 'c:_0-ref="b"'), part('b', 'c:_0-ref="a"')]);
    expect([...graph.edges.values()].map(({ failedAt, isInCycle }) => failedAt! > 0 && isInCycle)).toEqual([
      true,
      true,
    ]);
  });
});

describe('an edit', () => {
  test('beans are added, removed, rewired and changed', async () => {
    const before = await boot([part('a', 'p:left-ref="b"'), part('b', 'p:name="x"'), part('same'), part('gone')]);
    const after = await boot([part('same'), part('a', 'p:left-ref="new"'), part('b', 'p:name="y"'), part('new')]);
    const { nodes, removed, addedEdges } = diffGraphs(before.graph, after.graph);
    expect([...nodes].map(([key, change]) => `${after.graph.nodes.get(key)!.name} ${change}`)).toEqual([
      'a rewired',
      'b changed',
      'new added',
    ]);
    expect(removed.map(({ name }) => name)).toEqual(['gone']);
    expect(addedEdges.size).toBe(1);
  });

  test('a bean that the boot no longer reaches is not rewired for that', async () => {
    const before = await boot([part('a', 'init-method="open"'), SCAN], PAYMENTS('@Primary'));
    const after = await boot([part('a', 'init-method="jam"'), SCAN], PAYMENTS('@Primary'));
    expect([...diffGraphs(before.graph, after.graph).nodes.values()]).toEqual(['changed']);
  });
});
