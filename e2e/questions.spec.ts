import type { Locator, Page } from '@playwright/test';
import { SHOP } from '../core/explain/questions/fixtures/shop-files.ts';
import { shownLink } from './sharing/support.ts';
import { bean } from './support/graph.ts';
import {
  booted,
  button,
  expect,
  expectAccessible,
  focusEditor,
  openFiles,
  pane,
  runStatus,
  test,
} from './support/index.ts';

const answer = (page: Page): Locator => page.getByRole('region', { name: 'Answer' });

async function find(page: Page, query: string, match: string | RegExp): Promise<void> {
  await page.getByRole('combobox', { name: 'Find a bean' }).fill(query);
  await page.getByRole('option', { name: match }).click();
}

test('a project opens around its graph, and each question takes a search and a click', async ({ page }) => {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await openFiles(page, SHOP, { java: 'read' });
  await expect(page.getByRole('tab', { name: 'Problems' })).toHaveAttribute('aria-selected', 'true');
  await focusEditor(page);
  await expect(pane(page, 'Code').getByRole('textbox', { name: /Shop\.java/ })).toBeAttached();
  const [graph, window] = [(await pane(page, 'Graph').boundingBox())!, page.viewportSize()!];
  expect((graph.width * graph.height) / (window.width * window.height)).toBeGreaterThan(0.4);

  await find(page, 'checkout', 'What does checkout depend on?');
  await answer(page)
    .getByRole('figure')
    .getByRole('button', { name: /^stock/ })
    .click();
  await expect(pane(page, 'Inspector').getByRole('heading', { level: 2 })).toHaveText('stock');
  await expectAccessible(page);
  await button(page, 'What would break').click();
  await button(page, 'Tree').click();
  await expect(answer(page).getByRole('treeitem', { name: /^ledger/ })).toContainText('is optional');

  await find(page, 'checkout prices', 'How does checkout reach prices?');
  await expect(answer(page)).toContainText('through orders and stock');
  await button(page, 'Share').click();
  await page.goto(await shownLink(page));
  await page.reload();
  await expect(answer(page)).toContainText('through orders and stock', { timeout: 45_000 });
  await find(page, 'nightly', /^Nightly/);
  await expect(answer(page)).toContainText('not on the class path of Shop');

  await page.emulateMedia({ colorScheme: 'dark' });
  await find(page, 'transactional', /^Which methods/);
  await answer(page)
    .getByRole('treeitem', { name: /^Invoice.book/ })
    .click();
  await expectAccessible(page);
  await page.keyboard.press('Enter');
  await expect(answer(page).getByRole('heading')).toHaveText('Why is Invoice not a bean?');

  await button(page, 'Questions').click();
  await page.getByRole('menuitem', { name: 'Which modules depend on which?' }).click();
  await expect(answer(page)).toContainText('There is 1 cycle.');
  await expect(page.getByRole('menu')).toBeHidden();
  await page.keyboard.press('Escape');
  await expect(answer(page)).toBeHidden();

  const beans = {
    shop: { type: 'shop.Shop', dependencies: [] },
    debugger: { type: 'shop.web.Debugger', dependencies: [] },
  };
  await page.evaluate(
    (text) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([text], 'beans'));
      document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
    },
    JSON.stringify({ contexts: { application: { beans } } }),
  );
  await expect(answer(page).getByRole('treeitem', { name: /^debugger/ })).toContainText('no profile is active', {
    timeout: 45_000,
  });
});

test('reading shows its progress, and can be cancelled and begun again', async ({ page }) => {
  let release = (): void => {};
  const released = new Promise<void>((resolve) => (release = resolve));
  await page.context().route('**/parser.worker-*.js', (route) => released.then(() => route.continue()));
  const opened = openFiles(page, SHOP, { java: 'read' });
  await page.getByRole('group', { name: 'Reading' }).getByRole('button', { name: 'Cancel' }).click();
  await expect(runStatus(page)).toHaveAttribute('data-status', 'cancelled');
  release();
  await button(page, 'Read again').click();
  await opened;
  await booted(page);
  await expect(bean(page, 'checkout')).toBeVisible();
});
