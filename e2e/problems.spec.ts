import type { Page } from '@playwright/test';
import { FAILING } from '../core/explain/timeline/fixtures/workspaces.ts';
import { beansXml as validBeansXml } from '../core/fixtures/beans-xml.ts';
import { beansXml, expect, expectAccessible, openFiles, pane, runStatus, test } from './support/index.ts';

const problem = (page: Page) => page.getByRole('article', { name: 'Problem' });
const showProblems = (page: Page) => page.getByRole('tab', { name: /Problems/ }).click();

const MANY = {
  'beans.xml': beansXml(
    Array.from(
      { length: 200 },
      (_, at) => `<bean id="b${at}" class="org.other.Box"><property name="x" ref="lost${at}"/></bean>`,
    ).join('\n'),
  ),
};

test('is calm when nothing is wrong', async ({ page }) => {
  await openFiles(page, { 'a.ts': `import { Component } from 'beanscope'; @Component class Lamp {}` });
  await showProblems(page);
  await expect(pane(page, 'Trace')).toContainText('No problems');
});

test('explains a problem, and jumps to its bean, its line and its step', async ({ page }) => {
  await openFiles(page, FAILING);
  await page.getByRole('button', { name: 'First step' }).click();
  await page.getByRole('button', { name: 'Explain it' }).click();
  await expect(problem(page)).toContainText(/missing-bean.*dor.*door/);
  await expect(problem(page).getByRole('list', { name: 'Path of beans' }).getByRole('button')).toHaveText([
    'house',
    'hall',
    'room',
  ]);
  await problem(page).getByRole('button', { name: 'Show in the graph' }).click();
  await expect(pane(page, 'Inspector').getByRole('heading').first()).toContainText('room');
  await problem(page).getByRole('button', { name: 'beans.xml:5' }).first().click();
  await expect(pane(page, 'Code').getByRole('textbox', { name: /^Code of / })).toBeFocused({ timeout: 30_000 });
  await problem(page).getByRole('button', { name: 'Go to the step' }).click();
  await expect(page.getByRole('treeitem', { selected: true })).toContainText('room cannot be created');
});

test('applies a fix in one click', async ({ page }) => {
  await openFiles(page, {
    'beans.xml': validBeansXml('<bean id="box" class="java.util.ArrayList" scpe="prototype"/>'),
  });
  await showProblems(page);
  await problem(page).getByRole('button', { name: 'Apply the fix' }).click();
  await expect(runStatus(page)).toHaveAttribute('data-status', 'ready', { timeout: 30_000 });
  await expect(pane(page, 'Trace')).toContainText('No problems');
});

test('keeps hundreds usable, with a filter and the keyboard', async ({ page }) => {
  await openFiles(page, MANY);
  await showProblems(page);
  const list = page.getByRole('tree', { name: 'Problems' });
  await expect(page.getByRole('button', { name: '200 errors' })).toBeVisible();
  await expect(list.getByRole('treeitem').first()).toContainText('Missing bean200');
  expect(await list.getByRole('treeitem').count()).toBeLessThan(30);
  await page.getByRole('searchbox', { name: 'Filter problems' }).fill('lost15');
  await list.focus();
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('ArrowDown');
  await expect(problem(page)).toContainText('lost150');
});

for (const colorScheme of ['light', 'dark'] as const) {
  test(`problems are accessible in the ${colorScheme} theme`, async ({ page }) => {
    await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
    await openFiles(page, MANY);
    await showProblems(page);
    await expect(problem(page)).toBeVisible();
    await expectAccessible(page);
  });
}
