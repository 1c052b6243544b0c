import { expect, it } from 'vitest';
import { SHOP } from '../../boot/fixtures/shop.ts';
import { beansXml } from '../../fixtures/beans-xml.ts';
import { runFiles } from '../../testing.ts';
import { conditionsOf, contextsWithConditions } from './index.ts';

async function told(files) {
  const { index } = await runFiles(files);
  return conditionsOf(index, contextsWithConditions(index)[0])
    .filter(({ isBuiltIn }) => !isBuiltIn)
    .map(({ title, verdict, tests, source }) => `${title} ${verdict}: ${tests[0].reason} (${source!.line})`);
}

it('lists each conditional class and method once, with its reason and its line', async () => {
  expect(await told(SHOP)).toEqual([
    'GiftWrapper failed: shop.gifts is false, not true (22)',
    'SampleData matched: the active profile is dev (26)',
    'GreeterAutoConfiguration.greeter() failed: the context already has ownGreeter (36)',
    'GreeterAutoConfiguration.doorbell() matched: the context has ownGreeter (42)',
  ]);
});

it('works without Boot, and says which conditions were never asked', async () => {
  const app = `import { Bean, Conditional, Configuration, Profile, type Condition } from 'beanscope';
    class Always implements Condition { matches() { return true; } }
    @Configuration @Profile('prod') class Prod {
      @Bean @Conditional(Always) a(): string { return ''; } }
    @Configuration class Other { @Bean @Conditional(Always) b(): string { return ''; } }`;
  expect(await told({ 'app.ts': app })).toEqual([
    'Prod failed: no profile is active (3)',
    'Prod.a() unasked: Prod is left out (4)',
    'Other.b() matched: Always matches (5)',
  ]);
});

it('lists the beans of an XML profile that is not active', async () => {
  const [only] = await told({ 'beans.xml': beansXml('<beans profile="prod"><bean id="db" class="x.Db"/></beans>') });
  expect(only).toMatch(/^db failed: .*prod/);
});
