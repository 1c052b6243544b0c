import { expect, it } from 'vitest';
import { filesOf, runBothWays } from '../fixtures/programs.ts';

it.each([
  [`Clerk, 'sell'`, ['advised', 'sell', 'browse', 'other', 'main']],
  ['Clerk', ['advised', 'sell', 'advised', 'browse', 'other', 'main']],
  [`Clerk, 'br*', 'none'`, ['sell', 'advised', 'browse', 'other', 'main']],
])('ControlFlowPointcut(%s) matches the calls that are made from there, however deep', async (args, lines) => {
  const run = await runBothWays(
    filesOf(`
      class Till { ring(who: string) { console.log(who); } }
      function deep(till: Till, depth: number) { if (depth > 0) deep(till, depth - 1); else till.ring('sell'); }
      class Clerk {
        sell(till: Till) { deep(till, 300); }
        static browse(till: Till) { till.ring('browse'); }
      }
      class Trainee extends Clerk {}
      class Other { sell(till: Till) { till.ring('other'); } }
      export function main() {
        const factory = new ProxyFactory(new Till());
        const advice = { before() { console.log('advised'); } };
        factory.addAdvisor(new DefaultPointcutAdvisor(new ControlFlowPointcut(${args}), advice));
        const till = factory.getProxy();
        new Trainee().sell(till);
        Clerk.browse(till);
        new Other().sell(till);
        till.ring('main');
      }`),
  );
  expect(run.lines).toEqual(lines);
});
