import { describe, expect, it } from 'vitest';
import { runMain } from '../fixtures/sources.ts';

describe('@EventListener', () => {
  it('gives a condition the event and the arguments, and traces one that is false', async () => {
    const run = await runMain(
      `class Ear { @EventListener({ condition: "#root.event.payload == #a0 and args[0] == 'yes'" }) hear(word: string) { console.log(word); } }`,
      `const context = start(Ear); context.publishEvent('no'); context.publishEvent('yes');`,
    );
    expect(run.lines).toEqual(['yes']);
    expect(run.events('skipped')).toMatchObject([{ what: 'listener', bean: 'ear' }]);
  });

  it('makes a lazy bean only for an event that it wants, and hears nothing before the singletons are ready', async () => {
    const { lines } = await runMain(
      `@Lazy class Ear { constructor() { console.log('made'); } @EventListener hear(word: string) { console.log(word); } }
      class Mouth { constructor(publisher: ApplicationEventPublisher) { publisher.publishEvent('early'); } }`,
      `const context = start(Ear, Mouth); context.publishEvent(1); console.log('started'); context.publishEvent('late');`,
    );
    expect(lines).toEqual(['started', 'made', 'late']);
  });

  it('is called through a proxy, and wraps a checked exception', async () => {
    const { lines } = await runMain(
      `class Ear { @EventListener @Throws(IOException) hear(word: string) { throw new IOException(word); } }
      @Aspect class Spy { @Before('execution(* hear(..))') note() { console.log('advice'); } }
      @EnableAspectJAutoProxy class App {}`,
      `const context = start(App, Ear, Spy); fails(() => context.publishEvent('x'));`,
    );
    expect(lines).toEqual(['advice', 'UndeclaredThrowableException < IOException']);
  });
});
