import type { Page } from '@playwright/test';
import { shownLink } from './sharing/support.ts';
import { expectDecorated } from './support/editor.ts';
import {
  beanNode,
  booted,
  button,
  expect,
  expectAccessible,
  focusEditor,
  openFiles,
  pane,
  replaceText,
  runNotice,
  showTab,
  test,
} from './support/index.ts';

const IMPORTS = `package shop;
import org.aspectj.lang.annotation.*; import org.springframework.context.annotation.*; import org.springframework.stereotype.*;`;

const SHOP = `${IMPORTS}
@Configuration @EnableAspectJAutoProxy class Config {}
enum Size { SMALL, LARGE }
@Component class Till {
  private static final org.slf4j.Logger log = org.slf4j.LoggerFactory.getLogger(Till.class);
  private double rate = 2;
  @jakarta.annotation.PostConstruct void open() {
    log.info("opening");
    System.out.println("The till is open");
  }
  public String sell(Size size, int count) { return size + " " + price(count); }
  public String sell(Size size, double kilos) { return kilos + " kg"; }
  public double price(int count) {
    if (count < 0) throw new IllegalArgumentException("No refunds");
    return count * rate;
  }
}
@Aspect @Component class Audit {
  @Before("execution(* shop.Till.price(..))") public void note() {}
}`;

const javaBar = (page: Page) => page.getByRole('group', { name: 'Java', exact: true });

test('a Java bean prints, shows its values, and takes calls', async ({ page }) => {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await openFiles(page, { 'shop/Shop.java': SHOP });
  await expect(javaBar(page)).toContainText('Java runs.');
  await focusEditor(page);
  await beanNode(page, 'till').click();
  await expect(pane(page, 'Inspector')).toContainText('2.0');

  const lines = (await showTab(page, 'Console')).getByRole('option');
  await expect(lines).toHaveText([/log.*INFO.*opening/, /\dThe till is open/]);
  await lines.last().click();
  await expectDecorated(page, '[class*=step]', ['The till is open']);

  const calls = await showTab(page, 'Calls');
  const form = calls.getByRole('form', { name: 'Call a method' });
  const diagram = calls.getByRole('figure', { name: 'Sequence diagram' });
  await form.getByLabel('Method').selectOption('sell(Size, double)');
  await form.getByRole('button', { name: 'Call', exact: true }).click();
  await expect(diagram).toContainText('1.0 kg');
  await form.getByLabel('Method').selectOption('sell(Size, int)');
  await form.getByRole('combobox', { name: /^size/ }).selectOption('Size.LARGE');
  await form.getByRole('button', { name: 'Call', exact: true }).click();
  await expect(diagram).toContainText('LARGE 2.0');
  await expect(diagram).toContainText('bypasses Audit.note');

  await page.getByRole('combobox', { name: 'Type a call' }).fill('till.price(-1)');
  await page.keyboard.press('Enter');
  await expect(diagram).toContainText('IllegalArgumentException');
  const prompt = page.getByRole('combobox', { name: 'Type a call' });
  await prompt.fill(`getBean(Till.class).sell(Size.SMALL, 1.5f) + List.of(7L / 2, 'c')`);
  await page.keyboard.press('Enter');
  await expect(diagram).toContainText('1.5 kg[3, c]');

  await test.step('woven advice runs on a call on this, where the proxy was bypassed', async () => {
    await replaceText(
      page,
      SHOP.replace(
        '@EnableAspectJAutoProxy',
        '@EnableLoadTimeWeaving(aspectjWeaving = EnableLoadTimeWeaving.AspectJWeaving.ENABLED)',
      ),
    );
    await expect(beanNode(page, 'till')).toContainText('woven');
    await prompt.fill('till.sell(Size.LARGE, 7 / 2)');
    await page.keyboard.press('Enter');
    await expect(diagram).toContainText('LARGE 6.0');
    await expect(diagram.getByRole('list', { name: 'Participants' })).toContainText('Audit.note');
    await expect(diagram).not.toContainText('bypasses');
  });

  await test.step('it is kept as a draft, and opens again with its call', async () => {
    await button(page, 'New').click();
    await page.getByRole('menuitem').first().click();
    await expect(beanNode(page, 'till')).toHaveCount(0);
    await page.getByRole('button', { name: /^Drafts/ }).click();
    await page.getByRole('dialog', { name: 'Drafts' }).getByRole('button', { name: /^Test/ }).first().click();
    await expect(beanNode(page, 'till')).toContainText('woven');
    await expect(diagram).toContainText('LARGE 6.0');
    await expect(javaBar(page)).toContainText('Java runs.');
  });
});

test('one of several main classes is picked, and a link keeps the choice', async ({ page }) => {
  const program = (name: string) =>
    `package shop; public class ${name} { public static void main(String[] args) { System.out.println("${name} ran"); } }`;
  await openFiles(page, { 'shop/First.java': program('First'), 'shop/Second.java': program('Second') });
  await expect(javaBar(page)).toContainText('2 classes have a main method');
  await expectAccessible(page);
  await javaBar(page).getByLabel('Main class').selectOption('shop.Second');
  await expect(await showTab(page, 'Console')).toContainText('Second ran');
  await button(page, 'Share').click();
  const link = await shownLink(page);

  await page.goto('about:blank');
  await page.goto(link);
  await booted(page);
  await expect(javaBar(page).getByLabel('Main class')).toHaveValue('shop.Second');
  await expect(await showTab(page, 'Console')).toContainText('Second ran');
});

test('a mistake in Java is marked on its line, and a hang is stopped where it is', async ({ page }) => {
  const clock = (body: string) => `${IMPORTS}
@Component class Clock {
  @jakarta.annotation.PostConstruct void tick() {
    ${body}
  }
}`;
  await openFiles(page, { 'shop/Clock.java': clock('int hour = "noon";') });
  await expect(runNotice(page)).toContainText('Clock.java:5');
  await focusEditor(page);
  await expectDecorated(page, '.squiggly-error', ['int hour']);
  await replaceText(page, clock('while (true) {}'));
  await expect(runNotice(page)).toContainText(/Stopped in clock's .*after 5 seconds.*Clock.java:4/);
});
