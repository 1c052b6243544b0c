import type { Locator, Page } from '@playwright/test';
import {
  beanNode,
  booted,
  button,
  expect,
  expectAccessible,
  focusEditor,
  openExample,
  pane,
  sentence,
  test,
} from './support/index.ts';

/** 1280x720 at 150% zoom. */
const PROJECTOR = { width: 853, height: 480 };

const diagram = (page: Page) => page.getByRole('figure', { name: 'Sequence diagram' });
const widthOf = async (locator: Locator) => Math.round((await locator.boundingBox())!.width);

async function expectWhole(locator: Locator): Promise<void> {
  await expect(locator.first()).toBeVisible();
  for (const each of await locator.all()) await expect(each).toBeInViewport({ ratio: 0.99 });
}

test('a teacher enlarges a pane, zooms for a projector, and presents a boot and a call', async ({ page }) => {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await openExample(page);
  const header = page.getByRole('banner').getByRole('button').filter({ hasNotText: 'Skip' });

  await test.step('any pane fills the window with one key', async () => {
    await expectWhole(header);
    for (const [at, name] of (['Code', 'Graph', 'Inspector', 'Trace'] as const).entries()) {
      await page.keyboard.press(String(at + 1));
      await expect.poll(() => widthOf(pane(page, name))).toBe(1366);
      await expect(page.getByRole('region').filter({ visible: true }).and(page.locator('[data-pane]'))).toHaveCount(1);
      await expectWhole(sentence(page));
    }
    await expectAccessible(page);
    await page.keyboard.press('Escape');
    await focusEditor(page);
    await page.keyboard.press('F9');
    await expect.poll(() => widthOf(pane(page, 'Code'))).toBe(1366);
    await expect(pane(page, 'Code').getByRole('textbox')).toBeFocused();
    await button(page, 'Show all panes').click();
    await expect(pane(page, 'Graph')).toBeVisible();
  });

  await test.step('nothing is cut off on a zoomed projector', async () => {
    await page.setViewportSize(PROJECTOR);
    await expect(page.getByRole('tab', { name: 'Code and graph' })).toBeVisible();
    await expectWhole(header);
    await expectWhole(pane(page, 'Graph').getByText('takeCup'));
    await expectWhole(pane(page, 'Graph').locator('[data-bean]'));
    await page.getByRole('button', { name: /^Call barista/ }).click();
    await expectWhole(diagram(page).getByRole('listitem'));
    await expectWhole(diagram(page).getByRole('option', { selected: true }));
    await expectAccessible(page);
  });

  await test.step('a presentation follows the story from the graph to the call', async () => {
    await button(page, 'Present, or enlarge a pane').click();
    await page.getByRole('menuitem', { name: 'Present' }).click();
    await expect(button(page, 'Stop presenting')).toBeVisible();
    await expect(button(page, 'Share')).toBeHidden();
    await page.keyboard.press('Home');
    await expectWhole(beanNode(page, 'barista'));
    await expect(diagram(page)).toHaveCount(0);
    const size = await sentence(page)
      .locator('p')
      .evaluate((p) => parseFloat(getComputedStyle(p).fontSize));
    expect(size).toBeGreaterThan(22);
    await page.keyboard.press('1');
    await expect(pane(page, 'Code')).toBeVisible();
    await page.getByRole('slider', { name: 'Step' }).fill('37');
    await expect(sentence(page)).toContainText('The boot is complete');
    await page.keyboard.press('PageDown');
    await expect(diagram(page)).toBeVisible();
    await expect(pane(page, 'Graph')).toHaveCount(0);
    await expectAccessible(page);
    await page.keyboard.press('Escape');
  });

  await test.step('a lesson stays beside its code, and can fill the window too', async () => {
    await page.evaluate(() => (location.hash = 'lesson=scopes&style=xml'));
    const lesson = page.getByRole('region', { name: 'Lesson', exact: true });
    await expect(lesson).toBeVisible();
    await booted(page);
    await expect(pane(page, 'Code')).toBeVisible();
    await expectWhole(header);
    await page.keyboard.press('5');
    await expect.poll(() => widthOf(lesson)).toBe(PROJECTOR.width);
  });
});
