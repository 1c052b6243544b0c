import type { Page } from '@playwright/test';
import { arrow, bean, CYCLE, graph, part, parts, ref, THREE_ASPECTS } from './support/graph.ts';
import { beansXml, expect, expectAccessible, openExample, openFiles, pane, test } from './support/index.ts';

const inspector = (page: Page) => pane(page, 'Inspector');
const section = (page: Page, name: string) => inspector(page).getByRole('group', { name, exact: true });

async function typePointcut(page: Page, expression: string): Promise<void> {
  await page.getByRole('tab', { name: 'Pointcut' }).click();
  await page.getByLabel('Try a pointcut').fill(expression);
}

test('with nothing selected it sums up the run, and leads to a bean', async ({ page }) => {
  await openExample(page);
  await expect(inspector(page).getByRole('heading', { level: 2 })).toHaveText('6 beans');
  await section(page, 'Behind a proxy').getByRole('button', { name: 'barista' }).click();
  await expect(bean(page, 'barista')).toHaveAttribute('aria-pressed', 'true');
});

test('it says who made a bean be created, and its values and callbacks follow the step', async ({ page }) => {
  await openExample(page);
  await bean(page, 'grinder').click();
  await expect(section(page, 'Why')).toContainText(/because barista needs it.*because cafe needs it.*at start-up/);
  await expect(section(page, 'Instance')).toContainText(/grams\s*18/);
  await expect(section(page, 'Lifecycle')).toContainText(/warmUp\(\) has run.*clean\(\) still to come/);
  await section(page, 'Why').getByRole('button', { name: 'Go to this step' }).first().click();
  await expect(bean(page, 'grinder')).toHaveAttribute('data-status', 'constructing');
  await expect(section(page, 'Instance')).toHaveCount(0);
  await expect(section(page, 'Lifecycle')).toContainText('warmUp() still to come');
});

test('an inherited placeholder leads to its parent and to its properties file', async ({ page }) => {
  await openFiles(page, {
    ...parts(
      '<context:property-placeholder location="app.properties"/>',
      part('base', '<property name="name" value="${shop.name}"/>', 'abstract="true"'),
      '<bean id="shop" parent="base"/>',
    ),
    'app.properties': '# The shop\nshop.name=Corner',
  });
  await bean(page, 'shop').click();
  await expect(section(page, 'Definition')).toContainText(/"Corner"\s*inherited from base/);
  await section(page, 'Definition').getByRole('button', { name: 'app.properties:2' }).click();
  await expect(pane(page, 'Code')).toContainText('shop.name=Corner');
});

test('a prototype is got, told from its other instances, and destroyed', async ({ page }) => {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await openFiles(
    page,
    parts(part('cart', '', 'scope="prototype" destroy-method="shut"'), part('shop', ref('left', 'cart'))),
  );
  await bean(page, 'cart').click();
  await expect(section(page, 'Who holds it')).toContainText('shop#1 left');
  await inspector(page).getByRole('button', { name: 'Get the bean' }).click();
  await expect(bean(page, 'cart')).toContainText('×2');
  await expect(section(page, 'Who holds it')).toContainText('No bean');
  await expect(section(page, 'Lifecycle')).toContainText('shut() will not run');
  await inspector(page).getByRole('button', { name: 'Destroy cart#2' }).click();
  await expect(section(page, 'Lifecycle')).toContainText('shut() has run');
  await inspector(page).getByRole('button', { name: '#1', exact: true }).click();
  await expect(section(page, 'Lifecycle')).toContainText('shut() will not run');
});

test('a proxied bean lists its advice and who holds the proxy, and hands a method to the Calls pane', async ({
  page,
}) => {
  await openFiles(page, THREE_ASPECTS);
  await bean(page, 'seller').click();
  await expect(section(page, 'Methods')).toContainText(
    /sell\(String\).*Security.check.*Timing.time.*Audit.record.*price\(\)/,
  );
  await expect(section(page, 'Who holds the proxy')).toContainText('shop#1');
  await expect(section(page, 'Who holds the target')).toContainText('No bean');
  await inspector(page).getByRole('button', { name: 'Call price' }).click();
  await expect(page.getByRole('form', { name: 'Call a method' }).locator('option:checked')).toContainText([
    'seller',
    'price',
  ]);
});

test('an autowired edge shows every candidate and why it lost', async ({ page }) => {
  await openFiles(page, {
    'beans.xml': beansXml('<context:component-scan base-package="shop"/>'),
    'shop/pay.ts': `import { Autowired, Component, Primary } from 'beanscope';
      export interface Payment { pay(): void; }
      @Component @Primary export class Card implements Payment { pay(): void {} }
      @Component export class Cash implements Payment { pay(): void {} }
      @Component export class Checkout { @Autowired payment!: Payment; }`,
  });
  await arrow(page, 'checkout', 'card').getByText('payment').click();
  await expect(section(page, 'Candidates for payment')).toContainText(/card chosen.*primary.*cash lost/i);
});

test('an edge of a cycle tells its path and its early reference', async ({ page }) => {
  await openFiles(page, CYCLE);
  await bean(page, 'billing').click();
  await section(page, 'Needs').getByRole('button').click();
  await expect(section(page, 'Why')).toContainText(/billing → orders → billing.*early reference/);
  await expect(arrow(page, 'billing', 'orders')).toHaveAttribute('data-emphasis', 'selected');
});

test('a pointcut lights up what it matches, with a verdict for each clause', async ({ page }) => {
  await openFiles(page, THREE_ASPECTS);
  await typePointcut(page, 'within(shop.Seller) && execution(* price(');
  await expect(inspector(page).getByRole('alert')).toContainText('column');
  await typePointcut(page, 'within(shop.Seller) && execution(* price())');
  await expect(graph(page).locator('[data-matched]')).toHaveAttribute('data-bean', 'seller');
  await expect(section(page, 'Matches')).toContainText('price()');
  const miss = section(page, 'Does not match').locator('[data-verdict]').filter({ hasText: 'sell(String)' });
  await miss.locator('summary').click();
  await expect(miss.getByRole('img', { name: 'matches' }).locator('..')).toContainText('within(shop.Seller)');
  await expect(miss.getByRole('img', { name: 'no match' }).nth(1).locator('..')).toContainText('execution(* price())');
  await page.getByRole('button', { name: 'Clear the pointcut' }).click();
  await expect(graph(page).locator('[data-matched]')).toHaveCount(0);
});

for (const colorScheme of ['light', 'dark'] as const) {
  test(`axe finds nothing serious in the inspector, in the ${colorScheme} theme`, async ({ page }) => {
    await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
    await openFiles(page, THREE_ASPECTS);
    await typePointcut(page, 'execution(* sell(..))');
    await expect(section(page, 'Matches')).toBeVisible();
    await expectAccessible(page);
    await bean(page, 'seller').click();
    await expectAccessible(page);
    await section(page, 'Advised by').getByRole('button').first().click();
    await expect(section(page, 'Advice')).toContainText('execution(* sell(..))');
    await expectAccessible(page);
  });
}
