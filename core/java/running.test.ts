import { describe, expect, it } from 'vitest';
import { runFiles } from '../testing.ts';

const main = (body: string, more = '') =>
  `public class Main {\n  public static void main(String[] args) throws Exception {\n${body}\n  }\n${more}\n}`;
const errorsOf = ({ problems }) => problems.filter(({ severity }) => severity === 'error');
const xml = (beans: string) =>
  `<beans xmlns="http://www.springframework.org/schema/beans" xmlns:aop="http://www.springframework.org/schema/aop" xmlns:context="http://www.springframework.org/schema/context">${beans}</beans>`;

describe('what runs', () => {
  const FILES = {
    'One.java': 'class One { public static void main(String[] a) { System.out.println("one"); } }',
    'Two.java': 'class Two { void main() { System.out.println("two"); } }',
    'Broken.java': 'class Broken { int x = "text"; }',
    'Unfinished.java': 'class Unfinished {',
  };

  it('starts the main that is chosen, whatever is wrong in files that it does not reach', async () => {
    const run = await runFiles(FILES, { main: 'Two' });
    expect([run.lines, run.session.succeeded]).toEqual([['two'], true]);
  });

  it('lists the mains when none is chosen, and refuses one that is not there', async () => {
    expect((await runFiles(FILES)).problems.find(({ code }) => code === 'several-mains').message).toContain('One, Two');
    expect(errorsOf(await runFiles(FILES, { main: 'Three' }))).toMatchObject([{ code: 'unknown-main' }]);
  });

  it('reports a mistake in a class that is reached before anything runs', async () => {
    const run = await runFiles(
      { ...FILES, 'Main.java': main('System.out.println("first"); new Broken();') },
      { main: 'Main' },
    );
    expect(run.lines).toEqual([]);
    expect(errorsOf(run)).toMatchObject([{ code: 'java-mistake', source: { file: 'Broken.java' } }]);
  });

  it('only reads beans that need a library, unless the setting says to run them', async () => {
    const files = {
      'Shop.java': `import org.springframework.stereotype.Service; import org.hibernate.Session;
        @Service class Shop { Shop() { System.out.println("made"); } }`,
    };
    const read = await runFiles(files);
    expect([read.lines, read.events('java')]).toMatchObject([
      [],
      [{ mode: 'read', reason: expect.stringContaining('org.hibernate.Session') }],
    ]);
    expect((await runFiles(files, { java: 'run' })).lines).toEqual(['made']);
  });

  it('ends at System.exit, without finally', async () => {
    const run = await runFiles({
      'Main.java': main(
        'try { System.exit(3); } catch (Throwable t) { System.out.println("caught"); } finally { System.out.println("finally"); }',
      ),
    });
    expect([run.lines, run.session.exitStatus, errorsOf(run)]).toEqual([[], 3, []]);
  });
});

describe('a gap', () => {
  it.each([
    ['a member of the JDK', '"text".describeConstable();', 'describeConstable'],
    ["a library's class", 'new com.google.gson.Gson();', 'com.google.gson.Gson'],
  ])('in %s stops the run when it is reached, and no catch takes it', async (_, statement, name) => {
    const run = await runFiles({
      'Main.java': main(`System.out.println("before");\ntry {\n${statement} } catch (Throwable t) { }`),
    });
    expect(run.lines).toEqual(['before']);
    expect(errorsOf(run)).toMatchObject([
      { code: 'not-supported', message: expect.stringContaining(name), source: { line: 5 } },
    ]);
  });

  it('is told from a slip', async () => {
    const run = await runFiles({ 'Main.java': main('"text".lenght();') });
    expect(errorsOf(run)).toMatchObject([{ code: 'java-mistake', fix: { title: 'Did you mean length?' } }]);
  });
});

describe('what is forgiven', () => {
  it('supplies imports, by whether a name is an annotation', async () => {
    const run = await runFiles({
      'Main.java': main(
        'var context = new AnnotationConfigApplicationContext(Cart.class);\nSystem.out.println(context.isPrototype("cart"));',
      ),
      'Cart.java': 'package shop;\n@Component @Scope("prototype") public class Cart { }',
    });
    expect(run.lines).toEqual(['true']);
    expect(run.problems.filter(({ code }) => code === 'missing-import').map(({ subject }) => subject)).toEqual(
      expect.arrayContaining(['shop.Cart', 'org.springframework.context.annotation.Scope']),
    );
  });

  it('takes the annotation where two wildcards bring its name', async () => {
    const imports =
      'import org.springframework.beans.factory.config.*; import org.springframework.context.annotation.*;';
    const run = await runFiles({
      'Main.java': main('System.out.println(new AnnotationConfigApplicationContext(Cart.class).isPrototype("cart"));'),
      'Cart.java': `${imports} @Scope("prototype") class Cart { }`,
    });
    expect(run.lines).toEqual(['true']);
    expect(run.problems.map(({ subject }) => subject)).toContain('org.springframework.context.annotation.Scope');
  });

  it('gives a class the package that XML names it with', async () => {
    const run = await runFiles({
      'Oven.java':
        'public class Oven { public void setHeat(int heat) { System.out.println(getClass().getName() + heat); } }',
      'beans.xml': xml('<bean class="com.acme.Oven"><property name="heat" value="7"/></bean>'),
    });
    expect(run.lines).toEqual(['com.acme.Oven7']);
    expect(run.problems).toContainEqual(expect.objectContaining({ code: 'missing-package', severity: 'info' }));
  });
});

describe('a field that nothing injected', () => {
  it.each([
    ['@Autowired Bell bell;', 'new Door().ring();', 'created with new'],
    ['@Autowired static Bell bell;', 'context.getBean(Door.class).ring();', 'static field'],
    ['Bell bell;', 'context.getBean(Door.class).ring();', 'no @Autowired'],
    ['@Autowired Bell bell; Door() { ring(); }', '', 'after the constructor'],
  ])('says why: %s', async (field, use, why) => {
    const run = await runFiles({
      'Main.java': main(`var context = new AnnotationConfigApplicationContext(Door.class, Bell.class); ${use}`),
      'Door.java': `class Bell { void ring() { } }\nclass Door { ${field}\nvoid ring() { bell.ring(); } }`,
    });
    expect(errorsOf(run)).toMatchObject([
      { code: 'null-field', message: expect.stringContaining(why), source: { file: 'Door.java', line: 3 } },
    ]);
  });
});

it('names Java files and lines in a stack trace, and in the problem', async () => {
  const more = 'static void fail() {\n throw new IllegalStateException("no");\n}';
  const run = await runFiles({
    'Main.java': main('try { fail(); } catch (Exception e) { e.printStackTrace(); }\nfail();', more),
  });
  expect(run.lines).toEqual([
    'java.lang.IllegalStateException: no',
    '\tat Main.fail(Main.java:7)',
    '\tat Main.main(Main.java:3)',
  ]);
  expect(errorsOf(run)).toMatchObject([{ source: { file: 'Main.java', line: 7 } }]);
});

describe('Java beside TypeScript', () => {
  const STORE = `public class Store {
    public String put(Object value) { return "object"; }
    public String put(String value) { return "string"; }
    public double half(long whole, char mark) { System.out.println(whole + " " + mark); return whole / 2.0; }
  }`;
  const ADVISED = xml(`<bean id="store" class="Store"/><bean id="spy" class="Spy"/>
    <aop:config><aop:aspect ref="spy"><aop:before method="note" pointcut="execution(* put(String))"/></aop:aspect></aop:config>`);
  const program = (body: string) => `export class Spy { note() { console.log('advice'); } }
    export function main(context: any) { const store = context.getBean('store'); ${body} }`;

  it.each(['run', 'read'] as const)(
    'picks the most specific overload for a call by name, when Java is %s',
    async (java) => {
      const run = await runFiles(
        { 'Store.java': STORE, 'beans.xml': ADVISED, 'main.ts': program("store.put('x'); store.put({});") },
        { java },
      );
      expect(run.lines).toEqual(['advice']);
    },
  );

  it('converts values by their declared types, both ways', async () => {
    const run = await runFiles({
      'Store.java': STORE,
      'Till.java': "public class Till { public Till(Rates rates) { System.out.println(rates.of(3L, 'x')); } }",
      'beans.xml': xml(
        '<bean id="store" class="Store"/><bean id="rates" class="Rates"/><bean class="Till"><constructor-arg ref="rates"/></bean>',
      ),
      'main.ts': `import type { double, long } from 'beanscope';
        export class Rates { of(count: long, mark: unknown): double { console.log(typeof count, typeof mark); return count - 1; } }
        ${program("console.log(store.half(5, 'c') + 1);")}`,
    });
    expect(run.lines).toEqual(['number string', '2.0', '5 c', '3.5']);
  });
});

it('shows fields under their Java names, with the kinds of their values', async () => {
  const run = await runFiles({
    'Tag.java':
      "@Component class Tag { enum Size { BIG } double price = 2; char mark = 'x'; Size size = Size.BIG; int size() { return 1; } }",
  });
  expect(JSON.stringify(run.trace)).toContain(
    JSON.stringify(
      [
        ['price', '2.0'],
        ['mark', "'x'"],
        ['size', 'BIG'],
      ].map(([name, text]) => ({ name, value: { kind: 'literal', text } })),
    ),
  );
});
