import { randomBytes } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { inflateSync } from 'node:zlib';
import { codeLine, fileTab } from '../support/editor.ts';
import {
  beanNode,
  beansXml,
  button,
  expect,
  expectAccessible,
  oneBean,
  pane,
  replaceText,
  sentence,
  showTab,
} from '../support/index.ts';
import { blockStorage, fixture, fragmentOf, openFile, said, saved, shownLink, test, visit } from './support.ts';

test('a link from a sub-path shows a stranger the files, settings, calls, selection and step', async ({
  page,
  host,
  stranger,
}) => {
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await visit(page, host.url + fixture('v1-link.txt'));
  await expect(sentence(page)).toContainText('hang');
  await beanNode(page, 'bell').click();
  await button(page, 'Last step').click();
  await button(page, 'Step back').click();
  await showTab(page, 'Console');
  const step = (await sentence(page).textContent())!;
  expect(step).toContain('ring');
  await button(page, 'Share').click();
  await button(page, 'Copy link').click();
  await expect(page.getByRole('dialog')).toContainText(/Copied\. [\d,]+ characters/);
  await expectAccessible(page);
  const link = await page.evaluate(() => navigator.clipboard.readText());
  expect(link).toContain(`${host.url}#share=`);

  const reader = await stranger(link);
  await expect(sentence(reader)).toHaveText(step);
  await expect(beanNode(reader, 'bell').getByRole('button')).toHaveAttribute('aria-pressed', 'true');
  await expect(reader.getByRole('tabpanel', { name: 'Console' })).toContainText('hū hū');
  await expect(fileTab(reader, 'beans.ts')).toBeVisible();
  await expect(pane(reader, 'Code').getByRole('textbox', { name: /^Code of tower\/beans\.ts/ })).toBeAttached();
});

test('a link opens the file that it names, though its selection is in another', async ({ page }) => {
  const files = { 'beans.xml': oneBean('bell'), 'notes.txt': 'Read this first' };
  for (const name of ['Before Monaco', 'After Monaco']) {
    const view = { openFile: 'notes.txt', selection: { kind: 'bean', key: '1:bell' } };
    await visit(page, fragmentOf(files, { name, view }));
    await expect(page).toHaveTitle(`${name} · Beanscope`);
    await expect(beanNode(page, 'bell').getByRole('button')).toHaveAttribute('aria-pressed', 'true');
    await expect(codeLine(page, 'Read this first'), name).toBeVisible();
  }
});

test('a link whose boot fails opens the file that it names too', async ({ page }) => {
  const files = {
    'beans.xml': beansXml('<bean id="bell" class="x.Bell" p:rope-ref="lost"/>'),
    'notes.txt': 'Read this first',
  };
  await visit(page, fragmentOf(files, { view: { openFile: 'notes.txt' } }));
  await expect(sentence(page)).toContainText('bell cannot be created');
  await expect(codeLine(page, 'Read this first')).toBeVisible();
});

test('the unchanged example has a short link, with its calls too', async ({ page, baseURL, stranger }) => {
  await visit(page, './');
  await button(page, 'Share').click();
  expect(await shownLink(page)).toBe(`${baseURL}#example`);
  await page.keyboard.press('Escape');
  await page.getByRole('button', { name: /^Call barista/ }).click();
  await button(page, 'Pause').click();
  const step = (await sentence(page).textContent())!;
  await button(page, 'Share').click();
  const link = await shownLink(page);
  expect(link.length).toBeLessThan(450);
  const reader = await stranger(link);
  await expect(sentence(reader)).toHaveText(step);
  await visit(reader, `${baseURL}${fixture('v1-short-link.txt')}`);
  await expect(sentence(reader)).not.toHaveText(step);
  await expect(reader.getByRole('tabpanel', { name: 'Calls' })).toContainText('brew');
});

test('an unchanged lesson has a short link, and an edited one holds its files', async ({ page, baseURL, stranger }) => {
  await page.goto('./#lesson=scopes&style=xml');
  await expect(page).toHaveTitle(/ · /);
  await button(page, 'Share').click();
  expect(await shownLink(page)).toBe(`${baseURL}#lesson=scopes&style=xml`);
  await page.keyboard.press('Escape');
  await replaceText(page, oneBean('mine'));
  await button(page, 'Share').click();
  const link = await shownLink(page);
  expect(link).toContain('#share=');
  const reader = await stranger(`${baseURL}#example`);
  await reader.goto(link);
  await expect(pane(reader, 'Code')).toContainText('mine');
});

test('passwords are warned of, and can be blanked', async ({ page }) => {
  const files = {
    'beans.xml': beansXml('<bean id="db" class="x.Pool"><property name="password" value="hunter2"/></bean>'),
    'db.properties': 'url=mysql://sa:hunter2@db/shop',
  };
  await visit(page, fragmentOf(files, { settings: { systemProperties: [['api.token', 'hunter2']] } }));
  await button(page, 'Share').click();
  await expect(page.getByRole('dialog')).toContainText('3 values look like passwords');
  await expect(page.getByRole('dialog')).toContainText('password in beans.xml:2');
  const held = async () =>
    String(inflateSync(Buffer.from((await shownLink(page)).split('.').at(-1)!.slice(0, -1), 'base64url')));
  expect(await held()).toContain('hunter2');
  await page.getByRole('switch', { name: 'Blank passwords' }).click();
  expect(await held()).not.toContain('hunter2');
  await page.keyboard.press('Escape');
  await expect(pane(page, 'Code')).toContainText('hunter2');
});

test('a long link is warned of, and a file takes its place', async ({ page, baseURL, stranger }) => {
  await visit(page, fragmentOf({ 'beans.xml': oneBean('big'), 'noise.txt': randomBytes(3000).toString('hex') }));
  await beanNode(page, 'big').click();
  await button(page, 'Share').click();
  await expect(page.getByRole('dialog')).toContainText('Some chat tools cut a link');
  const file = await saved(page, () => button(page, 'Save as a file').click());
  expect(JSON.parse(readFileSync(file, 'utf8'))).toMatchObject({ format: 'beanscope-workspace', version: 1 });
  const reader = await stranger(baseURL!);
  await openFile(reader, file);
  await expect(beanNode(reader, 'big').getByRole('button')).toHaveAttribute('aria-pressed', 'true');
});

test('a link that cannot be opened says why, and leaves what is open alone', async ({ page }) => {
  const good = fixture('v1-link.txt');
  await visit(page, good.slice(0, -100));
  await expect(said(page, 'cut off: its last 99 characters are missing')).toBeVisible();
  await page.goto(fragmentOf({ 'beans.xml': oneBean('kept') }));
  await expect(beanNode(page, 'kept')).toBeVisible();
  const faults = {
    'is damaged': `${good.slice(0, 200)}AAAA${good.slice(204)}`,
    'newer version': fragmentOf({}, { version: 3 }),
    'more than 10 MB': fragmentOf({ a: ' '.repeat(60_000_000) }),
    'leads out of the workspace': fragmentOf({ '../a.xml': '' }),
  };
  for (const [message, fragment] of Object.entries(faults)) {
    await page.goto(fragment);
    await expect(said(page, message)).toBeVisible();
  }
  await page.reload();
  await expect(beanNode(page, 'kept')).toBeVisible();
});

test('the snippet embeds a compact view where storage is blocked, with a way into the app', async ({
  page,
  host,
  browser,
  stranger,
}) => {
  await visit(page, host.url + fixture('v1-link.txt'));
  await button(page, 'Share').click();
  await shownLink(page);
  host.pages['/blog'] = `<!doctype html>${await page.getByRole('textbox', { name: 'Embed in a page' }).inputValue()}`;
  const blog = await browser.newPage({ viewport: { width: 736, height: 600 } });
  await blog.addInitScript(blockStorage);
  // Another name for loopback, so that the frame is a third party.
  await blog.goto(new URL('/blog', host.url).href.replace('127.0.0.1', 'localhost'));
  const embed = blog.frameLocator('iframe');
  await expect(embed.locator('.react-flow__node')).toHaveCount(2);
  await expect(embed.getByRole('status', { name: 'This step' })).toContainText('hang');
  for (const name of ['Code', 'Graph'])
    await expect(embed.getByRole('region', { name, exact: true })).toBeInViewport({ ratio: 1 });
  await expect(embed.getByRole('button', { name: 'Share' })).toHaveCount(0);
  const way = embed.getByRole('link', { name: 'Open in Beanscope' });
  await embed.getByRole('button', { name: 'Last step' }).click();
  const step = (await embed.getByRole('status', { name: 'This step' }).textContent())!;
  const stepIn = (link: string) =>
    JSON.parse(String(inflateSync(Buffer.from(link.split('.').at(-1)!.slice(0, -1), 'base64url')))).view.step;
  await expect.poll(async () => stepIn((await way.getAttribute('href'))!)).toBeUndefined();
  await expect(sentence(await stranger((await way.getAttribute('href'))!))).toHaveText(step);
  await blog.goto((await blog.locator('iframe').getAttribute('src'))!);
  await expect(blog.locator('.react-flow__node')).toHaveCount(2);
  await expectAccessible(blog);
  await blog.close();
});

test('an embed whose address is cut off shows no example in its place', async ({ page }) => {
  await page.goto(`./?embed${fixture('v1-link.txt').slice(0, 90)}`);
  await expect(page.getByText('Nothing to show')).toBeVisible();
  await expect(said(page, 'cut off')).toBeVisible();
});
