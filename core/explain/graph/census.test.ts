import { expect, test } from 'vitest';
import { censusOfBeans, censusOfEdges, conditionOf, CONDITIONS } from './census.ts';
import { boot, part } from './fixtures/shop.ts';
import { stateAt, STATUS_WORDS, statusOf } from './index.ts';

const MIXED = [
  part('base', 'abstract="true"'),
  part('a', 'parent="base" p:left-ref="b" p:right-ref="fresh"'),
  part('b', 'p:left-ref="a" destroy-method="shut"'),
  part('fresh', 'scope="prototype"'),
  part('idle', 'lazy-init="true" p:left-ref="a"'),
  part('needy', 'p:left-ref="jammed"'),
  part('jammed', 'p:left-ref="fresh" init-method="jam"'),
  part('lost', 'p:left-ref="nobody"'),
];

test('a census agrees, at every step, with asking each bean and each edge', async () => {
  const { graph } = await boot(MIXED);
  const [nodes, edges] = [[...graph.nodes.values()], [...graph.edges.values()]];
  const [beans, arrows] = [censusOfBeans(nodes), censusOfEdges(graph, edges)];
  const seen = new Set();
  for (const step of [-1, ...graph.index.events.keys(), Infinity]) {
    const statuses = nodes.map((node) => statusOf(node, stateAt(node, step)));
    const conditions = edges.map((edge) => conditionOf(graph, edge, step));
    for (const status of Object.keys(STATUS_WORDS))
      expect(beans(status, step), `${status} at ${step}`).toBe(statuses.filter((each) => each === status).length);
    for (const condition of CONDITIONS)
      expect(arrows(condition, step), `${condition} at ${step}`).toBe(
        conditions.filter((each) => each === condition).length,
      );
    for (const state of [...statuses, ...conditions]) seen.add(state);
  }
  expect([...seen]).toEqual(expect.arrayContaining(['unread', 'ready', 'failed', 'destroyed', 'early', 'broken']));
});

test('an arrow is declared at first, and wired once its bean has been injected', async () => {
  const { graph } = await boot([part('a', 'p:left-ref="b"'), part('b')]);
  const [edge] = graph.edges.values();
  const conditions = [-1, ...graph.index.events.keys()].map((step) => conditionOf(graph, edge, step));
  expect([...new Set(conditions)]).toEqual(['unread', 'declared', 'wired']);
});
