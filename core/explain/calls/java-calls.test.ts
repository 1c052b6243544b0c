import { expect, it } from 'vitest';
import { runFiles } from '../../testing.ts';
import { callsOf, callUnderWay, Catalog, completionsOf, expressionsOf, fieldOf, typedSignature } from './index.ts';

const SHOP = `package shop;
import java.util.*;
class Base { public void ring(String tone) { System.out.println(tone); } public void open() {} }
@org.springframework.stereotype.Component class Till extends Base {
  enum Size { SMALL, LARGE }
  record Item(String name, Size size, boolean gift) {}
  public void open() { System.out.println("open"); }
  void ring(int times) { System.out.println("int " + times); }
  void ring(double times) { System.out.println("double " + times); }
  void sell(Item item, Size size, char code, long count, int[] codes, List<String> notes) {
    System.out.println(item + " " + size.ordinal() + " " + (code + 1) + " " + (count << 40) + " " + codes.length + notes);
  }
  private void rob() {}
}`;

it("offers each of a Java bean's overloads, with arguments that work", async () => {
  const run = await runFiles({ 'shop/Till.java': SHOP });
  const catalog = new Catalog(run.index);
  const methods = catalog.methodsOf(catalog.beans[0]);
  expect(methods.map(typedSignature)).toEqual([
    'open()',
    'ring(int)',
    'ring(double)',
    'ring(String)',
    'sell(Item, Size, char, long, int[], List<String>)',
  ]);
  for (const { name, parameters } of methods) {
    const fields = parameters.map((each) => fieldOf(catalog, each));
    const args = expressionsOf(
      fields,
      fields.map(({ sample }) => sample),
    );
    await run.session.execute({
      kind: 'call',
      language: catalog.language,
      bean: 'till',
      method: name,
      args,
      types: parameters.map(({ type }) => type.name),
    });
  }
  expect(run.lines).toEqual([
    'open',
    'int 1',
    'double 1.0',
    'tone',
    'Item[name=name, size=SMALL, gift=true] 0 100 1099511627776 0[]',
  ]);
  expect(run.events('command').at(-1)!.label).toBe(
    `till.sell(new Item("name", Size.SMALL, true), Size.SMALL, 'c', 1L, new int[] {}, List.of())`,
  );
  expect(completionsOf(catalog, 'till.sell(null, Size.L').map(({ label }) => label)).toEqual(['LARGE', 'SMALL']);
});

it("knows the JDK's classes in an expression of TypeScript", async () => {
  const run = await runFiles({ 'shop/Till.java': SHOP });
  await run.session.execute({ kind: 'evaluate', code: `till.ring(Integer.parseInt('7') + List.of(1, 2).length)` });
  expect(run.lines).toEqual(['int 9']);
});

it('is in a call from its command to its end, and not while the context boots or closes', async () => {
  const run = await runFiles({ 'shop/Till.java': SHOP });
  await run.session.execute({ kind: 'evaluate', language: 'java', code: 'till.open()' });
  await run.session.execute({ kind: 'close' });
  const { index } = run;
  const calls = callsOf(index);
  const inCall = index.events.filter(({ id }) => callUnderWay(index, calls, id) === calls[0]).map(({ id }) => id);
  expect([inCall[0], inCall.at(-1)]).toEqual([calls[0].id, index.endOf(calls[0].id)!.id]);
  expect(callUnderWay(index, calls, index.events.length - 1)).toBeUndefined();
});
