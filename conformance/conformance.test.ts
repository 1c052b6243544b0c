import { beforeEach, describe, expect, it, vi } from 'vitest';
import { createAtOnce } from '../core/beans/creation/at-once.ts';
import { problemsOf } from '../core/explain/problems/index.ts';
import { TraceIndex } from '../core/explain/trace-index.ts';
import { runWorkspace } from '../core/index.ts';
import type { TraceEvent } from '../core/trace/index.ts';
import { readCases } from './cases.ts';

vi.mock('../core/beans/creation/at-once.ts', { spy: true });

/** Without what differs from one run to the next: times, and identity hashes. */
function comparable(trace: TraceEvent[]): string[] {
  return trace.map((event) =>
    JSON.stringify(event)
      .replace(/@[0-9a-f]{6,8}\b/g, '@')
      .replace(/"(time|duration)":[-\d.e]+/g, ''),
  );
}

async function run(files, onEvent?) {
  let printed = '';
  const session = await runWorkspace(
    { files },
    { onEvent, onOutput: (text, level) => level === 'log' && (printed += `${text}\n`) },
  );
  await session.exit();
  return { printed, succeeded: session.succeeded };
}

beforeEach(() => {
  vi.mocked(createAtOnce).mockReset();
  vi.useRealTimers();
});

for (const { name, language, files, expected } of readCases()) {
  describe(`${name} in ${language}`, () => {
    it('prints what Spring printed, with tracing on', async () => {
      const trace: TraceEvent[] = [];
      const { printed, succeeded } = await run(files, (event) => trace.push(event));
      const why = succeeded ? [] : problemsOf(new TraceIndex(trace)).filter(({ severity }) => severity === 'error');
      expect(printed + why.map(({ source, message }) => `${source?.file}:${source?.line}: ${message}\n`).join('')).toBe(
        expected,
      );
      expect(succeeded).toBe(true);
      expect(JSON.parse(JSON.stringify(trace)), 'the trace is plain data').toEqual(trace);

      if (!vi.mocked(createAtOnce).mock.results.some(({ value }) => value !== undefined)) return;
      const [shortWay, longWay]: TraceEvent[][] = [[], []];
      // When a cron expression fires depends on the time of day.
      vi.useFakeTimers({ toFake: ['Date', 'performance'] });
      await run(files, (event) => shortWay.push(event));
      vi.mocked(createAtOnce).mockReturnValue(undefined);
      await run(files, (event) => longWay.push(event));
      expect(comparable(shortWay), 'the short way to a bean leaves the same trace').toEqual(comparable(longWay));
    });

    it('prints what Spring printed, with tracing off', async () => {
      expect(await run(files)).toEqual({ printed: expected, succeeded: true });
    });
  });
}
