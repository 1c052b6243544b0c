import { afterEach, expect, it, vi } from 'vitest';
import { inspect, runWorkspace } from '../index.ts';
import { workspaceOf } from '../testing.ts';
import { inTurn, PATIENCE_MS } from './turns.ts';

afterEach(() => vi.useRealTimers());

async function slowRun(name: string, pause: number) {
  const [lines, beans]: string[][] = [[], []];
  const text = `import { AnnotationConfigApplicationContext, System } from 'beanscope';
    class ${name} { close() { System.out.println('closed ' + System.getProperty('who')); } }
    export async function main() {
      System.setProperty('who', '${name}');
      await new Promise((next) => setTimeout(next, ${pause}));
      const context = new AnnotationConfigApplicationContext();
      context.registerBean(${name});
      context.refresh();
      System.out.print(System.getProperty('who') + ' ');
    }`;
  const session = await runWorkspace(workspaceOf({ 'main.ts': text }), {
    onOutput: (line) => lines.push(line),
    onEvent: (event) => event.type === 'create' && !event.bean.includes('.') && beans.push(event.bean),
  });
  return { session, lines, beans };
}

it('keeps overlapping runs apart, and an earlier one still takes commands', async () => {
  const reading = new Promise((next) => setTimeout(next, 10)).then(() => inspect(workspaceOf({ 'a.xml': '<beans/>' })));
  const [one, two] = await Promise.all([slowRun('One', 60), slowRun('Two', 1), reading]);
  for (const { session } of [one, two])
    await session.execute({
      kind: 'evaluate',
      code: `context.getBean(context.getBeanDefinitionNames().at(-1)).close()`,
    });
  expect([one.beans, one.lines]).toEqual([['one'], ['One closed One']]);
  expect([two.beans, two.lines]).toEqual([['two'], ['Two closed Two']]);
});

it('goes on after work that fails, and past work that never ends, which is then told so', async () => {
  vi.useFakeTimers();
  await expect(inTurn(() => Promise.reject(new Error('no')))).rejects.toThrow('no');
  let end: (value: unknown) => void;
  const slow = inTurn(() => new Promise((resolve) => (end = resolve)));
  const next = vi.fn();
  void inTurn(next);
  await vi.advanceTimersByTimeAsync(PATIENCE_MS - 1);
  expect(next).not.toHaveBeenCalled();
  await vi.advanceTimersByTimeAsync(1);
  expect(next).toHaveBeenCalled();
  end!(1);
  await expect(slow).rejects.toThrow('went ahead');
});
