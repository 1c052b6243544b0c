import { describe, expect, it } from 'vitest';
import { callsOf, summaryOf } from '../explain/calls/index.ts';
import { runFiles } from '../testing.ts';

const SHOP = `package shop;
import java.util.*; import java.util.function.*;
import org.aspectj.lang.annotation.*; import org.springframework.context.annotation.*; import org.springframework.stereotype.*;
@Configuration @EnableAspectJAutoProxy class Config {
  @Bean("day-rate") Supplier<String> rate() { return () -> "low"; }
}
interface Seller { String sell(String item); }
@Component class Clerk implements Seller { public String sell(String item) { return "sold " + item; } public void rest() {} }
@Aspect @Component class Audit { @Before("execution(* sell(..)) || execution(* count(..))") public void note() {} }
@Component @Scope("prototype") class Cart {}
record Opened(int hour) {}
@Component class Till {
  enum Size { SMALL, LARGE }
  record Item(String name, Size size) {}
  String kind(int x) { return "int"; }
  String kind(long x) { return "long " + x; }
  String kind(float x) { return "float " + x; }
  String kind(double x) { return "double " + x; }
  String kind(char x) { return "char"; }
  String kind(String x) { return "String"; }
  public int count(List<Item> items) { return items.size(); }
  String join(String... words) { return String.join("+", words); }
  int twice(IntUnaryOperator step) { return step.applyAsInt(step.applyAsInt(1)); }
  void open() { System.out.println("open"); }
  void jam() throws Exception { throw new java.io.IOException("jammed"); }
  private void rob() {}
  @org.springframework.context.event.EventListener public void on(Opened event) { System.out.println(event); }
}`;

async function outcomeIn(run, command) {
  await run.session.execute({ language: 'java', ...command });
  const { index } = run;
  const call = callsOf(index).at(-1)!;
  return index.endOf(call.id).error?.[0].message ?? summaryOf(index, call).outcome;
}

describe('a command in Java', async () => {
  const run = await runFiles({ 'shop/Till.java': SHOP });

  const outcomeOf = (command) => outcomeIn(run, command);

  it.each([
    [`till.kind("x")`, '"String"'],
    [`till.kind('x')`, '"char"'],
    ['till.kind(10_000_000_000L);', '"long 10000000000"'],
    ['till.kind(0.1f)', '"float 0.1"'],
    ['till.kind(1.0)', '"double 1.0"'],
    ['7 / 2', '3'],
    ['till.count(List.of(new Item("tea", Size.LARGE), new Till.Item("bun", Till.Size.SMALL)))', '2'],
    ['till.count(new ArrayList<>())', '0'],
    ['till.join("a", "b")', '"a+b"'],
    ['till.twice(till -> till * 3)', '9'],
    ['getBean(Seller.class).sell("tea")', '"sold tea"'],
    ['context.getBean("clerk", Seller.class) == clerk', 'true'],
    ['clerk.sell("bun")', '"sold bun"'],
    ['context.getBean("day-rate").get()', '"low"'],
    ['cart == cart', 'false'],
    ['new Object() { int size = 4; }.size', '4'],
    ['till.open()', ''],
    ['till.jam()', 'jammed'],
    [`clerk.sell('latte')`, '"sold latte"'],
  ])('%s gives %s', async (code, outcome) => expect(await outcomeOf({ kind: 'evaluate', code })).toBe(outcome));

  it.each([
    ['till.count("tea")', /must be a List<Item>/],
    ['till.opne()', /Till has no method opne/, 'Did you mean open?'],
    ['tilll.open()', /no variable tilll/, 'Did you mean till?'],
    ['till.rob()', /private/],
    ['clerk.rest()', /Seller has no method rest/],
    ['((Clerk) clerk).rest()', /cast/],
    ['till.kind(1L', /^This cannot be read as Java/],
    ['1; int other = 2', /not one Java expression/],
    ['new java.net.Socket().close()', /Socket/],
  ])('%s is refused, with no place in a file', async (code, message, fix = undefined) => {
    expect(await outcomeOf({ kind: 'evaluate', code })).toMatch(message);
    if (fix) expect(run.problems.map((each) => each.fix?.title)).toContain(fix);
    expect(JSON.stringify(run.trace)).not.toContain('(typed)');
  });

  it('calls the overload that was picked, though another fits better', async () => {
    const call = { kind: 'call', bean: 'till', method: 'kind', args: ['2'] };
    expect(await outcomeOf(call)).toBe('"int"');
    expect(await outcomeOf({ ...call, types: ['double'] })).toBe('"double 2.0"');
  });

  it('publishes an event', async () => {
    await outcomeOf({ kind: 'publish', code: 'new Opened(19 / 2)' });
    expect(run.lines.at(-1)).toBe('Opened[hour=9]');
  });

  it('is TypeScript when it names no language, as in an older link', async () => {
    expect(await outcomeOf({ kind: 'evaluate', language: undefined, code: '7 / 2' })).toBe('3.5');
  });

  it('adds no call of its own to the trace', () => {
    expect(run.events('call').filter(({ method }) => method.name === 'value')).toEqual([]);
  });
});

it('is Java where the files are only read, and shows the advice that a call would pass', async () => {
  const broken = SHOP.replace('return items.size();', 'return "a mistake in code that does not run";');
  const run = await runFiles({ 'shop/Till.java': broken }, { java: 'read' });
  const codes = [
    'till.kind(10L)',
    `till.kind('c')`,
    'till.count(List.of(new Item("tea", Size.LARGE)))',
    'getBean(Seller.class).sell("tea")',
    'till.twice(x -> x + 1)',
    'context.getBean("day-rate").get()',
  ];
  for (const code of codes) expect(await outcomeIn(run, { kind: 'evaluate', code }), code).toBe('unknown');
  expect(run.events('call').map(({ method }) => method.signature)).toEqual(
    expect.arrayContaining(['kind(long)', 'kind(char)', 'count(List<Item>)', 'sell(String)']),
  );
  expect(run.events('advice')).toHaveLength(2);
  await outcomeIn(run, { kind: 'evaluate', code: 'till.open()' });
  expect(run.lines).toEqual([]);
});
