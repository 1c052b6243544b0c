import type { Page } from '@playwright/test';
import { chain, FAILING } from '../core/explain/timeline/fixtures/workspaces.ts';
import {
  beansXml,
  button,
  expect,
  expectAccessible,
  focusEditor,
  openExample,
  openFiles,
  pane,
  sentence,
  test,
} from './support/index.ts';

const slider = (page: Page) => page.getByRole('slider', { name: 'Step' });
const rows = (page: Page) => page.getByRole('tree', { name: 'Steps' }).getByRole('treeitem');
const currentRow = (page: Page) => page.getByRole('treeitem', { selected: true });

test('steps both ways, by button and by key, and the list follows', async ({ page }) => {
  await openExample(page);
  await expect(sentence(page)).toContainText('The boot is complete');
  await button(page, 'First step').click();
  await expect(sentence(page)).toContainText('The boot begins');
  await button(page, 'Step forward').click();
  await page.keyboard.press('ArrowRight');
  await page.keyboard.press('ArrowRight');
  await button(page, 'Step back').click();
  await expect(slider(page)).toHaveValue('3');
  await expect(currentRow(page)).toContainText((await sentence(page).textContent())!);
  await page.keyboard.press('End');
  await expect(currentRow(page)).toContainText('The boot is complete');
  await expect(currentRow(page)).toBeInViewport();
});

test('leaves the keys alone while the user types', async ({ page }) => {
  await openExample(page);
  const last = await slider(page).inputValue();
  await focusEditor(page);
  for (const key of ['ArrowLeft', 'Home']) await page.keyboard.press(key);
  await page.getByRole('tab', { name: 'Calls' }).click();
  await page.getByRole('combobox', { name: 'Type a call' }).pressSequentially('1 + 1');
  await page.keyboard.press('ArrowLeft');
  await expect(slider(page)).toHaveValue(last);
  await expect(button(page, 'Speed: 1×')).toBeVisible();
});

test('plays from the start, pauses, and at a higher speed plays to the end', async ({ page }) => {
  await openExample(page);
  await page.keyboard.press('Space');
  await expect(sentence(page)).not.toContainText(/The boot (begins|is complete)/);
  await button(page, 'Pause').click();
  await button(page, 'Speed: 1×').click();
  await page.getByRole('menuitemcheckbox', { name: '4×', exact: true }).click();
  await expect(page.getByRole('menu')).toBeHidden();
  await page.keyboard.press('+');
  await expect(button(page, 'Speed: 16×')).toBeVisible();
  await button(page, 'Play').click();
  await expect(sentence(page)).toContainText('The boot is complete', { timeout: 30_000 });
  await expect(button(page, 'Play')).toBeVisible();
});

test('filters by bean and by phase, and a bean in the sentence selects it', async ({ page }) => {
  await openExample(page);
  const byBean = page.getByRole('combobox', { name: 'Filter by bean' });
  await byBean.focus();
  await byBean.selectOption({ label: 'grinder' });
  await page.getByRole('combobox', { name: 'Filter by phase' }).selectOption({ label: 'Injection' });
  await expect(rows(page)).toHaveText([/grinder gets 18 for its property grams/, /barista gets grinder/]);
  await rows(page).last().click();
  await sentence(page).getByRole('button', { name: 'grinder' }).click();
  await expect(pane(page, 'Inspector')).toContainText('warmUp');
  await page.getByRole('combobox', { name: 'Filter by phase' }).selectOption({ label: 'Events' });
  await button(page, 'Show every step').click();
  await expect(byBean).toHaveValue('');
});

test('folds a bean, by mouse and by key, and includes the infrastructure when asked', async ({ page }) => {
  await openExample(page);
  await button(page, 'Fold each file, bean and call').click();
  const cafe = rows(page).filter({ hasText: 'cafe is created' });
  await page.getByRole('tree').focus();
  await expect(async () => {
    await page.keyboard.press('ArrowUp');
    await expect(currentRow(page)).toContainText('cafe is created', { timeout: 200 });
  }).toPass({ intervals: [0] });
  await expect(cafe).toHaveAttribute('aria-expanded', 'false');
  await page.keyboard.press('Enter');
  await expect(rows(page).filter({ hasText: 'cafe is constructed' })).toBeVisible();
  await cafe.getByTitle('Fold').click();
  await expect(rows(page).filter({ hasText: 'cafe is constructed' })).toBeHidden();

  const count = Number(await slider(page).getAttribute('max'));
  await page
    .getByRole('button', { name: /Spring’s infrastructure beans/ })
    .last()
    .click();
  await expect.poll(async () => Number(await slider(page).getAttribute('max'))).toBeGreaterThan(count);
});

test('Close plays the destruction', async ({ page }) => {
  await openExample(page);
  await button(page, 'Close').click();
  await expect(button(page, 'Pause')).toBeVisible();
  await expect(sentence(page)).toContainText('The context is closed', { timeout: 30_000 });
  await expect(rows(page).filter({ hasText: 'clean() is called on grinder' })).toHaveCount(1);
});

test('a failed boot opens at the failure, shows the path, and plays up to it', async ({ page }) => {
  await openFiles(page, FAILING);
  await expect(sentence(page)).toContainText('room cannot be created');
  const path = page.getByRole('group', { name: 'The failure' }).getByRole('list').getByRole('button');
  await expect(path).toHaveText(['house', 'hall', 'room']);
  await path.nth(1).click();
  await expect(sentence(page)).toContainText('hall is created first, because house needs it');
  await button(page, 'Play').click();
  await expect(sentence(page)).toContainText('room cannot be created', { timeout: 15_000 });
  await expect(button(page, 'Play')).toBeVisible();
});

test('a chain that is 2,000 deep stays readable', async ({ page }) => {
  await openFiles(page, chain(2000));
  await slider(page).fill('5500');
  await expect(currentRow(page)).toContainText(/depth 1,\d{3}/);
  await expect(
    currentRow(page)
      .getByText(/^b\d+$/)
      .first(),
  ).toBeInViewport({ ratio: 1 });
  expect(await rows(page).count()).toBeLessThan(40);
});

test('ties output to its step, and keeps it as text', async ({ page }) => {
  await openFiles(page, {
    'beans.xml': beansXml('<bean id="a" class="A" init-method="one"/><bean id="b" class="A" init-method="two"/>'),
    'a.ts': `class A { one() { console.log('<img src=x><b>one</b>'); } two() { console.error('two\\nthree'); } }`,
  });
  await page.getByRole('tab', { name: 'Console' }).click();
  const lines = page.getByRole('listbox', { name: 'Output' }).getByRole('option');
  await expect(lines).toHaveText([/<img src=x><b>one<\/b>one\(\) of a/, /errortwo/, 'three']);
  const colour = (row: number) =>
    lines
      .nth(row)
      .locator('samp')
      .evaluate((text) => getComputedStyle(text).color);
  expect(await colour(1)).toBe(await colour(0));
  await lines.first().click();
  await expect(sentence(page)).toContainText('prints “<img src=x><b>one</b>”');
  expect(await colour(1)).not.toBe(await colour(0));
});

test('says when there was more output than is kept', async ({ page }) => {
  await openFiles(page, {
    'a.ts': `export function main() { for (let i = 0; i < 30000; i++) console.log('x'.repeat(49)); }`,
  });
  await page.getByRole('tab', { name: 'Console' }).click();
  await expect(pane(page, 'Trace')).toContainText('only its first 1,000,000 characters of output are kept');
  expect(await page.getByRole('listbox', { name: 'Output' }).getByRole('option').count()).toBeLessThan(40);
});

for (const colorScheme of ['light', 'dark'] as const) {
  test(`the steps and the console are accessible in the ${colorScheme} theme`, async ({ page }) => {
    await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
    await openFiles(page, FAILING);
    await expect(currentRow(page)).toBeVisible();
    await expectAccessible(page);
    await page.getByRole('tab', { name: 'Console' }).click();
    await expectAccessible(page);
  });
}
