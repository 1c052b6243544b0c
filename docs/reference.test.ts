import { readFileSync } from 'node:fs';
import { marked } from 'marked';
import { expect, it } from 'vitest';
import { runFiles } from '../core/testing.ts';

const blocks = marked.lexer(readFileSync('docs/reference.md', 'utf8'));
const classes = blocks.flatMap((block) =>
  block.type === 'code' ? [[/^\/\/ (.*)/.exec(block.text)![1], block.text]] : [],
);
const [pointcuts, values] = blocks.flatMap((block) =>
  block.type === 'table' ? [block.rows.map((cells) => cells.map(({ text }) => text.replaceAll('`', '')))] : [],
);

it.each([
  ['pointcut', 'callsMatchedBy', pointcuts],
  ['expression', 'valueOf', values],
])('each %s of the reference does what its row says', async (_what, method, rows) => {
  const prints = rows.map(([example]) => `System.out.println(shop.Examples.${method}(${JSON.stringify(example)}));`);
  const run = await runFiles({
    ...Object.fromEntries(classes),
    'shop/Examples.java': readFileSync('docs/fixtures/Examples.java', 'utf8'),
    'Main.java': `class Main { public static void main(String[] args) { ${prints.join('\n')} } }`,
  });
  expect(run.problems.filter(({ severity }) => severity === 'error')).toEqual([]);
  expect(rows.length).toBeGreaterThan(10);
  expect(rows.map(([example], at) => [example, run.lines[at]])).toEqual(rows.map((row) => [row[0], row.at(-1)]));
});
