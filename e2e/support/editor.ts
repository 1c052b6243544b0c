import { expect, type Locator, type Page } from '@playwright/test';

export function codeLine(page: Page, text: string | RegExp): Locator {
  return page.locator('.view-line', { hasText: text }).first();
}

export function fileTab(page: Page, name: string): Locator {
  return page.getByRole('navigation', { name: 'Open files' }).getByRole('button', { name });
}

/** Holds back the download of Monaco, and gives the way to let it go on. */
export async function holdMonaco(page: Page): Promise<() => void> {
  let release = (): void => {};
  const released = new Promise<void>((resolve) => (release = resolve));
  await page.route('**/code-editor-*.js', (route) => released.then(() => route.continue()));
  return release;
}

/** The middle of the first `word` on the line that has `line` in it. */
export async function pointOf(page: Page, line: string, word: string): Promise<[number, number]> {
  await codeLine(page, line).waitFor();
  // Monaco draws its lines anew at any time, so the line is found and measured in one go.
  return page.evaluate(
    ([line, word]) => {
      const textOf = (node: Node): string => node.textContent!.replaceAll('\u00a0', ' ');
      const element = [...document.querySelectorAll('.view-line')].find((each) => textOf(each).includes(line))!;
      const walker = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
      let offset = textOf(element).indexOf(word) + Math.floor(word.length / 2);
      while (walker.nextNode() && offset >= walker.currentNode.textContent!.length)
        offset -= walker.currentNode.textContent!.length;
      const range = new Range();
      range.setStart(walker.currentNode, offset);
      range.setEnd(walker.currentNode, offset + 1);
      const { x, y, height } = range.getBoundingClientRect();
      return [x + 1, y + height / 2] as [number, number];
    },
    [line, word],
  );
}

export async function clickWord(page: Page, line: string, word: string): Promise<void> {
  await page.mouse.click(...(await pointOf(page, line, word)));
}

/** Waits until the lines that carry a decoration are those that have these texts in them. */
export async function expectDecorated(page: Page, selector: string, texts: string[]): Promise<void> {
  const lines = (): Promise<string[]> =>
    page.evaluate((selector) => {
      const tops = [...document.querySelectorAll(`.view-overlays ${selector}`)].map(
        (each) => each.parentElement!.style.top,
      );
      return [...document.querySelectorAll<HTMLElement>('.view-line')]
        .filter(({ style }) => tops.includes(style.top))
        .map(({ textContent }) => textContent!.replaceAll('\u00a0', ' '));
    }, selector);
  await expect.poll(lines).toEqual(texts.map((text) => expect.stringContaining(text)));
}

/** Picks from the completion list once it offers `label`. */
export async function accept(page: Page, label: string): Promise<void> {
  const name = page.locator('.label-name').getByText(label, { exact: true });
  await page.locator('.suggest-widget.visible').locator(name).first().click();
}
