import type { Page } from '@playwright/test';
import { readFileSync } from 'node:fs';
import {
  beanNode,
  booted,
  button,
  expect,
  expectAccessible,
  openExample,
  openFiles,
  pane,
  replaceText,
  runStatus,
  test,
} from './support/index.ts';

const read = (path: string) => readFileSync(new URL(`../${path}`, import.meta.url), 'utf8');
const TEA = Object.fromEntries(
  ['lesson.md', 'beans.xml', 'tea/main.ts'].map((path) => [path, read(`src/lessons/fixtures/v1/${path}`)]),
);

const region = (page: Page, name: string) => page.getByRole('region', { name, exact: true });
const outcome = (page: Page) => region(page, 'Challenge').getByRole('status');
const RUN = { timeout: 45_000 };

async function openLesson(page: Page, fragment: string): Promise<void> {
  await page.goto(`./#lesson=${fragment}`);
  await expect(region(page, 'Prediction')).toBeVisible(RUN);
}

async function choose(page: Page, name: string): Promise<void> {
  await button(page, name).click();
  await booted(page);
}

test('the gallery is searched, opens a lesson at its own address, and goes on to the next', async ({ page }) => {
  await openExample(page);
  await button(page, 'Lessons').click();
  const gallery = page.getByRole('dialog', { name: 'Lessons' });
  await expect(gallery.getByRole('heading', { level: 3 })).toContainText(['Wiring', 'Lifecycle', 'AOP', 'Fix it']);
  await gallery.getByRole('searchbox').fill('xylophone');
  await expect(gallery).toContainText('No lesson has those words');
  await gallery.getByRole('searchbox').fill('JarStuck');
  await gallery.getByRole('link').click();
  await expect(region(page, 'Lesson').getByRole('heading', { level: 2 })).toHaveText('Transactions');
  await expect(page).toHaveURL(/#lesson=transactions/);
  await button(page, 'Next lesson').click();
  await expect(page).toHaveURL(/#lesson=propagation/);
  await page.goBack();
  await expect(region(page, 'Lesson').getByRole('heading', { level: 2 })).toHaveText('Transactions');
});

test('a lesson goes from its prediction to solved, and that is remembered', async ({ page }) => {
  await openLesson(page, 'scopes&style=xml');
  await expect(runStatus(page)).toHaveText('Predict first');
  await expect(beanNode(page, 'swimmer')).toHaveCount(0);
  await expect(region(page, 'Lesson')).not.toContainText('What happened');

  await choose(page, 'One');
  await expect(region(page, 'Prediction')).toContainText('Not this time');
  await page.getByRole('link', { name: 'the one pool' }).click();
  await expect(pane(page, 'Stepper')).toContainText('pool');
  await region(page, 'Lesson').getByRole('link', { name: 'towel', exact: true }).click();
  await expect(pane(page, 'Inspector')).toContainText('Towel');
  await expect(region(page, 'Challenge')).toContainText('made of towel: 1. That should be 3.');

  await replaceText(page, read('public/lessons/scopes/beans.xml').replace('Towel"', 'Towel" scope="prototype"'));
  await expect(outcome(page)).toHaveText('Solved', RUN);
  await button(page, 'Reset').click();
  await expect(outcome(page)).toHaveText('Not yet', RUN);
  await button(page, 'Undo').click();
  await expect(outcome(page)).toHaveText('Solved', RUN);

  await page.reload();
  await expect(outcome(page)).toHaveText('Solved', RUN);
  await button(page, 'Lessons').click();
  await expect(page.getByRole('link', { name: /prototype scopes \(solved\)/ })).toBeVisible();
});

test('a lesson opens in Java, another style is remembered, and an address that names one gets it', async ({ page }) => {
  const style = page.getByRole('group', { name: 'Style' }).getByRole('button', { pressed: true });
  await openLesson(page, 'autowiring');
  await expect(style).toHaveText('Java');
  await expect(pane(page, 'Code')).toContainText('Oven gasOven()', RUN);
  await choose(page, 'Skip, and just run it');
  await expect(region(page, 'Lesson').getByRole('heading', { name: 'In practice' })).toBeVisible();
  await button(page, 'Solution').click();
  await expect(button(page, 'Apply the solution')).toBeInViewport();
  await expect(region(page, 'Challenge').getByRole('figure')).toHaveText([/^demo\/Config\.java/]);
  await button(page, 'Apply the solution').click();
  await expect(outcome(page)).toHaveText('Solved', RUN);

  await button(page, 'TypeScript').click();
  await expect(page).toHaveURL(/style=ts/);
  await expect(pane(page, 'Code')).toContainText('gasOven(): Oven', RUN);
  await expect(outcome(page)).toHaveText('Not yet', RUN);
  await button(page, 'Hint').click();
  await expect(region(page, 'Challenge')).toContainText('@Qualifier');
  await expect(region(page, 'Challenge')).not.toContainText('constructor-arg');

  await openLesson(page, 'scopes&style=xml');
  await expect(style).toHaveText('XML');
  // Another query makes it a new page, which knows only what was stored.
  await page.goto('./?again#lesson=events');
  await expect(style).toHaveText('TypeScript', RUN);
});

test('the editor checks each lesson afresh, though their files have the same names', async ({ page }) => {
  const squiggles = pane(page, 'Code').locator('.squiggly-error');
  const hover = page.locator('.monaco-hover').filter({ visible: true });
  for (const [id, name] of [
    ['lazy-beans', 'Telescope'],
    ['scopes', 'Swimmer'],
  ]) {
    await openLesson(page, `${id}&style=ts`);
    await expect(async () => {
      await page.mouse.move(0, 0);
      await pane(page, 'Code').locator('.view-line').nth(1).getByText(name).hover({ timeout: 2000 });
      await expect(hover).toContainText(`class ${name}`, { timeout: 3000 });
    }).toPass(RUN);
    await expect(squiggles).toHaveCount(0);
  }
});

test('a teacher’s lesson works, and its Markdown runs nothing and loads nothing', async ({ page, baseURL }) => {
  const bait = new URL('bait', baseURL).href;
  const hostile = [
    '<script>document.title = "taken"</script>',
    `<img src="${bait}" onerror="document.title = 'taken'"> <iframe src="${bait}"></iframe>`,
    `![a picture](${bait})`,
    '[one](javascript:document.title="taken") [two](JaVaScRiPt:void(0)) [three](data:text/html,x) [four](bait)',
    `[a page](${bait})`,
  ].join('\n\n');
  const requests: string[] = [];
  await page.route('**/bait', (route) => (requests.push(route.request().url()), route.abort()));
  await openFiles(page, { ...TEA, 'lesson.md': TEA['lesson.md'].replace('## Predict', `${hostile}\n\n## Predict`) });

  const lesson = region(page, 'Lesson');
  await expect(lesson).toContainText('<script>document.title = "taken"</script>');
  await expect(lesson).toContainText('a picture');
  await expect(lesson.locator('script, img, iframe')).toHaveCount(0);
  await expect(lesson.getByRole('link')).toHaveText(['ask for a cup', 'a page']);
  await expect(lesson.getByRole('link', { name: 'a page' })).toHaveAttribute('rel', 'noopener noreferrer');

  await choose(page, 'One');
  await expect(lesson).toContainText('You were right');
  await button(page, 'Solution').click();
  await button(page, 'Apply the solution').click();
  await expect(outcome(page)).toHaveText('Solved', RUN);
  expect(requests).toEqual([]);
  await expect(page).not.toHaveTitle(/taken/);
});

test('a teacher’s lesson travels in a link, challenge and solution included', async ({ page, browser }) => {
  await openFiles(page, TEA);
  await choose(page, 'Skip, and just run it');
  await button(page, 'Share').click();
  const address = page.getByRole('textbox', { name: 'Link', exact: true });
  await expect(address).toHaveValue(/#./, RUN);

  const student = await browser.newPage();
  await student.goto(await address.inputValue());
  await choose(student, 'Two');
  await button(student, 'Solution').click();
  await button(student, 'Apply the solution').click();
  await expect(outcome(student)).toHaveText('Solved', RUN);
  await student.close();
});

test('a faulty lesson.md is placed, and the workspace still runs', async ({ page }) => {
  await openFiles(page, { ...TEA, 'lesson.md': TEA['lesson.md'].replace('count created', 'count craeted') });
  await expect(region(page, 'Lesson')).toContainText('Did you mean created?');
  await expect(beanNode(page, 'cup')).toBeVisible();
  await button(page, 'lesson.md:18').click();
  await expect(pane(page, 'Code')).toContainText('craeted', RUN);
});

test('a phone opens on the text, and comes back to the same place in it', async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 760 });
  await openLesson(page, 'why-a-container');
  await choose(page, 'One, which they share');
  await page.getByRole('link', { name: 'got the same object' }).click();
  await expect(beanNode(page, 'foghorn')).toBeVisible();
  await page.getByRole('tab', { name: 'Lesson' }).click();
  await expect(page.getByRole('link', { name: 'got the same object' })).toBeInViewport();
});

for (const colorScheme of ['light', 'dark'] as const) {
  test(`a lesson and the gallery are accessible in the ${colorScheme} theme`, async ({ page }) => {
    await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
    await openLesson(page, 'why-a-container');
    await expectAccessible(page);
    await choose(page, 'Two: one each');
    await button(page, 'Solution').click();
    await expectAccessible(page);
    await button(page, 'Lessons').click();
    await expect(page.getByRole('searchbox')).toBeVisible();
    await expectAccessible(page);
  });
}
