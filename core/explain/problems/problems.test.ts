import { describe, expect, it } from 'vitest';
import { runFiles, workspaceOf } from '../../testing.ts';
import { inspect } from '../inspect.ts';
import { ASPECTS } from './fixtures/aspects.ts';
import { LIFECYCLE } from './fixtures/lifecycle.ts';
import { MISSING_BEANS } from './fixtures/missing-beans.ts';
import { WIRING } from './fixtures/wiring.ts';
import { withEdits } from './fixtures/with-edits.ts';
import { code, shop, xml } from './fixtures/workspaces.ts';
import { inOneLine } from './one-line.ts';

const CASES = [...MISSING_BEANS, ...WIRING, ...ASPECTS, ...LIFECYCLE];

const summary = (problems) => problems.map(({ severity, code }) => `${severity} ${code}`);
const problemsIn = async (files, settings?) => (await runFiles(files, settings)).problems;

describe.each(CASES)('$code: $title', ({ code, severity, files, faulty, sound, says, isMechanical }) => {
  it('is told once, with its place, its step and its reason', async () => {
    const { problems, trace } = await runFiles(files(faulty));
    expect(problems).toMatchObject([{ severity, code, explanation: expect.any(String) }]);
    const [{ message, fix, related = [], source, step }] = problems;
    expect([message, fix?.title, ...related.map((each) => each.message)].join(' ')).toMatch(says);
    expect(Object.keys(files(faulty))).toContain(source?.file);
    expect(trace[step!]).toBeDefined();
    expect(fix?.edits !== undefined).toBe(isMechanical === true);
    if (fix?.edits) expect(await problemsIn(withEdits(files(faulty), fix.edits))).toEqual([]);
  });

  it('is not told of its twin', async () => {
    expect(await problemsIn(files(sound))).toEqual([]);
  });
});

describe('one boot', () => {
  const FAULTS = shop(`<bean id="mall" class="org.library.Mall" p:shop-ref="shop"/>
    <bean id="shop" class="demo.Shop" p:till-ref="lost"/>
    <bean id="annex" class="org.library.Annex" p:shop-ref="shop"/>
    <bean id="kiosk" class="demo.Shop" p:moto="fresh"/>
    <bean id="till" class="demo.Till" lazy-init="true" init-method="open"/>`);

  it('tells each error once, and concludes nothing from what the failure kept from happening', async () => {
    expect(await problemsIn(FAULTS)).toMatchObject([
      { code: 'missing-bean', bean: 'shop', path: ['mall', 'shop'] },
      { code: 'unknown-property', bean: 'kiosk' },
    ]);
  });

  it('gives inspect one line each, with the path and what to do', () => {
    expect(inspect(workspaceOf(FAULTS)).problems.map(({ line, message }) => [line, message])).toEqual([
      [3, expect.stringMatching(/lost.* \(path: mall → shop\) Define a bean named lost/)],
      [5, expect.stringMatching(/moto.* \(bean: kiosk\) Did you mean motto\?$/)],
    ]);
  });

  it('shortens a long path to its ends', () => {
    const path = [...'abcdefghijk'];
    expect(inOneLine({ severity: 'error', code: 'x', message: 'No.', path })).toBe(
      'No. (path: a → b → c → d → … → h → i → j → k)',
    );
  });

  it('does not call an annotation ignored when the element that processes it is misspelt', async () => {
    const files = shop(
      '<context:annotation-confg/><bean class="demo.Kiosk"/>',
      'class Kiosk { @Autowired till?: Till; }',
    );
    expect(summary(await problemsIn(files))).toEqual(['error unknown-element']);
  });

  it('tells of an ignored annotation beside the failure that it caused', async () => {
    const files = shop(
      '<bean class="demo.Kiosk" init-method="open"/>',
      'class Kiosk { @Autowired till!: Till; open(): void { this.till.open(); } }',
    );
    expect(summary(await problemsIn(files))).toEqual(['warning annotation-ignored', 'error uncaught-exception']);
  });

  it('says that a bare factory finds no post-processors', async () => {
    const files = shop(
      '<context:annotation-config/><bean id="kiosk" class="demo.Kiosk"/>',
      `class Kiosk { @PostConstruct open(): void {} } export function main(c: ApplicationContext) { c.getBean('kiosk'); }`,
    );
    expect(await problemsIn(files, { container: 'factory' })).toMatchObject([
      { code: 'annotation-ignored', fix: { title: expect.stringContaining('bare BeanFactory') } },
    ]);
  });

  it('warns of nothing about classes that are not here', async () => {
    const files = {
      'beans.xml': xml(`<bean id="task" class="lib.Task" scope="prototype" destroy-method="stop"/>
        <bean id="runner" class="lib.Runner" p:task-ref="task" p:name="\${name}"/>
        <bean id="timer" class="lib.Timer" lazy-init="true" init-method="start"/>`),
    };
    expect(summary(await problemsIn(files))).toEqual(['info prototype-not-destroyed', 'info prototype-in-singleton']);
  });

  it('takes a profile that replaces a default for what it is', async () => {
    const till = '<bean id="till" class="demo.Till"/>';
    expect(summary(await problemsIn(shop(`${till}<beans profile="default">${till}</beans>`)))).toEqual([
      'info bean-overridden',
    ]);
  });

  it('says that a parent does not see the beans of its child', async () => {
    const [problem] = await problemsIn({
      'parent.xml': xml('<bean id="shop" class="demo.Shop" lazy-init="true" p:till-ref="till"/>'),
      'child.xml': xml('<bean id="till" class="demo.Till"/>'),
      'demo/main.ts': code(`class Till {} class Shop { till?: Till; } export function main() {
        new ClassPathXmlApplicationContext(['child.xml'], new ClassPathXmlApplicationContext('parent.xml')).getBean('shop'); }`),
    });
    expect(problem).toMatchObject({ code: 'missing-bean', fix: { title: 'Move till to the parent context.' } });
  });
});
