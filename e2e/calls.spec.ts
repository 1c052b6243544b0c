import type { Page } from '@playwright/test';
import { ROLLBACK, THREE_ASPECTS } from '../core/explain/timeline/fixtures/workspaces.ts';
import { expect, expectAccessible, openExample, openFiles, sentence, test } from './support/index.ts';

const diagram = (page: Page) => page.getByRole('figure', { name: 'Sequence diagram' });
const prompt = (page: Page) => page.getByRole('combobox', { name: 'Type a call' });
const form = (page: Page) => page.getByRole('form', { name: 'Call a method' });
const calls = (page: Page) => page.getByRole('listbox', { name: 'Calls so far' }).getByRole('option');

/** With less motion a call is shown whole at once, so there is no playing to wait for. */
async function openCalls(page: Page, files: Record<string, string> = THREE_ASPECTS) {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await openFiles(page, files);
  await page.getByRole('tab', { name: 'Calls' }).click();
}

async function run(page: Page, code: string) {
  await prompt(page).fill(code);
  await prompt(page).press('Enter');
  await expect(calls(page).last()).toContainText(code);
}

async function choose(page: Page, item: string) {
  await form(page).getByRole('button', { name: 'More' }).click();
  await page.getByRole('menuitem', { name: item }).click();
}

test('the form offers an advised method, and its call is played on the stepper', async ({ page }) => {
  await openExample(page);
  await page.getByRole('tab', { name: 'Calls' }).click();
  await form(page).getByRole('textbox', { name: 'drink' }).fill('<b>mocha</b>');
  await form(page).getByRole('button', { name: 'Call', exact: true }).click();
  await expect(diagram(page).getByRole('option', { selected: true })).toContainText('execution(* brew(..))', {
    timeout: 15_000,
  });
  await diagram(page)
    .getByRole('option', { name: /One <b>mocha<\/b>, coming up/ })
    .click();
  await expect(sentence(page)).toContainText('prints');
  await expect(page.getByRole('button', { name: 'Play', exact: true })).toBeVisible();
  await page.keyboard.press('ArrowUp');
  await expect(sentence(page)).toContainText('Cashier.takeOrder runs before brew()');
});

test('draws a call through three aspects, all within the width of the pane', async ({ page }) => {
  await openCalls(page);
  await run(page, `seller.sell('fig', 2)`);
  const heads = diagram(page).getByRole('listitem');
  await expect(heads).toHaveText([
    /You/,
    /interface proxy/,
    /Guard/,
    /Discount/,
    /Audit.start/,
    /Audit.done/,
    /RetailSeller/,
  ]);
  await expect(heads.last()).toBeInViewport({ ratio: 1 });
  await expect(diagram(page)).toContainText('proceed("FIG", 2)');
  await expect(diagram(page)).toContainText('changes the result from 20 to 19');
  await expect(page.getByRole('button', { name: 'Play', exact: true })).toBeVisible();

  await run(page, `seller.sell('fig', 20)`);
  await expect(diagram(page)).toContainText('Guard.protect swallows IllegalStateException');
  await run(page, `seller.sellTwice('fig')`);
  await expect(diagram(page)).toContainText('bypasses Guard.protect');
  await run(page, 'seller.restock()');
  await expect(diagram(page)).toContainText('the promise is fulfilled');
});

test('draws a rollback', async ({ page }) => {
  await openCalls(page, ROLLBACK);
  await run(page, `bank.transfer('nobody', 5)`);
  await expect(diagram(page).getByRole('img', { name: 'rollback', exact: true })).toBeVisible();
  await expect(calls(page).last()).toContainText('threw IllegalStateException');
});

test('completes beans and methods, and remembers what was run', async ({ page }) => {
  await openCalls(page);
  await prompt(page).pressSequentially('sel');
  await prompt(page).press('Tab');
  await prompt(page).pressSequentially('getS');
  await prompt(page).press('Enter');
  await prompt(page).pressSequentially('.');
  await page.getByRole('listbox', { name: 'Completions' }).getByRole('option', { name: /total/ }).click();
  await expect(prompt(page)).toHaveValue('seller.getSale().total()');
  await prompt(page).press('Enter');
  await expect(calls(page).last()).toContainText('got 0');
  await prompt(page).pressSequentially('1 + 1');
  await prompt(page).press('ArrowUp');
  await expect(prompt(page)).toHaveValue('seller.getSale().total()');
  await prompt(page).press('ArrowDown');
  await expect(prompt(page)).toHaveValue('1 + 1');
});

test('tells a singleton from a prototype, and destroys a prototype', async ({ page }) => {
  await openCalls(page);
  await choose(page, 'twice, and compare');
  await expect(calls(page).last()).toContainText('got true');
  await form(page).getByRole('combobox', { name: 'Bean' }).selectOption({ label: 'sale · prototype' });
  await choose(page, 'twice, and compare');
  await expect(diagram(page)).toContainText(/sale#1.*sale#2/);
  await choose(page, 'Destroy sale#1');
  await expect(diagram(page)).toContainText(/destroy sale#1.*Cancelled/);
});

test('begins and ends a request, and publishes an event', async ({ page }) => {
  await openCalls(page);
  await form(page).getByRole('combobox', { name: 'Bean' }).selectOption({ label: 'basket · request' });
  await form(page).getByRole('button', { name: 'Get bean' }).click();
  await expect(calls(page).last()).toContainText('threw ScopeNotActiveException');
  await choose(page, 'Begin a request');
  await expect(diagram(page)).toContainText('A request begins');
  await form(page).getByRole('button', { name: 'Get bean' }).click();
  await expect(calls(page).last()).toContainText('got basket#1');
  await choose(page, 'End the request');
  await expect(diagram(page)).toContainText('Cancelled');
  await choose(page, 'Publish an event');
  await page.getByRole('button', { name: 'Publish', exact: true }).click();
  await expect(diagram(page)).toContainText(/onApplicationEvent\(SaleEvent\).*Ding/);
});

test('lists the calls that main made', async ({ page }) => {
  const main = `import type { ApplicationContext } from 'beanscope';
    export function main(context: ApplicationContext) { for (const n of [1, 2]) (context.getBean('seller') as any).sell('fig', n); }`;
  await openCalls(page, { ...THREE_ASPECTS, 'main.ts': main });
  await expect(calls(page)).toHaveText([/"fig", 1.*main\(\)/, /"fig", 2/]);
  await calls(page).first().click();
  await expect(diagram(page)).toContainText('Selling 1 FIG');
});

for (const colorScheme of ['light', 'dark'] as const) {
  test(`calls are accessible in the ${colorScheme} theme`, async ({ page }) => {
    await page.emulateMedia({ colorScheme });
    await openCalls(page);
    await run(page, `seller.sell('fig', 20)`);
    await diagram(page)
      .getByRole('option', { name: /throws to Guard/ })
      .click();
    await prompt(page).fill('seller.');
    await expectAccessible(page);
  });
}
