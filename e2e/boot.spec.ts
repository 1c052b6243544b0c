import { SHOP } from '../core/boot/fixtures/shop.ts';
import { expect, expectAccessible, openExample, openFiles, pane, test } from './support/index.ts';

test('says where a property comes from, and leads to its line and its reader', async ({ page }) => {
  await openFiles(page, SHOP);
  await page.getByRole('tab', { name: 'Properties' }).click();
  const keys = page.getByRole('listbox', { name: 'Properties' }).getByRole('option');
  const details = page.getByRole('article', { name: 'Property' });

  await page.getByRole('searchbox', { name: 'Search properties' }).fill('MAIL_HOST');
  await expect(keys).toHaveText([/mail\.host = localhost.*overrides 1/]);
  await expect(details.getByRole('list', { name: 'Sources' }).getByRole('listitem')).toHaveText([
    /wins.*application-dev\.properties:1/,
    /loses.*application\.yml:7.*smtp\.example\.org/,
    /inactive.*the profile prod is not active/,
  ]);
  await expectAccessible(page);
  await details.getByRole('button', { name: 'application.yml:7' }).click();
  await expect(pane(page, 'Code')).toContainText('smtp.example.org');
  await details.getByRole('button', { name: 'mailSettings', exact: true }).click();
  await expect(pane(page, 'Inspector')).toContainText('MailSettings');

  await page.getByRole('searchbox', { name: 'Search properties' }).fill('');
  await page.getByRole('button', { name: '2 not read' }).click();
  await expect(keys).toHaveText([/mail\.timeout/, /shop\.greeting/]);
  await keys.last().click();
  await expect(details).toContainText('shop.greting is asked for');
});

test('says why each condition matched or did not, and leads to its line', async ({ page }) => {
  await openFiles(page, SHOP);
  await page.getByRole('tab', { name: 'Conditions' }).click();
  const rows = page.getByRole('listbox', { name: 'Conditions' }).getByRole('option');
  await expect(rows.first()).toHaveText(/left out.*GiftWrapper.*shop\.gifts is false, not true.*app\.ts:22/);
  await expectAccessible(page);

  await page.getByRole('searchbox', { name: 'Search conditions' }).fill('greeter');
  await page.getByRole('button', { name: /^\d+ left out$/ }).click();
  await expect(rows).toHaveText([/greeter\(\).*the context already has ownGreeter/]);
  await rows.first().click();
  await expect(pane(page, 'Code')).toContainText("return new Greeter('Hi')");
});

test('offers neither view for a run that has nothing to show in them', async ({ page }) => {
  await openExample(page);
  await expect(page.getByRole('tab', { name: 'Problems' })).toBeVisible();
  await expect(page.getByRole('tab', { name: /Properties|Conditions/ })).toHaveCount(0);
});
