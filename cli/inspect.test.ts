import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { beansXml } from '../core/fixtures/beans-xml.ts';
import { parseCall } from './arguments.ts';
import { printInspection } from './inspect.ts';

const BROKEN = '<bean id="lamp" class="a.Lamp"><property name="bulb" ref="bulb"/></bean>';
let folder: string;

beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), 'beanscope-'));
  vi.spyOn(process, 'cwd').mockReturnValue(folder);
});
afterEach(() => {
  vi.restoreAllMocks();
  rmSync(folder, { recursive: true });
});

async function inspect(beans: string, ...args: string[]) {
  writeFileSync(join(folder, 'my beans.xml'), beansXml(beans));
  let stdout = '';
  vi.spyOn(console, 'log').mockImplementation((text) => (stdout += text));
  vi.spyOn(console, 'error').mockImplementation(() => undefined);
  const status = await printInspection(parseCall(['inspect', folder, ...args]) as any);
  return { status, stdout };
}

it('writes SARIF with paths from where it was called', async () => {
  const { status, stdout } = await inspect(BROKEN, '--format', 'sarif');
  const [{ tool, results }] = JSON.parse(stdout).runs;
  expect(status).toBe(1);
  expect(tool.driver.rules).toMatchObject([{ id: 'missing-bean' }]);
  expect(results).toMatchObject([{ ruleId: 'missing-bean', ruleIndex: 0, level: 'error' }]);
  expect(results[0].locations[0].physicalLocation).toMatchObject({
    artifactLocation: { uri: expect.stringMatching(/my%20beans\.xml$/) },
    region: { startLine: 2 },
  });
});

it('fails on a warning only when asked to', async () => {
  const sound = '<bean id="lamp" class="a.Lamp"/>';
  writeFileSync(join(folder, 'empty.xml'), '');
  expect((await inspect(sound)).status).toBe(0);
  expect((await inspect(sound, '--fail-on', 'warning')).status).toBe(1);
});

it.each(['json', 'sarif'])(
  'fails only on what a baseline in %s lacks, wherever the lines have moved',
  async (format) => {
    const baseline = join(folder, '.baseline');
    writeFileSync(baseline, (await inspect(BROKEN, '--format', format)).stdout);
    expect(await inspect(`\n\n${BROKEN}`, '--baseline', baseline)).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('0 problems, and 1 more in the baseline'),
    });
    const worse = await inspect(BROKEN + '\n' + BROKEN.replace('"lamp"', '"torch"'), '--baseline', baseline, '--json');
    expect([worse.status, JSON.parse(worse.stdout).problems.length]).toEqual([1, 1]);
  },
);

it('refuses a baseline in a code page, whose messages would not match', async () => {
  const baseline = join(folder, '.baseline');
  writeFileSync(baseline, (await inspect(BROKEN, '--json')).stdout.replace('"message": "', '$&é'), 'latin1');
  await expect(inspect(BROKEN, '--baseline', baseline)).rejects.toThrow('is not in UTF-8');
});

it('refuses a baseline that is something else', async () => {
  await expect(inspect(BROKEN, '--baseline', join(folder, 'my beans.xml'))).rejects.toThrow('is not a baseline');
});
