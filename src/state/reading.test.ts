import { expect, it } from 'vitest';
import { runFiles, workspaceOf } from '../../core/testing.ts';
import { isOnlyReading, progressOf } from './reading.ts';

const till = (member: string) => ({
  'a/Till.java': `package a; ${member} @org.springframework.stereotype.Component class Till {}`,
});

it('lifts the time limit for Java that is only read, and for Java that runs only until it starts', async () => {
  const read = till('import org.vendor.Thing;');
  const { trace } = await runFiles(read);
  expect(isOnlyReading(workspaceOf(read).files, trace)).toBe(true);
  expect(progressOf(trace).wired).toBeGreaterThan(0);

  const { files } = workspaceOf(till(''));
  const run = (await runFiles(till(''))).trace;
  const start = run.findIndex(({ type }) => type === 'stage');
  expect(isOnlyReading(files, run.slice(0, start))).toBe(true);
  expect(isOnlyReading(files, run.slice(0, start + 1))).toBe(false);
});

it('keeps the limit where there is TypeScript, which always runs, and for a small XML workspace', () => {
  expect(isOnlyReading(workspaceOf({ ...till(''), 'main.ts': '' }).files, [])).toBe(false);
  expect(isOnlyReading(workspaceOf({ 'beans.xml': '' }).files, [])).toBe(false);
});
