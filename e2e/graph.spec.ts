import type { Locator, Page } from '@playwright/test';
import { arrow, bean, CYCLE, FAILED, graph, part, parts, ref, THREE_ASPECTS, viewMenu } from './support/graph.ts';
import {
  beansXml,
  button,
  expect,
  expectAccessible,
  openExample,
  openFiles,
  pane,
  replaceText,
  test,
} from './support/index.ts';

const click = (page: Page, name: string) => button(page, name).click();
const beans = (page: Page) => graph(page).locator('[data-bean]');
const inspected = (page: Page) => pane(page, 'Inspector').getByRole('heading', { level: 2 });

/** Steps on until the thing is on the screen. */
async function stepUntil(page: Page, wanted: Locator): Promise<void> {
  for (let steps = 0; steps < 80 && (await wanted.count()) === 0; steps++) await click(page, 'Step forward');
  await expect(wanted).toBeAttached();
}

test('the example shows each bean with its class, scope, state and proxy, and labels its edges', async ({ page }) => {
  await openExample(page);
  await expect(beans(page)).toHaveCount(6);
  await expect(bean(page, 'barista')).toHaveAccessibleName('barista, HouseBarista, ready, singleton, interface proxy');
  await expect(bean(page, 'cup')).toHaveAccessibleName('cup, Cup, not created, prototype, 0 instances');
  await expect(arrow(page, 'cafe', 'barista')).toHaveText(/property.*barista/);
  await expect(arrow(page, 'barista', 'grinder')).toHaveText(/constructor/);
  await expect(arrow(page, 'barista', 'cup')).toHaveText(/lookup.*takeCup/);
  await expect(arrow(page, 'cashier', 'barista')).toHaveText(/advises/);
});

test('stepping changes states and lights the bean at work, and moves nothing', async ({ page }) => {
  await openExample(page);
  const place = await bean(page, 'grinder').boundingBox();
  await click(page, 'First step');
  await expect(bean(page, 'grinder')).toHaveAttribute('data-status', 'unread');
  await stepUntil(page, bean(page, 'grinder').and(page.locator('[data-status=constructing]')));
  await expect(bean(page, 'grinder')).toHaveAttribute('data-activity', 'current');
  await expect(bean(page, 'cafe')).toHaveAttribute('data-activity', 'waiting');
  await expect(arrow(page, 'barista', 'grinder')).toHaveAttribute('data-flow', 'forward');
  await expect(arrow(page, 'barista', 'grinder').locator('circle')).toBeAttached();
  await expect(bean(page, 'barista')).toContainText('no proxy yet');
  expect(await bean(page, 'grinder').boundingBox()).toEqual(place);

  await page.emulateMedia({ reducedMotion: 'reduce' });
  await expect(arrow(page, 'barista', 'grinder').locator('circle')).toHaveCount(0);
});

test('a call is followed through the proxy and three aspects to the target', async ({ page }) => {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await openFiles(page, THREE_ASPECTS);
  await page.getByRole('tab', { name: 'Calls' }).click();
  await page.getByLabel('Type a call').fill('shop.buy();');
  await click(page, 'Run');
  const current = (name: string, caption: string) =>
    bean(page, name).and(page.locator('[data-activity=current]')).filter({ hasText: caption });
  await expect(arrow(page, 'shop', 'seller')).toBeAttached();
  await expect(pane(page, 'Trace')).toContainText('record');
  await click(page, 'First step');
  await stepUntil(page, current('security', 'before: check'));
  await expect(arrow(page, 'security', 'seller')).toHaveAttribute('data-flow', 'back');
  await stepUntil(page, current('timing', 'around: time'));
  await stepUntil(page, current('stock', 'take()'));
  await expect(arrow(page, 'shop', 'seller')).toHaveAttribute('data-flow', 'held');
  await stepUntil(page, current('audit', 'after-returning: record'));
});

test('a failed boot shows the path to the missing bean, and badges the bean at fault', async ({ page }) => {
  await openFiles(page, FAILED);
  await expect(bean(page, 'dataSorce')).toContainText('missing');
  await expect(bean(page, 'repository').locator('[data-problem=error]')).toBeVisible();
  await expect(graph(page).locator('[data-condition=broken]')).toHaveCount(3);
  await expect(arrow(page, 'shop', 'clock')).not.toHaveAttribute('data-condition', 'broken');
});

test('a cycle and its early reference are named on their edges', async ({ page }) => {
  await openFiles(page, CYCLE);
  await expect(arrow(page, 'orders', 'billing')).toContainText('cycle');
  await expect(arrow(page, 'billing', 'orders')).toContainText('early');
  await click(page, 'First step');
  await stepUntil(page, bean(page, 'orders').getByText('early reference'));
});

test('each unusual bean says what it is, and the infrastructure comes when asked for', async ({ page }) => {
  await openFiles(
    page,
    parts(
      part('template', '', 'abstract="true"'),
      part('sleeper', '', 'lazy-init="true"'),
      part('owner', '<property name="left"><bean class="shop.Part"/></property>'),
      '<bean id="pool" class="org.example.Pool"/>',
      `<beans profile="prod">${part('metrics')}</beans>`,
    ),
  );
  await expect(beans(page)).toContainText([
    /abstract/,
    /not created.*lazy/,
    /owner/,
    /inner bean/,
    /stand-in/,
    /left out.*profile/,
  ]);
  await viewMenu(page, /infrastructure/);
  await expect(bean(page, 'environment')).toBeAttached();
});

test('a parent and a child context each have a frame, and an edge crosses between them', async ({ page }) => {
  await openFiles(page, {
    ...parts(part('repository')),
    'child.xml': beansXml(part('controller', ref('left', 'repository'))),
    'shop/main.ts': `import { ClassPathXmlApplicationContext as Context } from 'beanscope';
      export function main(): void { new Context(['child.xml'], new Context('beans.xml')); }`,
  });
  await expect(graph(page).locator('[data-frame]')).toContainText([/Context 1: beans.xml/, /child of context 1/]);
  await expect(arrow(page, 'controller', 'repository')).toBeAttached();
});

test('an edit is marked, and the other beans stay where they were', async ({ page }) => {
  const kept = [part('a', ref('left', 'b')), part('b'), part('c', ref('left', 'b'))];
  await openFiles(page, parts(...kept, part('old'), part('d')));
  const placeOfB = () =>
    bean(page, 'b')
      .locator('..')
      .evaluate((node) => `${node.style.left} ${node.style.top}`);
  const place = await placeOfB();
  await replaceText(page, beansXml([...kept, part('d', ref('left', 'fresh')), part('fresh')].join('\n')));
  await expect(bean(page, 'fresh')).toContainText('added');
  await expect(bean(page, 'd')).toContainText('rewired');
  await expect(graph(page)).toContainText('removed old');
  expect(await placeOfB()).toBe(place);
  await click(page, 'Clear the marks');
  await expect(bean(page, 'fresh')).not.toContainText('added');
});

test('a search selects a bean, and a focus keeps only its neighbours', async ({ page }) => {
  await openExample(page);
  await page.getByRole('combobox', { name: 'Find a bean' }).fill('TIL');
  await expect(bean(page, 'till')).toHaveAttribute('data-search', 'found');
  await page.keyboard.press('Enter');
  await expect(inspected(page)).toHaveText('till');
  await click(page, 'Show only the neighbours of the selected bean');
  await expect(beans(page)).toHaveCount(2);
  await click(page, 'Widen');
  await expect(beans(page)).toHaveCount(3);
  await click(page, 'Show every bean');
  await expect(beans(page)).toHaveCount(6);
});

test('groups by file and by package open and close', async ({ page }) => {
  const more = beansXml(`${part('b')}<bean id="pool" class="org.example.Pool"/>`);
  await openFiles(page, { ...parts(part('a', ref('left', 'b'))), 'more.xml': more });
  await viewMenu(page, 'By file');
  await expect(beans(page)).toHaveCount(0);
  await page.getByRole('button', { name: /^Open more.xml, 2 beans/ }).click();
  await expect(beans(page)).toHaveCount(2);
  await click(page, 'Close more.xml');
  await expect(beans(page)).toHaveCount(0);
  await viewMenu(page, 'By package');
  await expect(graph(page).locator('[data-group]')).toContainText(['shop', 'org.example']);
});

test('1,000 beans are all drawn, and a selected one gets its arrows', async ({ page }) => {
  const all = Array.from({ length: 1000 }, (_, at) =>
    part(`b${at}`, ref('left', `b${at >> 1}`) + ref('right', `b${at >> 2}`)),
  );
  await openFiles(page, parts(...all));
  await expect(beans(page)).toHaveCount(1000);
  await page.getByRole('combobox', { name: 'Find a bean' }).fill('b700');
  await page.keyboard.press('Enter');
  await expect(bean(page, 'b700')).toContainText('ready');
  await expect(arrow(page, 'b700', 'b350')).toHaveAttribute('data-emphasis', 'near');
});

test('5,000 beans come in groups, and a search still leads to any of them', async ({ page }) => {
  const all = Array.from({ length: 5000 }, (_, at) => part(`b${at}`, at > 0 ? ref('left', `b${at >> 1}`) : ''));
  await openFiles(page, parts(...all));
  await expect(graph(page).locator('[data-group]')).toHaveCount(25);
  await page.getByRole('combobox', { name: 'Find a bean' }).fill('b2222');
  await page.keyboard.press('Enter');
  await expect(beans(page)).toHaveCount(4);
  await expect(bean(page, 'b2222')).toBeInViewport();
});

test('the minimap comes when a part of the graph is out of sight', async ({ page }) => {
  await openExample(page);
  const minimap = graph(page).getByRole('img', { name: 'Minimap' });
  await expect(beans(page)).toHaveCount(6);
  await expect(minimap).toBeHidden();
  await click(page, 'Zoom in');
  await expect(minimap).toBeVisible();
  await click(page, 'Fit the graph');
  await expect(minimap).toBeHidden();
});

test('the keyboard reaches beans and edges, and after a click the arrows still step', async ({ page }) => {
  await openFiles(page, parts(part('a', ref('left', 'b')), part('b', ref('left', 'c')), part('c')));
  await expect(beans(page)).toHaveCount(3);
  await page.getByRole('button', { name: 'Fit the graph' }).focus();
  await page.keyboard.press('Tab');
  await page.keyboard.press('ArrowDown');
  await expect(inspected(page)).toHaveText('a');
  await page.keyboard.press('e');
  await expect(inspected(page)).toHaveText('a → b');
  await page.keyboard.press('ArrowDown');
  await expect(inspected(page)).toHaveText('b');
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Enter');
  await expect(beans(page)).toHaveCount(2);
  await page.keyboard.press('Escape');
  await expect(beans(page)).toHaveCount(3);

  await bean(page, 'a').click();
  const sentence = await page.getByLabel('This step', { exact: true }).textContent();
  await page.keyboard.press('ArrowLeft');
  await expect(page.getByLabel('This step', { exact: true })).not.toHaveText(sentence!);
  await expect(inspected(page)).toHaveText('a');
});

test('a bean’s name stays text', async ({ page }) => {
  await openFiles(page, parts(part('&lt;img/src=x&gt;', ref('left', '__proto__')), part('__proto__')));
  await expect(beans(page)).toContainText(['<img/src=x>', '__proto__']);
  await expect(graph(page).locator('img')).toHaveCount(0);
});

for (const colorScheme of ['light', 'dark'] as const) {
  test(`axe finds nothing serious in the graph or its legend, in the ${colorScheme} theme`, async ({ page }) => {
    await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
    await openFiles(page, FAILED);
    await bean(page, 'repository').click();
    await expectAccessible(page);
    await click(page, 'First step');
    await click(page, 'Legend');
    await expect(page.getByRole('dialog', { name: 'Legend' })).toContainText('depends-on');
    await expectAccessible(page);
  });
}
