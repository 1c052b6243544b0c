import { describe, expect, it } from 'vitest';
import { parseSource } from '../project/parse.ts';
import type { EventOf, TraceEvent } from '../trace/index.ts';
import { workspaceOf } from '../testing.ts';
import { runWorkspace } from '../workspace/index.ts';
import { withParsedSources } from '../workspace/parse-sources.ts';

type Files = Record<string, string>;

const IMPORTS = `import org.springframework.beans.factory.annotation.*; import org.springframework.stereotype.*;
import java.lang.annotation.*; import lombok.*; import javax.annotation.PostConstruct;
import org.springframework.beans.factory.annotation.Value;`;
const java = (name: string, code: string, more = ''): Files => ({
  [`shop/${name}.java`]: `package shop; ${IMPORTS} ${more}\n${code}`,
});

const PROJECT: Files = {
  ...java('Keys', 'class Keys { static final String ROOT = "shop"; static class Slot {} }'),
  ...java('Spare', 'class Spare { static final String ROOT = "spare"; static class Slot {} }'),
  ...java('Base', 'class Base extends Keys {}'),
  ...java('Middle', 'class Middle extends Base {}'),
  ...java('Till', '@Component class Till extends Middle { @Value(ROOT) String root; Slot slot; }'),
  ...java('Paths', 'class Paths { static final String CART = ROOT + ".cart"; }', 'import static shop.Keys.ROOT;'),
  ...java('Cart', '@Component class Cart { @Value(Paths.CART) String path; @PostConstruct void open() {} }'),
  ...java('Shelf', 'class Shelf { Slot slot; }', 'import shop.Keys.Slot;'),
  ...java('Mark', '@Target(ElementType.FIELD) @interface Mark {}'),
  ...java('Line', 'record Line(@Mark String text) {}'),
  ...java('Helper', 'class Helper {}'),
  ...java('Clerk', '@Service class Clerk { Process process; Object help() { return new Helper(); } }'),
  ...java('Order', '@Builder @Getter class Order { final Cart cart; }'),
  ...java('Desk', 'class Desk extends Order { OrderBuilder builder; }'),
  ...java('Careless', 'class Careless { List<String> names; }'),
  ...java('Apart', '@Component @Data class Apart { String name; }'),
};

const without = (path: string): Files => Object.fromEntries(Object.entries(PROJECT).filter(([each]) => each !== path));
const BOOT_4 =
  '<project><groupId>org.springframework.boot</groupId><artifactId>a</artifactId><version>4.0.0</version></project>';

/** Each with a class in another file whose description it changes. */
const EDITS: [what: string, files: Files, affected: string][] = [
  ['a supertype', { ...PROJECT, ...java('Base', 'class Base extends Spare {}') }, 'Till'],
  ['a constant', { ...PROJECT, ...java('Keys', 'class Keys { static final String ROOT = "other"; }') }, 'Cart'],
  ['an annotation type', { ...PROJECT, ...java('Mark', '@Target(ElementType.METHOD) @interface Mark {}') }, 'Line'],
  [
    'a class that is made with new',
    { ...PROJECT, ...java('Helper', 'class Helper { @Autowired Cart cart; }') },
    'Clerk',
  ],
  ['a new class that hides one of the JDK', { ...PROJECT, ...java('Process', 'class Process {}') }, 'Clerk'],
  ["a new class that hides one of Lombok's", { ...PROJECT, ...java('Builder', '@interface Builder {}') }, 'Desk'],
  ['a file that is removed', without('shop/Keys.java'), 'Till'],
  ['a syntax error', { ...PROJECT, ...java('Paths', 'class Paths {') }, 'Cart'],
  ['lombok.config', { ...PROJECT, 'lombok.config': 'lombok.accessors.fluent = true' }, 'Order'],
  ['the version of Spring', { ...PROJECT, 'pom.xml': BOOT_4 }, 'Cart'],
];

async function traceOf(files: Files, isFresh = false): Promise<TraceEvent[]> {
  const workspace = await withParsedSources(workspaceOf(files, { java: 'read' }));
  // Nothing is known of a file that has been parsed anew.
  const parsed = workspace.parsed!.map((each) => (isFresh ? parseSource(each.path, files[each.path]) : each));
  const trace: TraceEvent[] = [];
  await runWorkspace({ ...workspace, parsed }, { onEvent: (event) => trace.push({ ...event, time: 0 }) });
  return trace;
}

const classIn = (trace: TraceEvent[], name: string) =>
  (trace[0] as EventOf<'classes'>).classes.find((type) => type.name === `shop.${name}`);

describe('a run after an edit', () => {
  it.each(EDITS)('has the trace of a fresh run: %s', async (_, files, affected) => {
    const before = await traceOf(PROJECT);
    const after = await traceOf(files);
    const undone = await traceOf(PROJECT);
    expect(classIn(after, affected)).not.toEqual(classIn(before, affected));
    expect(after).toEqual(await traceOf(files, true));
    expect(undone).toEqual(await traceOf(PROJECT, true));
  });

  it('describes again only the classes that the edit may affect', async () => {
    const before = await traceOf(PROJECT);
    const after = await traceOf({ ...PROJECT, ...java('Cart', '@Component class Cart {}') });
    const isKept = (name: string) => classIn(before, name) === classIn(after, name);
    expect(['Cart', 'Order', 'Desk', 'Apart', 'Till'].filter(isKept)).toEqual(['Desk', 'Apart', 'Till']);
  });
});
