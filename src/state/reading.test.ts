import { expect, it } from 'vitest';
import { runFiles } from '../../core/testing.ts';
import { progressOf } from './reading.ts';

const till = (imports: string) => ({
  'a/Till.java': `package a; ${imports} @org.springframework.stereotype.Component class Till { Till() { System.out.println("open"); } }`,
});

it('counts the beans that are defined, and those that are wired so far', async () => {
  const { trace } = await runFiles(till('import org.vendor.Thing;'));
  const creation = trace.findIndex(({ type, bean }) => type === 'create' && bean === 'till');
  const before = progressOf(trace.slice(0, creation));
  expect(before.defined).toBeGreaterThan(before.wired);
  expect(progressOf(trace.slice(0, creation + 1))).toEqual({ defined: before.defined, wired: before.wired + 1 });
});

it('says that Java runs before any of its code does, so that the sandbox can trust it', async () => {
  const { index } = await runFiles(till(''));
  const [java] = index.ofType('java');
  expect(java.mode).toBe('run');
  expect(java.id).toBeLessThan(index.ofType('stage')[0].id);
  expect(java.id).toBeLessThan(index.ofType('output')[0].id);
});
