import { expect, test } from 'vitest';
import { Catalog } from '../calls/index.ts';
import { ADVISED, ASPECTS, boot, part, PAYMENTS, read, SCAN } from '../graph/fixtures/shop.ts';
import { plainText, Wording } from '../timeline/index.ts';
import {
  appliedAdvice,
  explainDefinition,
  explainPoints,
  instancesOf,
  lifecycleOf,
  methodsOf,
  overviewOf,
  reasonsFor,
  reasonsForEdge,
  valuesOf,
} from './index.ts';

const texts = (reasons) => reasons.map(({ sentence }) => plainText(sentence));
const holdersOf = (face) =>
  face.holders.map(({ label, point, isEarly }) => `${label}.${point}${isEarly ? ' early' : ''}`);

test('a bean’s reasons lead back to the one that nobody asked for', async () => {
  const { graph, node } = await boot([part('a', 'p:left-ref="b"'), part('b', 'depends-on="c"'), part('c')]);
  expect(texts(reasonsFor(graph, node('c'), Infinity))).toEqual([
    'It was created because b needs it to be ready first, through depends-on.',
    'b was created because a needs it for its property left.',
    'a was created at start-up, as is every singleton that is not lazy.',
  ]);
});

test('the reason is that of the step: unread, defined, passed by, and then asked for', async () => {
  const { run } = await boot([part('a', 'lazy-init="true"')]);
  await run.session.execute({ kind: 'get-bean', bean: 'a' });
  const { graph, node } = read(run);
  const steps = [
    -1,
    ...node('a')
      .history.slice(0, 3)
      .map(({ since }) => since),
  ];
  expect(steps.map((step) => texts(reasonsFor(graph, node('a'), step))[0])).toEqual([
    expect.stringContaining('has not been read yet'),
    expect.stringContaining('created at a later step'),
    expect.stringContaining('is lazy'),
    'It was created because you asked for it.',
  ]);
});

test('each part of a definition says which parent and which property source it came from', async () => {
  const { graph, node } = await boot(
    [
      '<context:property-placeholder location="app.properties"/>',
      part('base', 'abstract="true" p:name="${shop.name}"'),
      '<bean id="a" parent="base"/>',
      part('b', 'p:name="${absent:plain}"'),
    ],
    { 'app.properties': '# The shop\nshop.name=Corner' },
  );
  const nameOf = (bean) => explainDefinition(graph, node(bean))!.parts.find(({ name }) => name === 'name');
  expect(nameOf('a')).toMatchObject({
    text: '"Corner"',
    inheritedFrom: 'base',
    source: { line: 3 },
    placeholders: [{ key: 'shop.name', origin: { file: 'app.properties', line: 2 } }],
  });
  expect(nameOf('b')!.placeholders).toMatchObject([{ key: 'absent', from: 'default' }]);
});

test('a value that a post-processor overrode says what it was', async () => {
  const { graph, node } = await boot(
    ['<context:property-override location="o.properties"/>', part('a', 'p:name="old"')],
    {
      'o.properties': 'a.name=new',
    },
  );
  expect(explainDefinition(graph, node('a'))!.parts.at(-1)).toMatchObject({
    text: '"new"',
    changed: { from: '"old"' },
  });
});

test('values are those of the step', async () => {
  const { run, graph, node } = await boot([part('a', 'p:name="given" init-method="open"')]);
  const valuesAt = valuesOf(graph.index, instancesOf(graph, node('a').key)[0]);
  const nameAt = ({ id }) => Wording.of(graph.index).valueText(valuesAt(id).find(({ name }) => name === 'name')!.value);
  const events = [
    run.events('instantiated').find(({ bean }) => bean === 'a'),
    run.events('injected')[0],
    run.trace.at(-1),
  ];
  expect(events.map(nameAt)).toEqual(['""', '"given"', '"open"']);
});

test('a stand-in shows what it was given', async () => {
  const { graph, node } = await boot(['<bean id="pool" class="org.example.Pool" c:_0="3" p:url="jdbc:h2"/>']);
  const values = valuesOf(graph.index, instancesOf(graph, node('pool').key)[0])(graph.index.events.length);
  expect(values.map(({ name }) => name)).toEqual(['arg0', 'url']);
});

test('each holder has its own instance of a prototype', async () => {
  const { graph, node } = await boot([
    part('cart', 'scope="prototype"'),
    part('a', 'c:_0-ref="cart"'),
    part('b', 'p:left-ref="cart"'),
  ]);
  expect(instancesOf(graph, node('cart').key).map(({ label, faces }) => [label, holdersOf(faces[0])])).toEqual([
    ['cart#1', ['a#1.arg0']],
    ['cart#2', ['b#1.left']],
  ]);
});

test('a holder has the proxy and not the target', async () => {
  const { graph, node } = await boot(ADVISED, ASPECTS);
  expect(instancesOf(graph, node('seller').key)[0].faces.map((face) => [face.role, holdersOf(face)])).toEqual([
    ['target', []],
    ['proxy', ['shop#1.seller']],
  ]);
});

test('the edge that closes a cycle tells the ring and the early reference', async () => {
  const { graph, node } = await boot([part('a', 'p:left-ref="b"'), part('b', 'p:left-ref="a"')]);
  expect(holdersOf(instancesOf(graph, node('a').key)[0].faces[0])).toEqual(['b#1.left early']);
  expect(texts(reasonsForEdge(graph, graph.edgesFrom(node('b').key)[0]))).toEqual([
    'b needs a for its property left.',
    'It is part of a cycle: b → a → b.',
    expect.stringContaining('b got an early reference'),
  ]);
  expect(overviewOf(graph, [...graph.nodes.values()]).cycles).toHaveLength(1);
});

test('a destroy callback is promised for a singleton, and for a prototype it never runs unless it is destroyed by hand', async () => {
  const callbacks = 'init-method="open" destroy-method="shut"';
  const { run } = await boot([
    part('one', `${callbacks} p:left-ref="many"`),
    part('many', `${callbacks} scope="prototype"`),
  ]);
  function lifecycle(name) {
    const { graph, node } = read(run);
    const { key } = node(name);
    return lifecycleOf(graph.index, key, instancesOf(graph, key)[0]).map(({ what, outcome }) => `${what} ${outcome}`);
  }
  expect(lifecycle('one')).toEqual(['open() runs', 'shut() promised']);
  expect(lifecycle('many')).toEqual(['open() runs', 'shut() never']);
  const { instance } = run.events('instantiated').find(({ bean }) => bean === 'many')!;
  await run.session.execute({ kind: 'destroy', bean: 'many', instance: instance! });
  expect(lifecycle('many')).toEqual(['open() runs', 'shut() runs']);
});

test('methods list their advice in the order in which it runs', async () => {
  const { graph, node } = await boot(ADVISED, ASPECTS);
  const methods = methodsOf(graph.index, new Catalog(graph.index), node('seller'));
  expect(methods.map(({ signature, advice }) => [signature, advice.map(({ name }) => name)])).toEqual([
    ['sell()', ['Guard.check', 'Timer.time']],
    ['price()', []],
  ]);
  expect(appliedAdvice(graph, graph.edgesFrom(node('guard').key)[0])).toMatchObject([{ methods: [{ name: 'sell' }] }]);
});

test('an autowired edge has every candidate, with why it lost', async () => {
  const { graph, node } = await boot([SCAN], PAYMENTS('@Primary'));
  const [{ choice }] = explainPoints(graph, graph.edgesFrom(node('checkout').key)[0]);
  expect(choice!.candidates).toMatchObject([
    { bean: 'card', verdict: 'chosen' },
    { bean: 'cash', verdict: 'lost', reason: expect.stringMatching(/primary/i) },
  ]);
});
