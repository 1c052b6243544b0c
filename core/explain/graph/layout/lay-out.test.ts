import Elk from 'elkjs/lib/elk.bundled.js';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { beansXml } from '../../../fixtures/beans-xml.ts';
import { boot, part } from '../fixtures/shop.ts';
import { diagramOf, layOut, MAX_UNGROUPED, WHOLE_GRAPH, type Layout, type View } from '../index.ts';
import { overlap } from './geometry.ts';

const elk = new Elk();
const engine = (graph) => elk.layout(graph);
const noEngine = () => Promise.reject(new Error('ELK was asked for'));

const list = (refs: string[]) =>
  `<property name="all"><list>${refs.map((ref) => `<ref bean="${ref}"/>`).join('')}</list></property>`;
const numbered = (count: number) => Array.from({ length: count }, (_, at) => `b${at}`);
const placesOf = ({ boxes }: Layout) => Object.fromEntries(boxes.map(({ title, x, y }) => [title, [x, y]]));

async function diagramFor(definitions: string[], view: Partial<View> = {}, files = {}) {
  return diagramOf((await boot(definitions, files)).graph, { ...WHOLE_GRAPH, ...view });
}

/** No box or label covers another, each route joins the borders of its boxes, and each box is in its frame. */
function expectSound({ boxes, frames, arrows }: Layout) {
  const solids = [...boxes, ...arrows.flatMap(({ label }) => label ?? [])];
  expect(solids.flatMap((a, at) => solids.slice(at + 1).filter((b) => overlap(a, b, -0.5)))).toEqual([]);
  const rects = new Map([...boxes, ...frames].map((rect) => [rect.id, rect]));
  const touches = (point, id) =>
    [1, -1].map((gap) => overlap({ ...point, width: 0, height: 0 }, rects.get(id)!, gap)).join() === 'true,false';
  expect(arrows.filter(({ points, from, to }) => !touches(points[0], from) || !touches(points.at(-1), to))).toEqual([]);
  for (const box of boxes) {
    const around = frames.filter((frame) => overlap(box, frame)).map(({ id }) => id);
    expect(around.sort()).toEqual([box.frame, box.tray].filter(Boolean).sort());
  }
}

test('any graph is laid out soundly, before and after an edit, in one file or two', async () => {
  const graphs = fc
    .integer({ min: 2, max: 18 })
    .chain((count) =>
      fc.array(fc.uniqueArray(fc.nat(count - 1), { maxLength: 3 }), { minLength: count, maxLength: count }),
    );
  await fc.assert(
    fc.asyncProperty(graphs, fc.boolean(), async (needs, isGrouped) => {
      const all = needs.map((refs, at) => part(`b${at}`, 'lazy-init="true"', list(refs.map((ref) => `b${ref}`))));
      const view = isGrouped
        ? { grouping: 'file' as const, opened: new Set(['file 1 beans.xml', 'file 1 more.xml']) }
        : {};
      const files = { 'more.xml': beansXml(all.slice(0, all.length >> 1).join('')) };
      const rest = all.slice(all.length >> 1);
      const previous = await layOut(await diagramFor(rest, view, files), { engine });
      expect(previous.boxes).toHaveLength(all.length);
      expectSound(previous);
      const edited = [...rest, part('extra', 'p:left-ref="b0"'), part('alone')];
      expectSound(await layOut(await diagramFor(edited, view, files), { engine, previous }));
    }),
    { seed: 6, numRuns: 15 },
  );
}, 120_000);

test('a small graph does not need ELK', async () => {
  const diagram = await diagramFor([part('a', 'p:left-ref="b"'), part('b', 'p:left-ref="a"'), part('c')]);
  expectSound(await layOut(diagram, { engine: noEngine }));
});

test('beans keep their places when another is added, or a value changes', async () => {
  const kept = [part('a', 'p:left-ref="b" p:right-ref="c"'), part('b'), part('c'), part('d')];
  const previous = await layOut(await diagramFor([...kept, part('e', 'p:name="x"')]), { engine });
  const next = await layOut(await diagramFor([part('new'), ...kept, part('e', 'p:name="y"')]), { engine, previous });
  expect(placesOf(next)).toMatchObject(placesOf(previous));
});

test('beans keep their order when the references to them are swapped in the text', async () => {
  const hub = (body: string) => [part('hub', '', body), part('b'), part('c'), part('d')];
  const previous = await layOut(await diagramFor(hub(list(['b', 'c', 'd']))), { engine });
  const next = await layOut(await diagramFor(hub(list(['d', 'c', 'b']))), { engine, previous });
  expect(placesOf(next)).toEqual(placesOf(previous));
});

test('many unconnected beans fill a rectangle of the window’s shape', async () => {
  const { bounds, boxes } = await layOut(await diagramFor(numbered(200).map((id) => part(id))), { engine, aspect: 2 });
  expect(bounds.width / bounds.height).toBeCloseTo(2, 0);
  expect(boxes.reduce((area, box) => area + box.width * box.height, 0)).toBeGreaterThan(
    bounds.width * bounds.height * 0.55,
  );
});

test.each([
  ['a tangle', (at: number) => [at >> 1, Math.floor(at / 3)]],
  ['one long ring', (at: number) => [(at + 1) % 1000]],
])(
  'a thousand beans in %s fill the window without ELK',
  async (_, needsOf) => {
    const all = numbered(1000).map((id, at) =>
      part(id, 'lazy-init="true"', list(needsOf(at).map((each) => `b${each}`))),
    );
    const layout = await layOut(await diagramFor(all), { engine: noEngine, aspect: 2 });
    expectSound(layout);
    expect(layout.bounds.width / layout.bounds.height).toBeGreaterThan(1);
    expect(layout.bounds.width / layout.bounds.height).toBeLessThan(3);
  },
  60_000,
);

test('the beans of a long list share a tray and one arrow, but a missing one keeps its own', async () => {
  const ids = numbered(12);
  const layout = await layOut(
    await diagramFor([part('hub', '', list([...ids, 'typo'])), ...ids.map((id) => part(id))]),
    { engine },
  );
  expectSound(layout);
  expect(layout.arrows.map(({ words, edges }) => [words[0], edges.length])).toEqual([
    ['property', 1],
    ['property ×12', 12],
  ]);
});

test('closed groups are joined by one arrow that counts their edges', async () => {
  const files = { 'more.xml': beansXml(part('x') + part('y')) };
  const { boxes, arrows } = await diagramFor([part('a', '', list(['x', 'y']))], { grouping: 'file' }, files);
  expect(boxes.map(({ title, tags }) => `${title}: ${tags}`)).toEqual(['beans.xml: 1 bean', 'more.xml: 2 beans']);
  expect(arrows).toMatchObject([{ kind: 'bundle', words: ['', '×2'] }]);
});

test('a very large graph is grouped unasked, in parts that can be opened', async () => {
  const { boxes, grouping } = await diagramFor(numbered(MAX_UNGROUPED + 1).map((id) => part(id, 'lazy-init="true"')));
  expect(grouping).toBe('file');
  expect(boxes.map(({ beans }) => beans.length)).toEqual([...Array(7).fill(200), 101]);
});

test('a focus reaches through inner beans, and one edge further when it is widened', async () => {
  const { graph, node } = await boot([
    part('a', '', '<property name="left"><bean class="shop.Part" p:left-ref="b"/></property>'),
    part('b', 'p:left-ref="c"'),
    part('c'),
    part('far'),
  ]);
  const titles = (reach: number) =>
    diagramOf(graph, { ...WHOLE_GRAPH, focus: { key: node('a').key, reach } }).boxes.map(({ title }) => title);
  expect([titles(1), titles(2)]).toEqual([
    ['a', 'Part', 'b'],
    ['a', 'Part', 'b', 'c'],
  ]);
});
