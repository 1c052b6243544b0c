import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { runFiles } from '../../testing.ts';
import { byKey, byLine, byOrder, MOST_EDITS } from './align.ts';
import { compareRuns, differences, editsBetween, markedFacts } from './index.ts';

const SPRING = 'http://www.springframework.org/schema';
const CLASSES = `
import { Aspect, Before } from 'beanscope';
export class Cell { volts: number = 0; label: string = ''; charge(): void { console.log('charged'); } }
export class Lamp {
  cell: Cell | null = null;
  light(): string { console.log('lit'); return 'on'; }
  flash(): string { return this.light(); }
}
@Aspect() export class Meter { @Before('execution(* light(..))') count(): void { console.log('counted'); } }`;

const LAMP = '<bean id="lamp" class="x.Lamp"><property name="cell" ref="cell"/></bean>';
const CELL = '<bean id="cell" class="x.Cell" init-method="charge"><property name="volts" value="3"/></bean>';
const METER = '<aop:aspectj-autoproxy/><bean id="meter" class="x.Meter"/>';

async function run(body, settings = {}, ...calls) {
  const xml = `<beans xmlns="${SPRING}/beans" xmlns:aop="${SPRING}/aop">\n${body}\n</beans>`;
  const done = await runFiles({ 'beans.xml': xml, 'x/classes.ts': CLASSES }, settings);
  for (const code of calls) await done.session.execute({ kind: 'evaluate', code });
  return { index: done.index, problems: done.problems };
}

const cellText = (cell) => cell?.place ?? cell?.facts.join('; ') ?? '';
const told = (rows) =>
  differences(rows).map((row) => `${row.change} ${row.subject}: ${cellText(row.before)} | ${cellText(row.after)}`);

async function compared(before, after, showsMachinery = false) {
  const topics = Object.entries(compareRuns(await before, await after, showsMachinery));
  return Object.fromEntries(topics.map(([topic, rows]) => [topic, told(rows)]).filter(([, rows]) => rows.length > 0));
}

describe('two runs', () => {
  it('do not differ when only their lines have moved, and are still listed', async () => {
    const [before, after] = [await run(LAMP + CELL + METER), await run(`\n\n${LAMP}\n${CELL}\n${METER}`)];
    expect(await compared(before, after, true)).toEqual({});
    expect(compareRuns(before, after).beans.map(({ subject }) => subject)).toEqual(['lamp', 'cell', 'meter']);
  });

  it('differ in one value, however far into it', async () => {
    expect(await compared(run(CELL), run(CELL.replace('"3"', '"9"')))).toEqual({
      wiring: ['changed cell.volts: 3; by its setter | 9; by its setter'],
    });
    const labelled = (end) => run(CELL.replace('"volts" value="3"', `"label" value="${'a'.repeat(100)}${end}"`));
    expect((await compared(labelled('x'), labelled('y'))).wiring).toHaveLength(1);
  });

  it('say why a bean is in only one of them', async () => {
    const body = `${CELL}<beans profile="night">${LAMP}</beans>`;
    expect(await compared(run(body), run(body, { profiles: ['night'] }))).toEqual({
      beans: [expect.stringMatching(/^added lamp: Left out: .*night.* \| Lamp; singleton$/)],
      wiring: ['added lamp.cell:  | → cell; by its setter'],
      order: ['added lamp:  | 2'],
    });
  });

  it('show that a BeanFactory has made nothing', async () => {
    expect(await compared(run(CELL), run(CELL, { container: 'factory' }))).toEqual({
      beans: ['changed cell: Cell; singleton; charge() ran | Cell; singleton; not created'],
      wiring: ['changed cell.volts: 3; by its setter | "3"; not injected'],
      order: ['removed cell: 1 | '],
      output: ['removed Line 1: charged | '],
    });
  });

  it('compare what is written of a bean that neither has made', async () => {
    const lazy = CELL.replace('id=', 'lazy-init="true" id=');
    expect((await compared(run(lazy), run(lazy.replace('"3"', '"9"')))).wiring).toEqual([
      'changed cell.volts: "3"; not injected | "9"; not injected',
    ]);
  });

  it('count the instances of a prototype', async () => {
    const lamps = LAMP + LAMP.replace('"lamp"', '"torch"');
    expect(await compared(run(lamps + CELL), run(lamps + CELL.replace('id=', 'scope="prototype" id=')))).toMatchObject({
      beans: ['changed cell: Cell; singleton; charge() ran | Cell; prototype; 2 instances; charge() ran'],
      order: ['added cell (instance 2):  | 3'],
    });
  });

  it('count the products of a FactoryBean, and name a lazy proxy by what it stands for', async () => {
    const java = (isSingleton, lazy) => `
      import org.springframework.beans.factory.FactoryBean;
      import org.springframework.context.annotation.*;
      @Configuration public class Shop {
        static class Key {}
        static class Cutter implements FactoryBean<Key> {
          public Key getObject() { return new Key(); }
          public Class<?> getObjectType() { return Key.class; }
          public boolean isSingleton() { return ${isSingleton}; }
        }
        record Door(Key key) {}
        @Bean Cutter key() { return new Cutter(); }
        @Bean Door front(Key key) { return new Door(key); }
        @Bean Door back(${lazy} Key key) { return new Door(key); }
      }`;
    const shop = (...choices) => runFiles({ 'Shop.java': java(...choices) });
    expect((await compared(shop(true, ''), shop(false, ''))).beans).toEqual([
      expect.stringMatching(/^changed key: .*1 product \| .*2 products$/),
    ]);
    expect((await compared(shop(true, ''), shop(true, '@Lazy'))).wiring).toEqual([
      expect.stringMatching(/^changed back.key: → key.* \| a lazy proxy of (Shop\$)?Key/),
    ]);
  }, 60_000);

  it('name only the bean that has moved in the order', async () => {
    const cells = (...names) => run(names.map((name) => `<bean id="${name}" class="x.Cell"/>`).join(''));
    const { order, beans } = compareRuns(await cells('a', 'b', 'c', 'd'), await cells('d', 'a', 'b', 'c'));
    expect(differences(order)).toMatchObject([
      { subject: 'd', change: 'moved', before: { place: 4 }, after: { place: 1 } },
    ]);
    expect(differences(beans)).toEqual([]);
  });

  it('show advice that has come, and what it printed', async () => {
    const [plain, metered] = ['', METER].map((more) => run(LAMP + CELL + more, {}, 'lamp.light()'));
    expect(await compared(plain, metered)).toMatchObject({
      beans: ['changed lamp: Lamp; singleton | Lamp; singleton; class proxy', 'added meter:  | Meter; singleton'],
      advice: ['added lamp.light():  | before Meter.count: ran once'],
      output: ['added Line 2:  | counted'],
    });
  });

  it('show advice that a call on this has bypassed, and what each call returned', async () => {
    const [outside, inside] = ['light', 'flash'].map((name) => run(LAMP + CELL + METER, {}, `lamp.${name}()`));
    const { advice, output } = await compared(outside, inside);
    expect(advice).toEqual(['changed lamp.light(): before Meter.count: ran once | before Meter.count: bypassed once']);
    expect(output.at(-1)).toBe('changed Result: lamp.light() returned "on" | lamp.flash() returned "on"');
  });

  it('show a boot that fails in one of them', async () => {
    const { problems, beans } = await compared(run(LAMP + CELL), run(LAMP));
    expect(problems).toEqual([expect.stringMatching(/^added Error: {2}\| .*cell/)]);
    expect(beans).toEqual([expect.stringMatching(/^changed lamp: .*failed$/), expect.stringMatching(/^removed cell/)]);
  });

  it('leave out the machinery unless it is asked for', async () => {
    const [plain, proxying] = [run(CELL), run(`${CELL}<aop:aspectj-autoproxy/>`)];
    expect((await compared(plain, proxying)).beans).toBeUndefined();
    expect((await compared(plain, proxying, true)).beans.join()).toContain('AutoProxyCreator');
  });
});

describe('lists', () => {
  const entries = (keys) => keys.map((key) => ({ key: `${key}`, subject: `${key}`, facts: [`${key}`] }));
  const side = (rows, name) => rows.flatMap((row) => row[name]?.key ?? []);
  const OPTIONS = { seed: 1, numRuns: 200 };

  it('of lines keep both sides whole and in order', () => {
    const lines = fc.array(fc.constantFrom('a', 'b', 'c', 'd'));
    const keepsBoth = (before, after) => {
      const rows = byLine(entries(before), entries(after));
      expect([side(rows, 'before'), side(rows, 'after')]).toEqual([before, after]);
      for (const row of rows) expect(row.change === 'same').toBe(row.before?.key === row.after?.key);
    };
    fc.assert(fc.property(lines, lines, keepsBoth), OPTIONS);
  });

  it.each([byKey, byOrder])('of names have one row for each', (align) => {
    const names = fc.shuffledSubarray([...'abcdefg']);
    const hasEachOnce = (before, after) => {
      const rows = align(entries(before), entries(after));
      expect(rows).toHaveLength(new Set([...before, ...after]).size);
      expect([side(rows, 'before').sort(), side(rows, 'after')]).toEqual([before.toSorted(), after]);
    };
    fc.assert(fc.property(names, names, hasEachOnce), OPTIONS);
  });

  it('of thousands are matched exactly when few have moved, and by their ends when most have', () => {
    const names = Array.from({ length: 2 * MOST_EDITS }, (_, at) => at);
    const moved = (after) => byOrder(entries(names), entries(after)).filter(({ change }) => change === 'moved').length;
    expect(moved([...names.slice(1), ...names.map((name) => `new ${name}`), 0])).toBe(1);
    expect(moved([0, ...names.slice(1, -1).reverse(), names.at(-1)])).toBe(names.length - 2);
  });
});

describe('the marks', () => {
  it('are on the words that differ', () => {
    expect(markedFacts(['value="18"/>', 'same'], ['value="180"/>', 'same'])).toEqual([
      ['value="', '18', '"/>'],
      ['same', '', ''],
    ]);
  });

  it('are on a fact that is new, or out of its place', () => {
    expect(markedFacts(['a', 'b'], ['a']).map(([, marked]) => marked)).toEqual(['', 'b']);
    expect(markedFacts(['a', 'b', 'c'], ['b', 'a', 'c']).map(([, marked]) => marked)).toEqual(['a', 'b', '']);
  });
});

describe('what was changed', () => {
  const setup = (texts, settings = {}, calls = []) => ({
    files: Object.entries(texts).map(([path, text]) => ({ path, text })),
    settings,
    calls,
  });

  it('is nothing when only line ends and defaults differ', () => {
    expect(editsBetween(setup({ a: 'x\ny\n' }), setup({ a: 'x\r\ny' }, { container: 'context' }))).toEqual({
      rows: [],
      summary: 'Nothing has been changed yet.',
    });
  });

  it('names settings, lines and calls', () => {
    const before = setup({ 'x/beans.xml': 'a\nb\nc' });
    const after = setup({ 'x/beans.xml': 'new\na\nB\nc' }, { profiles: ['prod'] }, ['a.b()']);
    const { rows, summary } = editsBetween(before, after);
    expect(summary).toBe('What was changed: the active profiles (none → prod), 2 lines of beans.xml and the calls.');
    expect(told(rows)).toEqual([
      'changed Active profiles: none | prod',
      'added beans.xml:1:  | new',
      'changed beans.xml:3: b | B',
      'added Call 1:  | a.b()',
    ]);
  });

  it('names files and properties that have come or gone', () => {
    const after = setup({ b: '1\n2' }, { systemProperties: [['k', 'v']] });
    const { rows, summary } = editsBetween(setup({ a: '' }), after);
    expect(summary).toBe('What was changed: the property k (not set → v), b (new) and a (deleted).');
    expect(told(rows)).toEqual(['added -Dk:  | v', 'added b:  | A file of 2 lines', 'removed a: A file of 1 line | ']);
  });
});
