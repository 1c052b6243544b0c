import { expect, it } from 'vitest';
import { runFiles } from '../../testing.ts';
import { diagramOf, graphOf, WHOLE_GRAPH } from './index.ts';
import { distinctEndings } from './paths.ts';

it('takes as much of each name as sets it apart', () => {
  const names = ['a.orders.service.impl', 'a.stock.service.impl', 'com.acme.web', 'service.impl'];
  expect([...distinctEndings(names, '.').values()].sort()).toEqual([
    'orders.service.impl',
    'service.impl',
    'stock.service.impl',
    'web',
  ]);
});

it('gathers a crowd of neighbours in their packages, each with an arrow to the bean', async () => {
  const users = Array.from({ length: 40 }, (_, at): [string, string] => [
    `p${at % 20}/User${at}.java`,
    `package p${at % 20}; @org.springframework.stereotype.Component class User${at} { User${at}(hub.Hub hub) {} }`,
  ]);
  const hub = 'package hub; @org.springframework.stereotype.Component public class Hub {}';
  const graph = graphOf(
    (await runFiles({ ...Object.fromEntries(users), 'hub/Hub.java': hub }, { java: 'read' })).index,
  );
  const { key } = [...graph.nodes.values()].find(({ name }) => name === 'hub')!;
  const { boxes, arrows } = diagramOf(graph, { ...WHOLE_GRAPH, focus: { key, reach: 1 } });
  expect(boxes.filter(({ kind }) => kind === 'bean').map(({ title }) => title)).toEqual(['hub']);
  expect(new Set(boxes.map(({ title }) => title)).size).toBe(21);
  expect(arrows.flatMap(({ edges }) => edges)).toHaveLength(40);
});

it('gathers many packages in their parents, which open step by step', async () => {
  const beans = Array.from(
    { length: 120 },
    (_, at) => `<bean id="b${at}" class="com.acme.part${at % 6}.kind${at % 60}.Thing"/>`,
  );
  const graph = graphOf((await runFiles({ 'beans.xml': `<beans>${beans.join('')}</beans>` })).index);
  const drawn = (...opened: string[]) =>
    diagramOf(graph, { ...WHOLE_GRAPH, grouping: 'package', opened: new Set(opened) });
  const closed = drawn().boxes;
  expect(closed.length).toBeLessThanOrEqual(32);
  expect(closed.flatMap((box) => box.beans)).toHaveLength(120);
  const parent = closed.find(({ title }) => title === 'part0.*')!;
  const inner = drawn(parent.id).boxes.filter(({ frame }) => frame === parent.id);
  expect(inner.map(({ kind }) => kind)).toEqual(Array(10).fill('group'));
  expect(drawn(parent.id, inner[0].id).boxes.filter(({ kind }) => kind === 'bean')).toHaveLength(2);
});

it('names each context by its number and by what it read', async () => {
  const beans = (id: string) => `<beans><bean id="${id}" class="java.util.ArrayList"/></beans>`;
  const { index } = await runFiles({
    'one.xml': beans('a'),
    'two.xml': beans('b'),
    'main.ts': `import { ClassPathXmlApplicationContext as Context } from 'beanscope';
export function main(): void { new Context('one.xml'); new Context('two.xml'); }`,
  });
  expect(diagramOf(graphOf(index)).frames.map(({ title }) => title)).toEqual([
    'Context 1: one.xml',
    'Context 2: two.xml',
  ]);
});
