import type { Page } from '@playwright/test';
import { unzipSync } from 'fflate';
import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { beanNode, beansXml, button, CLI, expect, showTab } from '../support/index.ts';
import { fixture, fragmentOf, openFile, saved, test, visit } from './support.ts';

async function exported(page: Page, name: string): Promise<string> {
  await button(page, 'Export').click();
  return saved(page, () => page.getByRole('menuitem', { name }).click());
}

test('a zip opens again with its settings, and runs with them on the command line', async ({
  page,
  baseURL,
  stranger,
}, info) => {
  await visit(page, fixture('v1-link.txt'));
  const zip = await exported(page, 'Workspace as zip');
  const reader = await stranger(baseURL!);
  await openFile(reader, zip);
  await expect(beanNode(reader, 'owl')).toBeVisible();
  await expect(await showTab(reader, 'Console')).toContainText('hū hū');

  for (const [path, bytes] of Object.entries(unzipSync(readFileSync(zip)))) {
    mkdirSync(dirname(info.outputPath('tower', path)), { recursive: true });
    writeFileSync(info.outputPath('tower', path), bytes);
  }
  expect(execFileSync(process.execPath, [CLI, 'run', info.outputPath('tower')], { encoding: 'utf8' })).toBe('hū hū\n');
});

test('names that look like markup stay text in every export', async ({ page }) => {
  const names = ['</text><script>', 'a"]-->b'];
  const files = {
    'beans.xml': beansXml(`<bean id="&lt;/text>&lt;script>" class="Echo"><property name="next" ref='a"]-->b'/></bean>
      <bean id='a"]-->b' class="Echo"/>`),
    'echo.ts': `export class Echo { next?: Echo; say(text: string): string { return this.next?.say(text) ?? text; } }`,
  };
  const commands = [{ kind: 'call', bean: names[0], method: 'say', args: [`'x;\\n%% <b>#1'`] }];
  await visit(page, fragmentOf(files, { view: { commands } }));
  const textOf = async (name: string) => readFileSync(await exported(page, name), 'utf8');

  for (const subject of ['Graph', 'Call']) {
    const drawn = await page.evaluate(
      (svg) => {
        const document = new DOMParser().parseFromString(svg, 'image/svg+xml');
        const texts = (selector: string) => [...document.querySelectorAll(selector)].map((each) => each.textContent);
        return { words: texts('text'), faults: texts('script, b, parsererror') };
      },
      await textOf(`${subject} as SVG`),
    );
    expect(drawn).toEqual({ words: expect.arrayContaining(names), faults: [] });

    const png = readFileSync(await exported(page, `${subject} as PNG`));
    const colours = await page.evaluate(
      async (bytes) => {
        const image = await createImageBitmap(new Blob([new Uint8Array(bytes)]));
        const canvas = new OffscreenCanvas(image.width, image.height).getContext('2d')!;
        canvas.drawImage(image, 0, 0);
        return new Set(new Uint32Array(canvas.getImageData(0, 0, image.width, image.height).data.buffer)).size;
      },
      [...png],
    );
    expect(colours).toBeGreaterThan(50);
  }

  for (const [item, heading] of [
    ['Graph as Mermaid', 'flowchart'],
    ['Call as Mermaid', 'sequenceDiagram'],
  ]) {
    const mermaid = await textOf(item);
    expect(mermaid.startsWith(heading)).toBe(true);
    expect(mermaid).not.toMatch(/<\/text|<script|<b>|"\]-->b|%%/);
    const shown = mermaid.replace(/#(\d+);/g, (_, code) => String.fromCodePoint(Number(code)));
    for (const name of names) expect(shown).toContain(name);
  }

  const trace = JSON.parse(await textOf('Trace as JSON'));
  expect(trace).toMatchObject({ format: 'beanscope-trace', version: 1 });
  expect(trace.events.map(({ bean }) => bean)).toEqual(expect.arrayContaining(names));
});
