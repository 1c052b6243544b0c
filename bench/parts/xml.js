// Parsing and booting the XML: beside real Spring, with the trace on, and at ten times the size.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { workspaceOf } from '../beans.js';
import { inNode, race } from '../race.js';
import { figure, line, ratioLine, SIZES } from '../report.js';
import { folderOf } from '../scratch.js';
import { BEANS_IN_A_SAMPLE } from '../subjects.js';

const SPRING_JARS = ['core', 'beans', 'context', 'aop', 'expression'].map((name) => `spring3-${name}`);
const JARS = [...SPRING_JARS, 'commons-logging'].map((name) => `/usr/share/java/${name}.jar`);

/** For samples that take half a second each. */
const FEWER = { warmUp: 4, rounds: 11 };

const NO_LOGGING = '-Dorg.apache.commons.logging.Log=org.apache.commons.logging.impl.NoOpLog';

export async function besideSpring() {
  if (spawnSync('javac', ['-version']).status !== 0 || !JARS.every(existsSync))
    return line('Skipped', ['it needs Debian’s default-jdk-headless and libspring-context-java']);
  const java = ['java', NO_LOGGING, '-cp', JARS.join(delimiter), join(import.meta.dirname, '../RealSpring.java')];
  for (const count of SIZES) {
    const xml = join(folderOf(workspaceOf(count).files), 'beans.xml');
    for (const boots of [1, BEANS_IN_A_SAMPLE / count]) {
      const commands = [inNode('boot', { count, boots }), [...java, xml, String(boots)]];
      const [ours, spring] = await race(commands, { warmUp: 11, rounds: 10 });
      const figures = [`beanscope ${figure(ours, 'ms')}`, `Spring ${figure(spring, 'ms')}`];
      ratioLine(`${figure(count, 'beans')}, after ${11 * boots} boots`, figures, ours / spring, 1);
    }
  }
}

/** A small context that is dropped at once dies in the young generation, where it costs the collector nothing. */
const FATES = { kept: true, dropped: false };

export async function withTrace() {
  for (const [fate, kept] of Object.entries(FATES)) {
    for (const count of SIZES) {
      const commands = [true, false].map((traced) => inNode('boot', { count, traced, kept }));
      const [on, off] = await race(commands, FEWER);
      const figures = [`on ${figure(on, 'ms')}`, `off ${figure(off, 'ms')}`];
      ratioLine(`${figure(count, 'beans')}, ${fate}`, figures, on / off, 2);
    }
  }
}

export async function tenTimesTheBeans() {
  for (const traced of [false, true]) {
    const trace = `trace ${traced ? 'on' : 'off'}`;
    for (const [fate, kept] of Object.entries(FATES))
      await compareSizes(`time, ${trace}, ${fate}`, 'boot', { traced, kept }, 'ms', FEWER);
    await compareSizes(`memory, ${trace}`, 'memory', { traced }, 'MB', { warmUp: 2, rounds: 3 });
  }
}

async function compareSizes(what, subject, options, unit, plan) {
  const commands = SIZES.map((count) => inNode(subject, { ...options, count }));
  const [small, large] = await race(commands, plan);
  ratioLine(what, [figure(small, unit), figure(large, unit)], large / small, 12);
}
