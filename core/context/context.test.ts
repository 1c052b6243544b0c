import fc from 'fast-check';
import { expect, test } from 'vitest';
import { beansXml } from '../fixtures/beans-xml.ts';
import { runFiles } from '../testing.ts';
import { runMain, source } from './fixtures/workspaces.ts';

test('a refresh is a list of named phases', async () => {
  const run = await runMain({ xml: '', main: 'context.close();' });
  expect(run.events('phase').map(({ phase }) => phase)).toEqual([
    ...['refresh', 'load-definitions', 'factory-post-processors', 'register-post-processors', 'listeners'],
    ...['singletons', 'start', 'close', 'stop', 'destroy-singletons'],
  ]);
});

test('a context registers its own singletons, and serves beans only between refresh and close', async () => {
  const { lines } = await runMain({
    main: `const context = new GenericApplicationContext();
      console.log(failure(() => context.getBean('environment')), context.getBeanDefinitionCount());
      context.refresh();
      console.log(context.getBeanFactory().getSingletonNames().join(' '));
      console.log(failure(() => context.refresh()));
      context.close();
      console.log(failure(() => context.getBean('environment')), context.isClosed());`,
  });
  expect(lines).toEqual([
    'IllegalStateException 0',
    'environment systemProperties systemEnvironment applicationStartup messageSource applicationEventMulticaster lifecycleProcessor',
    'IllegalStateException',
    'IllegalStateException true',
  ]);
});

test('registerBean takes a supplier, customizers or constructor arguments, and autowires the context', async () => {
  const { lines } = await runMain({
    types: 'ApplicationContext, int',
    classes: `class Pot { constructor(readonly label: string, readonly size: int) {} }
      class Shed { constructor(readonly context: ApplicationContext) {} }`,
    main: `const context = new GenericApplicationContext();
      context.registerBean('given', Pot, 'clay', 3);
      context.registerBean('supplied', Pot, () => new Pot('tin', 1), (each) => each.setPrimary(true));
      context.registerBean(Shed, (each) => each.setScope('prototype'));
      context.refresh();
      console.log(context.getBean('given', Pot).size, context.getBean(Pot).label);
      console.log(context.isPrototype('demo.Shed'), context.getBean(Shed).context === context);`,
  });
  expect(lines).toEqual(['3 tin', 'true true']);
});

test('a bean that a post-processor needs says which post-processors it missed', async () => {
  const run = await runMain({
    types: 'BeanPostProcessor',
    classes: 'class Tool {} class Stamp implements BeanPostProcessor { tool?: Tool; }',
    xml: '<bean id="stamp" class="demo.Stamp" p:tool-ref="tool"/>\n<bean id="tool" class="demo.Tool"/><bean id="late" class="demo.Tool"/>',
    main: '',
  });
  expect(run.events('skipped')).toMatchObject([
    { what: 'post-processors', bean: 'tool', details: ['Stamp'], source: { line: 3 } },
  ]);
});

test('a child passes events to its parent, and a listener hears only its type argument', async () => {
  const { lines } = await runMain({
    types: 'ApplicationListener, SmartApplicationListener, int',
    classes: `class Sale<T> extends ApplicationEvent {}
      class TextSale extends Sale<string> {}
      class CountSale extends Sale<int> {}
      class Texts implements ApplicationListener<Sale<string>> {
        onApplicationEvent(event: Sale<string>): void { console.log('parent ' + event.getSource()); }
      }
      class Picky implements SmartApplicationListener {
        supportsEventType(type: Class): boolean { return type.getSimpleName().endsWith('Sale'); }
        onApplicationEvent(event: ApplicationEvent): void { console.log('child ' + event.getSource()); }
      }`,
    xml: '<bean class="demo.Texts"/>',
    main: `const child = new GenericApplicationContext(context);
      child.addApplicationListener(new Picky());
      child.refresh();
      child.publishEvent(new TextSale('text'));
      child.publishEvent(new CountSale('count'));
      context.publishEvent(new TextSale('upstairs'));`,
  });
  expect(lines).toEqual(['child text', 'parent text', 'child count', 'parent upstairs']);
});

test('a multicaster with an error handler goes on to the next listener', async () => {
  const { lines } = await runMain({
    types: 'ErrorHandler',
    classes: `class Log implements ErrorHandler { handleError(error: Throwable): void { console.log(error.message); } }`,
    xml: `<bean id="applicationEventMulticaster" class="org.springframework.context.event.SimpleApplicationEventMulticaster">
      <property name="errorHandler"><bean class="demo.Log"/></property></bean>`,
    main: `context.addApplicationListener(() => { throw new IllegalStateException('first fails'); });
      context.addApplicationListener(() => console.log('second runs'));
      context.publishEvent('ping');`,
  });
  expect(lines).toEqual(['first fails', 'second runs']);
});

const MACHINES = `class Plain implements Lifecycle {
    running = false;
    constructor(readonly label: string) {}
    start(): void { this.running = true; console.log('start ' + this.label); }
    stop(): void { this.running = false; console.log('stop ' + this.label); }
    isRunning(): boolean { return this.running; }
  }
  class Smart extends Plain implements SmartLifecycle {
    phase: int = 0;
    automatic: boolean = true;
    getPhase(): int { return this.phase; }
    isAutoStartup(): boolean { return this.automatic; }
  }`;

test('a bean starts after those that it depends on, whatever their phases, and the rest say why they wait', async () => {
  const run = await runMain({
    types: 'Lifecycle, int',
    classes: MACHINES,
    xml: `<bean id="web" class="demo.Smart" c:label="web" p:phase="1" depends-on="db,manual,plain"/>
      <bean id="db" class="demo.Smart" c:label="db" p:phase="9"/>
      <bean id="manual" class="demo.Smart" c:label="manual" p:automatic="false"/>
      <bean id="plain" class="demo.Plain" c:label="plain"/>
      <bean id="idle" class="demo.Plain" c:label="idle"/>`,
    main: 'context.close();',
  });
  expect(run.lines).toEqual(['start db', 'start plain', 'start web', 'stop web', 'stop db', 'stop plain']);
  expect(run.events('skipped').filter(({ details }) => details?.[0] === 'start()')).toMatchObject([
    { bean: 'manual', reason: expect.stringContaining('isAutoStartup') },
    { bean: 'idle', reason: expect.stringContaining('plain Lifecycle') },
  ]);
});

test('a pause stops only smart beans, and a restart brings back what the pause stopped', async () => {
  const { lines } = await runMain({
    types: 'Lifecycle, int',
    classes: MACHINES,
    xml: '<bean class="demo.Smart" c:label="smart"/><bean class="demo.Plain" c:label="plain"/>',
    main: 'context.start(); context.pause(); context.restart();',
  });
  expect(lines).toEqual(['start smart', 'start plain', 'stop smart', 'start smart']);
});

test('an error in an expression points at its column in the file', async () => {
  const line = `<bean class="java.lang.String" c:_0="#{1 &lt; 2 ? nobody : 'x'}"/>`;
  const { problems } = await runFiles({ 'beans.xml': beansXml(line) });
  const column = line.indexOf('nobody') + 1;
  expect(problems).toMatchObject([{ code: 'missing-bean', source: { line: 2, column, endColumn: column + 6 } }]);
});

const LINK = source(`export class Link {
  next: Link[] = [];
  constructor(readonly id: string) { console.log('new ' + id); }
  open(): void { console.log('open ' + this.id); }
  shut(): void { console.log('shut ' + this.id); }
}`);

async function lifeOf(graph: number[][]): Promise<string[]> {
  const links = graph.map(
    (targets, id) => `<bean id="b${id}" class="demo.Link" c:id="${id}" init-method="open" destroy-method="shut">
      <property name="next"><list>${targets.map((to) => `<ref bean="b${to}"/>`).join('')}</list></property></bean>`,
  );
  const run = await runFiles({ 'beans.xml': beansXml(links.join('\n')), 'demo/link.ts': LINK });
  await run.session.execute({ kind: 'close' });
  return run.lines;
}

function reaches(graph: number[][], from: number, to: number): boolean {
  const reached = new Set([from]);
  for (const each of reached) for (const next of graph[each]) reached.add(next);
  return reached.has(to);
}

test('in any graph each singleton lives once, and outside cycles it is ready before its users', async () => {
  const graphs = fc
    .integer({ min: 1, max: 9 })
    .chain((size) => fc.array(fc.array(fc.nat(size - 1), { maxLength: 2 }), { minLength: size, maxLength: size }));
  await fc.assert(
    fc.asyncProperty(graphs, async (graph) => {
      const lines = await lifeOf(graph);
      const once = graph.flatMap((_, id) => [`new ${id}`, `open ${id}`, `shut ${id}`]);
      expect(lines.toSorted()).toEqual(once.sort());
      graph.forEach((targets, id) => {
        for (const to of targets.filter((each) => !reaches(graph, each, id))) {
          expect(lines.indexOf(`open ${to}`)).toBeLessThan(lines.indexOf(`open ${id}`));
        }
      });
    }),
    { seed: 3, numRuns: 40 },
  );
});

test('a chain of 500 beans boots from its far end, and closes from its near end', async () => {
  const lines = await lifeOf(Array.from({ length: 500 }, (_, id) => (id < 499 ? [id + 1] : [])));
  expect([lines[500], lines[999], lines[1000], lines[1499]]).toEqual(['open 499', 'open 0', 'shut 0', 'shut 499']);
});
