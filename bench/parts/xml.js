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

const NO_LOGGING = '-Dorg.apache.commons.logging.Log=org.apache.commons.logging.impl.NoOpLog';

export async function besideSpring() {
  if (spawnSync('javac', ['-version']).status !== 0 || !JARS.every(existsSync))
    return line('Skipped', ['it needs Debian’s default-jdk-headless and libspring-context-java']);
  const java = ['java', NO_LOGGING, '-cp', JARS.join(delimiter), join(import.meta.dirname, '../RealSpring.java')];
  for (const count of SIZES) {
    const xml = join(folderOf(workspaceOf(count).files), 'beans.xml');
    const commands = [inNode('boot', { count }), [...java, xml, String(BEANS_IN_A_SAMPLE / count)]];
    const [ours, spring] = await race(commands, { warmUp: 10 });
    const figures = [`beanscope ${figure(ours, 'ms')}`, `Spring ${figure(spring, 'ms')}`];
    ratioLine(figure(count, 'beans'), figures, ours / spring, 0.5);
  }
}

export async function withTrace() {
  for (const count of SIZES) {
    const [on, off] = await race([true, false].map((traced) => inNode('boot', { count, traced })));
    ratioLine(figure(count, 'beans'), [`on ${figure(on, 'ms')}`, `off ${figure(off, 'ms')}`], on / off, 2);
  }
}

export async function tenTimesTheBeans() {
  for (const [subject, what, unit, plan] of [
    ['boot', 'time', 'ms'],
    ['memory', 'memory', 'MB', { warmUp: 2, rounds: 3 }],
  ]) {
    for (const traced of [false, true]) {
      const commands = SIZES.map((count) => inNode(subject, { count, traced }));
      const [small, large] = await race(commands, plan);
      ratioLine(
        `${what}, trace ${traced ? 'on' : 'off'}`,
        [figure(small, unit), figure(large, unit)],
        large / small,
        12,
      );
    }
  }
}
