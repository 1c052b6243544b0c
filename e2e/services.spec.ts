import type { Page } from '@playwright/test';
import { SERVICES } from '../core/explain/timeline/fixtures/services.ts';
import { button, expect, expectAccessible, openFiles, test } from './support/index.ts';

const diagram = (page: Page) => page.getByRole('figure', { name: 'Sequence diagram' });
const line = (page: Page, name: string | RegExp) => diagram(page).getByRole('option', { name });
const calls = (page: Page) => page.getByRole('listbox', { name: 'Calls so far' }).getByRole('option');

test.beforeEach(async ({ page }) => {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await openFiles(page, SERVICES);
  await page.getByRole('tab', { name: 'Calls' }).click();
});

async function run(page: Page, ...codes: string[]) {
  const prompt = page.getByRole('combobox', { name: 'Type a call' });
  for (const code of codes) {
    const count = await calls(page).count();
    await prompt.fill(code);
    await prompt.press('Enter');
    await expect(calls(page)).toHaveCount(count + 1);
  }
}

test('an @Async call goes to another thread, and its transaction does not', async ({ page }) => {
  await run(page, `orders.place('Ada')`);
  await expect(line(page, /handed to SimpleAsyncTaskExecutor.*no TaskExecutor bean/)).toHaveCount(1);
  await expect(line(page, /hands off to SimpleAsyncTaskExecutor-1/)).toHaveCount(1);
  await expect(line(page, /transaction of Orders.place does not follow/)).toHaveCount(1);
  await expectAccessible(page);
});

test('a cache hit shows its key and the target that never ran, and the inspector follows the step', async ({
  page,
}) => {
  await run(page, `prices.of('tea')`, `prices.of('scone')`, `prices.of('tea')`);
  await expect(line(page, /Cache hit: prices has 3 under the key "tea"/)).toHaveCount(1);
  await expect(line(page, /never runs/)).toHaveCount(1);
  await diagram(page).getByRole('button', { name: 'prices Prices' }).click();
  const cache = page.getByRole('group', { name: 'Cache prices' });
  await expect(cache.getByRole('listitem')).toHaveText([/"tea" → 3/, /"scone" → 5/]);
  await expectAccessible(page);
  await calls(page).first().click();
  await expect(cache.getByRole('listitem')).toHaveText([/"tea" → 3/]);
});

test('each attempt of a retry is drawn, with its pause', async ({ page }) => {
  await run(page, 'gateway.pay()');
  await expect(line(page, /Attempt/)).toHaveText([/1 of 4/, /2 of 4, 1 s later/, /3 of 4, 2 s later/]);
  await expect(calls(page).last()).toContainText('got "paid"');
});

test('a scheduled task runs only as the clock is advanced', async ({ page }) => {
  const clock = page.getByRole('group', { name: 'Clock' });
  await button(page, '+1 s').click();
  await expect(clock).toContainText('is at 1 s');
  await expect(line(page, /Ding/)).toHaveCount(0);
  await button(page, 'Next task').click();
  await expect(clock).toContainText('is at 5 s');
  await button(page, '+10 s').click();
  await expect(line(page, /is due/)).toHaveText([/At 10 s/, /At 15 s/]);
  await expectAccessible(page);
});
