import { readFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import {
  booted,
  button,
  expect,
  expectAccessible,
  openExample,
  pane,
  replaceText,
  sentence,
} from '../support/index.ts';
import { openFile, saved, shownLink, test } from './support.ts';

const RUN = { timeout: 45_000 };
const CAFE = readFileSync('src/example/workspace/beans.xml', 'utf8');

const note = (page: Page) => page.getByRole('complementary', { name: 'Note' });
const lesson = (page: Page) => page.getByRole('region', { name: 'Lesson', exact: true });
const part = (page: Page, name: string) => page.getByRole('rowgroup', { name });

async function pinNote(page: Page, text: string): Promise<string> {
  await button(page, 'Pin a note to this step').click();
  await note(page).getByRole('textbox').fill(text);
  await button(page, 'Done').click();
  return sentence(page).innerText();
}

test('a teacher writes a lesson, previews it and sends it with a tour, and the student never sees lesson.md', async ({
  page,
  stranger,
}) => {
  test.slow();
  await openExample(page);
  await button(page, 'New').click();
  await page.getByRole('menuitemradio', { name: 'TypeScript' }).click();
  await page.getByRole('menuitem', { name: 'New lesson' }).click();
  await expect(pane(page, 'Code')).toContainText('title: Tea for two', RUN);

  await button(page, 'Preview as a student').click();
  await expect(pane(page, 'Code')).not.toContainText('lesson.md');
  await button(page, 'Two, one for each').click();
  await expect(lesson(page)).toContainText('Not this time');
  await button(page, 'Solution').click();
  await button(page, 'Apply the solution').click();
  await expect(lesson(page)).toContainText('Solved', RUN);
  await button(page, 'Back to editing').click();
  await booted(page);
  await expect(lesson(page)).toContainText('Not yet');

  const atEnd = await pinNote(page, 'Both guests have it now.');
  await lesson(page).getByRole('link', { name: 'made once' }).click();
  const atCup = await pinNote(page, 'Here is the <b>only</b> cup.');
  await button(page, 'Share').click();
  await page.getByRole('textbox', { name: 'Title' }).fill('Homework <i>1</i>');
  await page.getByRole('textbox', { name: 'Note for the reader' }).fill('Due on Friday. <img src=x>');
  const link = await shownLink(page);
  await expectAccessible(page);

  await page.reload();
  await expect(note(page)).toContainText('Due on Friday', RUN);
  await expect(button(page, 'Preview as a student')).toBeVisible();

  const student = await stranger(link);
  await expect(note(student)).toContainText('Homework <i>1</i>Due on Friday. <img src=x>');
  await button(student, 'Files').click();
  await expect(student.getByRole('tree', { name: 'Files' })).toContainText('cup.ts');
  await expect(student.locator('body')).not.toContainText('lesson.md');
  await button(student, 'One, which they share').click();
  await booted(student);
  await student.getByRole('treeitem', { name: 'cup.ts' }).click();
  const cup = readFileSync('src/templates/workspaces/lesson/typescript/demo/cup.ts', 'utf8');
  await replaceText(student, cup.replace('@Component', '@Component\nexport class Apron {}\n\n$&'));
  await expect(pane(student, 'Graph')).toContainText('apron', RUN);
  await student.getByRole('button', { name: 'Start the tour' }).click();
  await expect(note(student)).toContainText('Note 1 of 2Here is the <b>only</b> cup.');
  await expect(sentence(student)).toHaveText(atCup);
  await expectAccessible(student);
  await button(student, 'Next').click();
  await expect(sentence(student)).toHaveText(atEnd);
  await student.getByRole('button', { name: 'Edit this lesson' }).click();
  await expect(pane(student, 'Code')).toContainText('[x] One', RUN);
});

test('a pinned run is compared with a changed one, and a link and a zip carry both', async ({ page, stranger }) => {
  test.slow();
  await openExample(page);
  await page.getByRole('button', { name: /^Call barista/ }).click();
  await page.getByRole('tab', { name: 'Compare' }).click();
  await button(page, 'Pin this run').click();
  const summary = page.getByRole('status', { name: 'What was changed' });
  await expect(summary).toContainText('Nothing has been changed yet.');

  // While the call plays, the editor follows it from file to file.
  await page.keyboard.press('End');
  await button(page, 'beans.xml').click();
  await page.getByRole('textbox', { name: 'Code of beans.xml' }).waitFor({ state: 'attached' });
  await replaceText(page, CAFE.replace('value="18"', 'value="21"').replace('<aop:aspectj-autoproxy/>', ''));
  await expect(summary).toHaveText('What was changed: 2 lines of beans.xml.', RUN);
  await expect(part(page, 'Wiring').locator('mark')).toHaveText(['18', '21']);
  await expect(part(page, 'Beans').locator('mark')).toHaveText(['interface proxy']);
  await expect(part(page, 'Advice')).toContainText('Cashier.takeOrder: ran once');
  await expect(part(page, 'Output')).toContainText('21');
  await expectAccessible(page);
  const table = await page.getByRole('table', { name: 'Both runs' }).textContent();

  await button(page, 'Share').click();
  const reader = await stranger(await shownLink(page));
  await page.keyboard.press('Escape');
  await expect(reader.getByRole('table', { name: 'Both runs' })).toHaveText(table!, RUN);
  await button(reader, 'Swap the two runs').click();
  await expect(part(reader, 'Wiring').locator('mark')).toHaveText(['21', '18'], RUN);

  await button(page, 'Export').click();
  await openFile(reader, await saved(page, () => page.getByRole('menuitem', { name: /zip/i }).first().click()));
  await expect(reader.getByRole('tab', { name: 'Lifecycle' })).toHaveAttribute('aria-selected', 'true');
  await reader.getByRole('tab', { name: 'Compare' }).click();
  await expect(part(reader, 'Wiring').locator('mark')).toHaveText(['18', '21'], RUN);

  await page.reload();
  await button(page, 'Pin this run instead').click(RUN);
  await button(page, 'Settings').click();
  await page.getByRole('combobox', { name: 'Container' }).selectOption('BeanFactory');
  await expect(summary).toContainText('the container (ApplicationContext → BeanFactory)', RUN);
  await expect(part(page, 'Order of creation')).toContainText('cafe');
});
