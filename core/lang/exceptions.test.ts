import { expect, it } from 'vitest';
import { runFiles } from '../testing.ts';
import { IllegalStateException, NestedRuntimeException, RuntimeException } from './index.ts';

it('has a null message when it was given none', () => {
  expect([new RuntimeException().getMessage(), new RuntimeException('').getLocalizedMessage()]).toEqual([null, '']);
});

it('takes a cause once', () => {
  const error = new RuntimeException('outer').initCause(new IllegalStateException('inner'));
  expect(error.getCause().getMessage()).toBe('inner');
  expect(() => error.initCause(null)).toThrow(IllegalStateException);
});

it("hands out a cause that is one of JavaScript's errors with Java's methods", () => {
  const cause = new TypeError('middle', { cause: new RangeError('root') });
  const error = new NestedRuntimeException('outer', cause);
  expect(error.getRootCause().getMessage()).toBe('root');
  expect(error.getCause()).toBe(cause);
  expect(error.getCause().getCause().getMessage()).toBe('root');
  expect(Object.keys(cause)).toEqual([]);
});

it('prints its causes to standard error', async () => {
  const run = await runFiles({
    'main.ts': `import { RuntimeException } from 'beanscope';
      export function main() { new RuntimeException('outer', new Error('inner')).printStackTrace(); }`,
  });
  expect(run.events('output')).toMatchObject([
    { level: 'error', text: 'RuntimeException: outer\nCaused by: Error: inner' },
  ]);
});
