import { codeLine, expectDecorated, fileTab } from './support/editor.ts';
import {
  beanNode,
  beansXml,
  expect,
  expectAccessible,
  focusEditor,
  openExample,
  openFiles,
  pane,
  replaceText,
  runNotice,
  runStatus,
  showTab,
  test,
} from './support/index.ts';

const TWO = beansXml('<bean id="lamp" class="x.Lamp"/>\n<bean id="bulb" class="x.Bulb"/>');

test('the first screen is a booted example, and one click shows advice firing', async ({ page }) => {
  await openExample(page);
  await expect(runStatus(page)).toHaveText('Running');
  for (const name of ['cafe', 'barista', 'grinder', 'cup', 'cashier', 'till'])
    await expect(beanNode(page, name)).toBeVisible();
  await expect(page.getByRole('tabpanel', { name: 'Lifecycle' })).toContainText('cashier is ready');
  await expect(page.getByRole('tab', { name: 'Problems' })).toHaveText('Problems');
  await expect(codeLine(page, 'id="cafe"')).toBeVisible();
  await expect(fileTab(page, 'cashier.ts')).toBeVisible();

  await page.getByRole('button', { name: "Call barista.brew('latte')" }).click();
  await expect(page.getByRole('tabpanel', { name: 'Calls' })).toContainText('takeOrder');
  await expect(await showTab(page, 'Console')).toContainText(/One latte, coming up.*Grinding 18 g.*The till holds 4/s);
});

test('with reduced motion, the suggested call and Close are not played', async ({ page }) => {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await openExample(page);
  const slider = page.getByRole('slider', { name: 'Step' });
  for (const name of ["Call barista.brew('latte')", 'Close']) {
    const lastBefore = await slider.getAttribute('max');
    await page.getByRole('button', { name, exact: true }).click();
    await expect(slider).not.toHaveAttribute('max', lastBefore!);
    expect(await slider.inputValue()).toBe(await slider.getAttribute('max'));
  }
});

test('Close destroys the beans, and Boot starts again', async ({ page }) => {
  await openExample(page);
  await page.getByRole('button', { name: 'Close', exact: true }).click();
  await expect(runStatus(page)).toHaveText('Closed');
  const output = await showTab(page, 'Console');
  await expect(output).toContainText('The grinder is clean');
  await page.getByRole('button', { name: 'Boot', exact: true }).click();
  await expect(runStatus(page)).toHaveText('Running');
  await expect(output).not.toContainText('The grinder is clean');
});

test('an edit boots again, and the graph follows', async ({ page }) => {
  await openFiles(page, { 'beans.xml': TWO });
  await replaceText(page, TWO.replace('bulb', 'switch'));
  await expect(beanNode(page, 'switch')).toBeVisible();
});

test('with boot on edit off, an edit waits for Ctrl+Enter', async ({ page }) => {
  await openFiles(page, { 'beans.xml': TWO });
  await page.getByRole('button', { name: 'Settings' }).click();
  await page.getByRole('switch', { name: 'Boot on edit' }).click();
  await page.keyboard.press('Escape');
  await replaceText(page, TWO.replace('bulb', 'switch'));
  await page.waitForTimeout(1500);
  await expect(runStatus(page)).toHaveText('Edited since boot');
  await expect(beanNode(page, 'switch')).toHaveCount(0);
  await page.keyboard.press('ControlOrMeta+Enter');
  await expect(beanNode(page, 'switch')).toBeVisible();
});

test('broken XML gets a marker and a message, and the last good graph stays', async ({ page }) => {
  await openFiles(page, { 'beans.xml': TWO });
  await replaceText(page, TWO.replace('id="bulb"', 'id=bulb'));
  await expect(runNotice(page)).toContainText('last graph that worked');
  await expect(runNotice(page).getByRole('button', { name: 'beans.xml:3' })).toBeVisible();
  await expectDecorated(page, '.squiggly-error', ['id=bulb']);
  await expect(beanNode(page, 'bulb')).toBeVisible();
  await page.keyboard.press('ControlOrMeta+Z');
  await expect(runNotice(page)).toHaveCount(0);
  await expectDecorated(page, '.squiggly-error', []);
});

test('broken TypeScript does the same', async ({ page }) => {
  await openFiles(page, { 'beans.xml': TWO, 'x/lamp.ts': 'export class Lamp {}' });
  await fileTab(page, 'lamp.ts').click();
  await replaceText(page, 'export class Lamp {\n  on = ;\n}');
  await expect(runNotice(page)).toContainText('last graph that worked');
  await expectDecorated(page, '.squiggly-error', ['on = ;']);
  await expect(beanNode(page, 'lamp')).toBeVisible();
});

test('profiles, system properties, strictness and the kind of container reach the boot', async ({ page }) => {
  await openFiles(page, {
    'beans.xml': beansXml(`<bean id="a" class="A" p:other-ref="b" p:word="#{systemProperties['word'] ?: 'none'}"/>
      <bean id="b" class="B" p:other-ref="a"/>
      <beans profile="night"><bean id="moon" class="B"/></beans>`),
    'beans.ts': `export class A { other?: B; setWord(word: string): void { console.log('word: ' + word); } }
      export class B { other?: A; }`,
  });
  const output = await showTab(page, 'Console');
  await expect(output).toContainText('word: none');
  await page.getByRole('button', { name: 'Settings' }).click();
  await page.getByRole('dialog').getByRole('button', { name: 'night' }).click();
  await page.getByLabel('System properties').fill('word=hello');
  await expect(output).toContainText('word: hello');
  await expect(beanNode(page, 'moon')).toBeVisible();
  await page.getByRole('switch', { name: 'stricter defaults' }).click();
  await expect(runStatus(page)).toHaveText('Failed');
  await page.getByRole('combobox', { name: 'Container' }).selectOption('BeanFactory');
  await expect(runStatus(page)).toHaveText('Running');
  await expect(output).not.toContainText('word:');
});

test('it works where storage is blocked', async ({ page }) => {
  await page.addInitScript(() => {
    const blocked = {
      get: () => {
        throw new DOMException('Blocked', 'SecurityError');
      },
    };
    if (window === top) Object.defineProperties(window, { localStorage: blocked, sessionStorage: blocked });
  });
  await openExample(page);
  await focusEditor(page);
  await page.getByRole('button', { name: 'Use the dark theme' }).click();
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');
  await expect(beanNode(page, 'barista')).toBeVisible();
});

test('panes are resized by keyboard, and keep their size and the theme over a reload', async ({ page }) => {
  await openExample(page);
  const width = async () => Math.round((await pane(page, 'Code').boundingBox())!.width);
  const before = await width();
  await page.getByRole('separator', { name: 'Resize the code' }).press('ArrowRight');
  await expect.poll(width).toBeGreaterThan(before);
  const after = await width();
  await page.getByRole('button', { name: 'Use the dark theme' }).click();
  await openExample(page);
  await expect.poll(width).toBe(after);
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');
});

test('on a phone the panes are tabs', async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await openExample(page);
  await expect(beanNode(page, 'barista')).toBeVisible();
  await page.getByRole('tab', { name: 'Code' }).click();
  await expect(codeLine(page, 'id="cafe"')).toBeVisible();
  await page.getByRole('tab', { name: 'Trace' }).click();
  await expect(page.getByRole('tabpanel', { name: 'Lifecycle' })).toBeVisible();
  expect(await page.getByRole('banner').evaluate((header) => header.scrollWidth)).toBeLessThanOrEqual(390);
  await expectAccessible(page);
});

for (const colorScheme of ['light', 'dark'] as const) {
  test(`axe finds nothing serious in the ${colorScheme} theme`, async ({ page }) => {
    await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
    await openExample(page);
    await focusEditor(page);
    await expectAccessible(page);
    await page.getByRole('button', { name: 'Files', exact: true }).click();
    await replaceText(page, '<beans><bean');
    await expect(runNotice(page)).toBeVisible();
    await page.getByRole('button', { name: 'Settings' }).click();
    await expectAccessible(page);
    await page.keyboard.press('Escape');
    await page.getByRole('button', { name: 'New file', exact: true }).click();
    await expectAccessible(page);
  });
}
