import { describe, expect, it } from 'vitest';
import { beansXml } from '../../fixtures/beans-xml.ts';
import { boot, runMain } from '../fixtures/sources.ts';

const SHOP = {
  'shop/web/Page.ts': '@Controller export class Page {}',
  'shop/orders/dao/OrderDao.ts': '@Repository export class OrderDao {}',
  'shop/orders/OrderService.ts': '@Service export class OrderService {} export class PriceService {}',
  'shop/Zone.ts': '@Component export class Zone {} export namespace Zone { @Component export class Corner {} }',
};

describe('a scan', () => {
  it('meets classes in the order of their files, and takes wildcards in a package', async () => {
    const { lines } = await runMain(
      '',
      `for (const name of ['shop', 'shop.**.dao', 'shop.*']) names(new AnnotationConfigApplicationContext(name));`,
      SHOP,
    );
    expect(lines).toEqual(['zone.Corner zone orderService orderDao page', 'orderDao', 'orderService orderDao page']);
  });

  it('takes AspectJ and custom filters, a name generator, and several scans on one class', async () => {
    const { lines } = await runMain(
      `class Pages implements TypeFilter { match(reader: MetadataReader) { return reader.getClassMetadata().getClassName().endsWith('Page'); } }
      class Shouting extends AnnotationBeanNameGenerator {
        generateBeanName(definition: BeanDefinition, registry: BeanDefinitionRegistry) { return super.generateBeanName(definition, registry).toUpperCase(); }
      }
      @ComponentScans([
        { value: 'shop', useDefaultFilters: false, includeFilters: [{ type: FilterType.ASPECTJ, pattern: 'shop..*Service' }] },
        { basePackages: ['shop'], useDefaultFilters: false, nameGenerator: Shouting, includeFilters: [{ type: FilterType.CUSTOM, classes: Pages }] },
      ]) class App {}`,
      `names(start(App));`,
      SHOP,
    );
    expect(lines).toEqual(['app orderService priceService PAGE']);
  });

  it('finds components without registering them', async () => {
    const { lines } = await runMain(
      '',
      `const provider = new ClassPathScanningCandidateComponentProvider(false);
      provider.addIncludeFilter(new AnnotationTypeFilter(Service));
      for (const found of provider.findCandidateComponents('shop')) console.log(found.getBeanClassName());`,
      SHOP,
    );
    expect(lines).toEqual(['shop.orders.OrderService']);
  });

  it("gives what it finds the file's defaults, a source and its stereotype as origin", async () => {
    const run = await boot({
      ...SHOP,
      'beans.xml': beansXml('<context:component-scan base-package="shop.web"/>', 'default-lazy-init="true"'),
    });
    expect(run.events('defined')[0]).toMatchObject({
      bean: 'page',
      source: { file: 'shop/web/Page.ts' },
      definition: { origin: '@Controller', lazyInit: true },
    });
  });

  it('warns of a misspelt package', async () => {
    const run = await runMain(`@ComponentScan('shop.ordres') class App {}`, `start(App);`, SHOP);
    expect(run.problems).toMatchObject([
      { severity: 'warning', code: 'empty-scan', fix: { title: 'Did you mean shop.orders?' } },
    ]);
  });

  it('says which components a filter or the package left out', async () => {
    const run = await runMain(
      `@ComponentScan({ value: 'shop.orders', excludeFilters: [{ classes: Repository }] }) class App {}`,
      `start(App);`,
      SHOP,
    );
    expect(Object.fromEntries(run.events('left-out').map(({ bean, reason }) => [bean, reason]))).toMatchObject({
      orderDao: 'OrderDao is excluded from the scan by the filter for @Repository.',
      page: 'Page is in the package shop.web, outside what is scanned: shop.orders.',
    });
    expect(run.events('left-out').map(({ bean }) => bean)).not.toContain('orderService');
  });
});

describe('a composed annotation', () => {
  it('overrides attributes with AliasFor, and names its bean by its value', async () => {
    const { lines } = await runMain(
      `const Worker = annotation<{ id?: string; life?: string }>('demo.Worker', Service, Scope('prototype'),
        AliasFor({ on: 'id', annotation: Component, attribute: 'value' }), AliasFor({ on: 'life', annotation: Scope, attribute: 'scopeName' }));
      const Tagged = annotation<{ value: string }>('demo.Tagged', Component);
      @Worker({ id: 'ann', life: 'singleton' }) class A {} @Worker class B {} @Tagged('cy') class C {}`,
      `const context = start(A, B, C); names(context); console.log(context.isSingleton('ann'), context.isSingleton('b'));`,
    );
    expect(lines).toEqual(['ann b cy', 'true false']);
  });

  it('fails when two attributes that mean the same disagree', async () => {
    const { lines } = await runMain(
      `@Scope({ value: 'prototype', scopeName: 'singleton' }) class A {}`,
      `fails(() => start(A));`,
    );
    expect(lines).toEqual(['AnnotationConfigurationException']);
  });

  it('gives @RequestScope a class proxy unless it says otherwise', async () => {
    const { lines } = await runMain(
      `@RequestScope class A {} @RequestScope({ proxyMode: ScopedProxyMode.NO }) class B {}`,
      `const context = start(A, B); names(context); console.log(context.getBeanDefinition('b').getScope());`,
    );
    expect(lines).toEqual(['scopedTarget.a a b', 'request']);
  });
});
