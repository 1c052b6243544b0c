import { describe, expect, it } from 'vitest';
import { filesOf, runBothWays } from '../aop/fixtures/programs.ts';
import { ClassLoader } from '../lang/index.ts';
import { runFiles } from '../testing.ts';
import { AnnotationCacheOperationSource } from './sources.ts';

const XML = `<cache:annotation-driven/><bean id="prices" class="demo.Prices"/>
  <bean id="cacheManager" class="org.springframework.cache.concurrent.ConcurrentMapCacheManager"/>`;

function files(members: string, body: string, xml = XML) {
  return filesOf(
    `class Prices { runs = 0; ${members} }
    export async function main(context: any) {
      const prices = context.getBean('prices');
      try { ${body} } catch (error: any) { console.log(error.name); }
    }`,
    xml,
  );
}
const printed = async (...args: Parameters<typeof files>) => (await runBothWays(files(...args))).lines.join(' | ');
const OF = `@Cacheable('prices') of(item: string): string { return item + ++this.runs; }`;

describe('the cache annotations', () => {
  it('run a method once for each key, and not again on a hit', async () => {
    const run = await runBothWays(files(OF, `console.log(prices.of('tea'), prices.of('tea'), prices.of('jam'));`));
    expect(run.lines).toEqual(['tea1 tea1 jam2']);
    expect(run.events('cache').map(({ action }) => action)).toEqual(['miss', 'put', 'hit', 'miss', 'put']);
    expect(run.events('outcome-changed')).toEqual([]);
  });

  it('make one key of several arguments, which count by their values', async () => {
    const sum = `@Cacheable('prices') sum(a: number, b: number[]): number { return ++this.runs; }`;
    expect(await printed(sum, `console.log(prices.sum(1, [2]), prices.sum(1, [2]), prices.sum(1, [3]));`)).toBe(
      '1 1 2',
    );
  });

  it('ask condition before the call, and unless after it', async () => {
    const of = `@Cacheable({ value: 'prices', key: '#n', condition: '#n > 0', unless: '#result == 3' })
      of(n: number): number { return ++this.runs; }`;
    expect(await printed(of, `console.log([0, 0, 1, 1, 1].map((n) => prices.of(n)).join());`)).toBe('1,2,3,4,4');
  });

  it('put and evict, alone and in @Caching', async () => {
    const members = `${OF}
      @Caching({ evict: [{ value: 'prices', key: '#from' }], put: [{ value: 'prices', key: '#to' }] })
      rename(from: string, to: string): string { return 'was ' + from; }
      @CacheEvict({ value: 'prices', allEntries: true }) clear(): void {}`;
    const body = `prices.of('tea'); prices.rename('tea', 'jam'); console.log(prices.of('tea'), prices.of('jam'));
      prices.clear(); console.log(prices.of('jam'));`;
    expect(await printed(members, body)).toBe('tea2 was tea | jam3');
  });

  it('store what a promise holds, and never its failure', async () => {
    const of = `@Cacheable('prices') async of(): Promise<number> { if (++this.runs === 1) throw new Error(); return this.runs; }`;
    expect(
      await printed(of, `await prices.of().catch(() => 0); console.log(await prices.of(), await prices.of());`),
    ).toBe('2 2');
  });

  it('refuse a key that is null', async () => {
    const of = `@Cacheable({ value: 'prices', key: '#typo' }) of(item: string): string { return item; }`;
    expect(await printed(of, `prices.of('tea');`)).toBe('IllegalArgumentException');
  });

  it('can be written as cache:advice', async () => {
    const xml = XML.replace(
      '<cache:annotation-driven/>',
      `<cache:advice id="caching"><cache:caching cache="prices">
        <cache:cacheable method="o*" key="#item"/><cache:cache-evict method="clear" all-entries="true"/>
      </cache:caching></cache:advice>
      <aop:config><aop:advisor advice-ref="caching" pointcut="execution(* demo.Prices.*(..))"/></aop:config>`,
    );
    const members = `of(item: string): number { return ++this.runs; } clear(): void {}`;
    expect(
      await printed(
        members,
        `console.log(prices.of('a'), prices.of('a')); prices.clear(); console.log(prices.of('a'));`,
        xml,
      ),
    ).toBe('1 1 | 2');
  });

  it('need a manager, unless a class that is not here may be one', async () => {
    const config = (more) => filesOf(`@Configuration @EnableCaching export class Config { ${more} }`);
    expect((await runFiles(config(''))).problems).toMatchObject([{ code: 'missing-bean', source: { line: 2 } }]);
    const redis = XML.replace(/class="org[^"]+"/, 'class="org.springframework.data.redis.cache.RedisCacheManager"');
    expect(await printed(OF, `console.log(prices.of('a'), prices.of('a'));`, redis)).toBe('a1 a1');
  });

  it('are reported when nothing reads them', async () => {
    const run = await runFiles(files(OF, '', XML.replace('<cache:annotation-driven/>', '')));
    expect(run.problems).toMatchObject([{ code: 'annotation-ignored', subject: '@Cacheable' }]);
  });
});

it('reads only public methods, unless its source is told otherwise', async () => {
  await runFiles({
    'Prices.java': '@Component class Prices { @Cacheable("all") protected int of(String item) { return 1; } }',
  });
  const type = ClassLoader.current.loadClass('Prices');
  const found = (publicOnly: boolean) =>
    new AnnotationCacheOperationSource(publicOnly).operationsOf(type.methodsNamed('of')[0], type).length;
  expect([found(true), found(false)]).toEqual([0, 1]);
});
