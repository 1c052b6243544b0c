import type { Page } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { fileTab } from '../support/editor.ts';
import {
  beanNode,
  booted,
  button,
  expect,
  expectAccessible,
  focusEditor,
  oneBean,
  pane,
  replaceText,
  runStatus,
  sentence,
  showTab,
} from '../support/index.ts';
import { blockStorage, fixture, FIXTURES, fragmentOf, openFile, said, saved, test, visit } from './support.ts';

const rows = (page: Page) => page.getByRole('dialog', { name: 'Drafts' }).getByRole('listitem');
const showDrafts = (page: Page) => page.getByRole('button', { name: /^Drafts/ }).click();

async function edit(page: Page, bean: string): Promise<void> {
  await replaceText(page, oneBean(bean));
  await expect(beanNode(page, bean)).toBeVisible();
}

function stored(page: Page, put?: object): Promise<any[]> {
  return page.evaluate(async (put) => {
    const result = (request: IDBRequest) =>
      new Promise<any>((done) => (request.onsuccess = () => done(request.result)));
    const store = (await result(indexedDB.open('beanscope'))).transaction('drafts', 'readwrite').objectStore('drafts');
    if (put) store.put(put);
    return result(store.getAll());
  }, put);
}

test('a reload straight after a key comes back to it, and so does a new tab', async ({ page, context }) => {
  await visit(page, './');
  await focusEditor(page);
  await page.keyboard.insertText('<!--firstkey-->');
  await page.reload();
  await expect(pane(page, 'Code')).toContainText('firstkey');
  await focusEditor(page);
  await page.keyboard.insertText('<!--lastkey-->');
  await page.close({ runBeforeUnload: true });
  const next = await context.newPage();
  await visit(next, './');
  await expect(pane(next, 'Code')).toContainText('lastkey');
  expect(await stored(next)).toHaveLength(1);
});

test('what hangs was saved before it ran', async ({ page }) => {
  await visit(page, fragmentOf({ 'main.ts': 'export function main() {}' }));
  await replaceText(page, 'export function main() { for (;;); }');
  await expect(runStatus(page)).toHaveText('Stopped');
  await page.reload();
  await expect(runStatus(page)).toHaveText('Not run');
  await expect(pane(page, 'Code')).toContainText('for (;;)');
});

test('a pasted link overwrites no draft, untouched copies are not kept, and Back returns', async ({ page }) => {
  await visit(page, './');
  await edit(page, 'mine');
  await page.goto(fragmentOf({ 'beans.xml': oneBean('theirs') }, { later: 'kept' }));
  await beanNode(page, 'theirs').click();
  await showDrafts(page);
  await expect(rows(page)).toHaveText([/Café/]);
  await page.keyboard.press('Escape');
  await edit(page, 'changed');
  await page.goBack();
  await expect(beanNode(page, 'mine')).toBeVisible();
  for (const time of [1, 2]) {
    await openFile(page, `${FIXTURES}/v1.zip`);
    await expect(beanNode(page, 'owl'), `opening ${time}`).toBeVisible();
  }
  await showDrafts(page);
  await expect(rows(page)).toHaveText([/Tower/, /Sent/, /Café/]);
  expect((await stored(page)).find(({ snapshot }) => snapshot.name === 'Sent').snapshot.later).toBe('kept');
  await rows(page).getByRole('button', { name: /^Sent/ }).click();
  await expect(beanNode(page, 'changed')).toBeVisible();
});

test('a draft is renamed, deleted and brought back', async ({ page }) => {
  await visit(page, './');
  await edit(page, 'mine');
  await showDrafts(page);
  await button(page, 'Rename Café').click();
  await page.keyboard.type('Shop\n');
  await expect(page).toHaveTitle('Shop · Beanscope');
  await expectAccessible(page);
  await button(page, 'Delete Shop').click();
  await expect(rows(page)).toContainText('Deleted “Shop”');
  expect(await stored(page)).toEqual([]);
  await button(page, 'Undo').click();
  await expect(button(page, 'Delete Shop')).toBeVisible();
  await button(page, 'Start from the example').click();
  await expect(beanNode(page, 'barista')).toBeVisible();
  await showDrafts(page);
  await rows(page).getByRole('button', { name: /^Shop/ }).click();
  await expect(beanNode(page, 'mine')).toBeVisible();
});

test('two tabs that edit one draft both keep their work', async ({ page, context }) => {
  await visit(page, './');
  await edit(page, 'common');
  const other = await context.newPage();
  await visit(other, './');
  await edit(other, 'second');
  await page.bringToFront();
  await edit(page, 'first');
  await expect(said(page, 'Both are kept')).toBeVisible();
  for (const tab of [page, other]) await tab.reload();
  await expect(beanNode(page, 'first')).toBeVisible();
  await expect(beanNode(other, 'second')).toBeVisible();
  expect(await stored(page)).toHaveLength(2);
});

test('a frozen draft opens, a newer one is refused, and a stranger’s code sees neither', async ({ page }) => {
  await visit(page, './');
  await showDrafts(page);
  await expect(page.getByText('No drafts yet')).toBeVisible();
  await page.keyboard.press('Escape');
  const draft = JSON.parse(fixture('v1-draft.json'));
  await stored(page, draft);
  await stored(page, { ...draft, id: 'later', snapshot: { ...draft.snapshot, name: 'Later', version: 3 } });
  for (const name of [/^Tower/, /^Later/]) {
    await showDrafts(page);
    await rows(page).getByRole('button', { name }).click();
    await expect(sentence(page)).toContainText('hang');
  }
  await expect(said(page, 'newer version')).toBeVisible();
  const spy = `export function main() { try { (globalThis as any).indexedDB.open('beanscope'); } catch (e: any) { console.log(e.name); } }`;
  await page.goto(fragmentOf({ 'main.ts': spy }));
  // Opening a workspace chooses the tab below, so the click must come after it.
  await expect(fileTab(page, 'main.ts')).toBeVisible();
  await expect(await showTab(page, 'Console')).toContainText('SecurityError');
});

test('blocked storage is said plainly, and the work can still be kept', async ({ page }) => {
  await page.addInitScript(blockStorage);
  await visit(page, './');
  await edit(page, 'mine');
  await expect(said(page, 'blocks storage')).toBeVisible();
  await expect(page.getByRole('button', { name: 'Drafts Not saved' })).toBeVisible();
  expect(readFileSync(await saved(page, () => button(page, 'Save as a file').click()), 'utf8')).toContain('mine');
  await page.goto(fixture('v1-link.txt'));
  await expect(beanNode(page, 'bell')).toBeVisible();
  await button(page, 'Go back').click();
  await expect(beanNode(page, 'mine')).toBeVisible();
});

test('full storage is said plainly, and saving goes on once there is room', async ({ page, baseURL }) => {
  const devtools = await page.context().newCDPSession(page);
  const origin = new URL(baseURL!).origin;
  await devtools.send('Storage.overrideQuotaForOrigin', { origin, quotaSize: 1 });
  await visit(page, './');
  await edit(page, 'mine');
  await expect(said(page, 'storage is full')).toBeVisible();
  await devtools.send('Storage.overrideQuotaForOrigin', { origin });
  await edit(page, 'later');
  await expect(button(page, 'Drafts')).toBeVisible();
  await page.reload();
  await booted(page);
  await expect(beanNode(page, 'later')).toBeVisible();
});
