import AxeBuilder from '@axe-core/playwright';
import { beansXml, button, expect, openExample, openFiles, pane, test } from './support/index.ts';

test('a problem leads to its row in the manual, which can be searched', async ({ page }) => {
  await openFiles(page, { 'beans.xml': beansXml('<bean id="a" class="x.A" p:b-ref="b"/>') });
  await page.getByRole('tab', { name: 'Problems' }).click();
  await page.getByRole('article', { name: 'Problem' }).getByRole('button', { name: 'missing-bean' }).click();
  const help = page.getByRole('dialog', { name: 'Help' });
  const place = help.locator('[aria-current="location"]');
  await expect(place).toContainText('No bean has the');
  await expect(place).toBeInViewport();
  expect((await new AxeBuilder({ page }).include('[role="dialog"]').analyze()).violations).toEqual([]);

  await help.getByRole('searchbox').fill('<b>no such words');
  await expect(help.getByRole('status')).toContainText('no passage');
  await help.getByRole('searchbox').fill('starting NEW');
  await help.getByRole('button', { name: 'Starting something new' }).first().click();
  await expect(place).toHaveText('Starting something new');
  await help.getByRole('link', { name: 'export it to Maven' }).click();
  await expect(help.getByRole('heading', { name: 'Export to Maven' })).toBeVisible();
  await page.keyboard.press('Escape');
  await button(page, 'Help').click();
  await expect(help.getByRole('heading', { name: 'Getting started' })).toBeVisible();
});

test('the stepper is one Tab away, and the order of the beans follows it', async ({ page }) => {
  await openExample(page);
  await expect(pane(page, 'Inspector')).toContainText('5 cashier');
  await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  await expect(button(page, 'Play')).toBeFocused();
  await page.keyboard.press('Home');
  await expect(pane(page, 'Inspector')).toContainText('None yet');
  await expect(pane(page, 'Inspector')).not.toContainText('5 cashier');
});
