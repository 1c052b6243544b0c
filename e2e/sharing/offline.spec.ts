import type { Page } from '@playwright/test';
import { beanNode, booted, button, expect, expectAccessible, oneBean, replaceText } from '../support/index.ts';
import { fragmentOf, shownLink, test, visit } from './support.ts';

test.use({ keepsOffline: true });
test.setTimeout(180_000);

async function stored(page: Page): Promise<void> {
  await page.waitForFunction(() => navigator.serviceWorker.controller?.state === 'activated', null, {
    timeout: 90_000,
  });
}

test('after one visit the app works offline, and the first graph did not wait for that', async ({ page, host }) => {
  const isDrawn = new Promise<boolean>((answer) => {
    host.rewrite = (path, body) => {
      if (path === 'service-worker.js') answer(beanNode(page, 'barista').isVisible());
      return body;
    };
  });
  await visit(page, host.url);
  expect(await isDrawn).toBe(true);
  await stored(page);

  const local = () =>
    page.evaluate(() =>
      fetch('workspace.json').then(
        (answer) => answer.text(),
        () => 'unreachable',
      ),
    );
  host.pages[new URL('workspace.json', host.url).pathname] = 'from disk';
  expect(await local()).toBe('from disk');
  host.isDown = true;
  expect(await local()).toBe('unreachable');

  await page.reload();
  await replaceText(page, oneBean('offline'));
  await expect(beanNode(page, 'offline')).toBeVisible();
  await button(page, 'Help').click();
  const help = page.getByRole('dialog', { name: 'Help' });
  await help.getByRole('searchbox').fill('projection');
  await help.getByRole('button', { name: /Pointcuts and SpEL ›/ }).click();
  await expect(help.locator('[aria-current="location"]')).toContainText('[10, 40, 100]');
  await expectAccessible(page);
  await help.getByRole('link', { name: 'Keys' }).click();
  await expect(help.getByRole('row', { name: /F9/ })).toBeInViewport();
  await page.keyboard.press('Escape');
  await button(page, 'Share').click();
  await shownLink(page);
  await page.goto(`${host.url}?again#lesson=scopes`);
  await expect(page.getByRole('region', { name: 'Lesson' })).toBeVisible();
  await page.goto(
    `${host.url}?java${fragmentOf({ 'Till.java': '@org.springframework.stereotype.Component class Till {}' })}`,
  );
  await expect(beanNode(page, 'till')).toBeVisible();
});

test('a new release replaces the stored one', async ({ page, host }) => {
  await visit(page, host.url);
  await stored(page);
  const releases = () => page.evaluate(async () => (await caches.keys()).map((name) => name.split(' ').at(-1)));
  const [first] = await releases();
  for (const release of ['second', 'third']) {
    host.rewrite = (path, body) => {
      if (path === '') return String(body).replace('<html', `<html data-release="${release}"`);
      return path === 'service-worker.js' ? String(body).replace(first!, release) : body;
    };
    await page.reload();
    await page.evaluate(
      () => new Promise((done) => navigator.serviceWorker.addEventListener('controllerchange', done)),
    );
    await stored(page);
  }
  expect(await releases()).toEqual(['second', 'third']);
  host.isDown = true;
  await page.reload();
  await booted(page);
  await expect(page.locator('html')).toHaveAttribute('data-release', 'third');
});
