import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileTab } from './support/editor.ts';
import { beanNode, CLI, expect, oneBean, replaceText, test } from './support/index.ts';

test('a served folder is followed on disk, and what the user typed is kept', async ({ page }, info) => {
  const folder = info.outputPath('shop');
  mkdirSync(folder, { recursive: true });
  const save = (path: string, text: string) => writeFileSync(join(folder, path), text);
  save('beans.xml', oneBean('first'));
  const cli = spawn(process.execPath, [CLI, folder, '--port', '0', '--no-open']);
  try {
    await page.goto(/http\S+/.exec(String(await once(cli.stdout, 'data')))![0]);
    await expect(beanNode(page, 'first')).toBeVisible();
    save('beans.xml', oneBean('second'));
    await expect(beanNode(page, 'second')).toBeVisible();

    await replaceText(page, oneBean('typed'));
    await expect(beanNode(page, 'typed')).toBeVisible();
    save('beans.xml', oneBean('third'));
    save('more.xml', oneBean('added'));
    await expect(fileTab(page, 'more.xml')).toBeVisible();
    await expect(beanNode(page, 'added')).toBeVisible();
    await expect(beanNode(page, 'typed')).toBeVisible();
    await page.getByRole('button', { name: 'Use the version on disk' }).click();
    await expect(beanNode(page, 'third')).toBeVisible();
  } finally {
    cli.kill();
  }
});

test('of two notes about the served files, one is shown and the other counted', async ({ page }) => {
  const files = [{ path: 'beans.xml', text: oneBean('first') }];
  const notes = ['a.xml was left out.', 'b.xml was left out.'];
  await page.route('**/workspace.json', (route) => route.fulfill({ json: { name: 'Test', files, notes } }));
  await page.route('**/workspace-events', (route) => route.fulfill({ status: 204 }));
  await page.goto('./?local');
  await expect(page.getByRole('listitem').filter({ hasText: notes[0] })).toContainText('There is 1 more note:');
});
