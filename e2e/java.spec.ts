import {
  beanNode,
  booted,
  expect,
  focusEditor,
  openFiles,
  pane,
  replaceText,
  runStatus,
  showTab,
  test,
} from './support/index.ts';

const inShop = (name: string, body: string): [string, string] => [
  `src/main/java/shop/${name}.java`,
  `package shop;\nimport org.springframework.stereotype.*;\nimport org.springframework.transaction.annotation.*;\n${body}\n`,
];

const APPLICATION = inShop('App', '@org.springframework.boot.autoconfigure.SpringBootApplication class App {}');

test('reads a Java project that needs a library, says why, jumps into its source, and runs it when told to', async ({
  page,
}) => {
  await openFiles(
    page,
    Object.fromEntries([
      APPLICATION,
      inShop('Orders', 'import org.library.Store;\n@Repository class Orders { Store store; }'),
      inShop(
        'Checkout',
        '@Service class Checkout {\n  Checkout(Orders orders) {}\n  @Transactional public void pay() {}\n}',
      ),
    ]),
  );
  await expect(pane(page, 'Graph')).toContainText(/Java is read, not run\..*org\.library\.Store/);
  await focusEditor(page);
  await beanNode(page, 'checkout').click();
  await expect(pane(page, 'Inspector')).toContainText('TransactionInterceptor');
  await expect(pane(page, 'Code').locator('.view-lines')).toContainText('Checkout(Orders orders)');
  await page.getByRole('button', { name: 'Run it anyway' }).click();
  await expect(pane(page, 'Graph')).toContainText('Java runs.');
});

test('parses many files in a worker with progress, and after an edit only the changed one', async ({ page }) => {
  test.slow();
  await page.addInitScript(() => {
    const seen: any = ((window as any).seen = { parsed: [], progress: [] });
    const post = Worker.prototype.postMessage;
    Worker.prototype.postMessage = function (message: any, ...rest: any[]) {
      // A spare sandbox warms up on the example, which is parsed once.
      if (Array.isArray(message) && message[0]?.path?.includes('shop/')) {
        seen.parsed.push(...message.map(({ path }: any) => path));
        seen.progress.push(document.querySelector('progress[aria-label="Java files read"]')?.getAttribute('value'));
      }
      return (post as any).call(this, message, ...rest);
    };
  });
  const classes = Array.from({ length: 1000 }, (_, at) => inShop(`Plain${at}`, `class Plain${at} {}`));
  await openFiles(page, Object.fromEntries([APPLICATION, inShop('Till', '@Service class Till {}'), ...classes]));
  const seen = () => page.evaluate(() => (window as any).seen);
  expect((await seen()).parsed).toHaveLength(1002);
  expect(new Set((await seen()).progress).size).toBeGreaterThan(10);

  await focusEditor(page);
  await beanNode(page, 'till').click();
  await pane(page, 'Code').locator('.view-line', { hasText: 'class Till' }).click();
  await page.keyboard.press('End');
  await page.keyboard.insertText(' @Service class Drawer {}');
  await expect(beanNode(page, 'drawer')).toBeVisible();
  expect((await seen()).parsed.slice(1002)).toEqual(['src/main/java/shop/Till.java']);
});

test('draws an edit of a large project, and then has its problems', async ({ page }) => {
  test.slow();
  const beans = Array.from({ length: 1500 }, (_, at) => `@Service class Part${at} {}`).join('\n');
  await openFiles(page, Object.fromEntries([APPLICATION, inShop('Parts', beans)]), { java: 'read' });
  const problems = await showTab(page, 'Problems');
  await replaceText(page, `${APPLICATION[1]}class Lost {}\n@Service class Till { Till(Lost lost) {} }`);
  await expect(page.locator('[title="added till"]')).toBeAttached();
  await expect(problems).toContainText('Lost');
  await expect(runStatus(page)).toHaveAttribute('data-status', 'failed');
  await replaceText(page, APPLICATION[1]);
  await expect(runStatus(page)).toHaveAttribute('data-status', 'ready');
  await expect(problems).not.toContainText('Lost');
});

test("draws the JSON of an application's beans when it is dropped on the page", async ({ page }) => {
  const beans = { till: { type: 'shop.Till', dependencies: [] }, cart: { type: 'shop.Cart', dependencies: ['till'] } };
  await page.goto('./');
  await booted(page);
  const dataTransfer = await page.evaluateHandle(
    (text) => {
      const dropped = new DataTransfer();
      dropped.items.add(new File([text], 'beans'));
      return dropped;
    },
    JSON.stringify({ contexts: { shop: { beans } } }),
  );
  await page.dispatchEvent('body', 'drop', { dataTransfer });
  await beanNode(page, 'cart').click();
  await expect(pane(page, 'Inspector')).toContainText('shop.Cart');
  await expect(pane(page, 'Inspector')).toContainText('till');
});
