// `npm run bench [PART…]`: builds, and prints each figure beside its peer and its target.
import { cpus, loadavg } from 'node:os';
import { run, stop } from '../tooling/scripts/shell.js';
import { COUNTS_CPU } from './clock.js';
import * as browser from './parts/browser.js';
import { componentsBesideXml, otherShapes } from './parts/command-line.js';
import { tenTimesTheSize } from './parts/growth.js';
import { besideJavac, loopBesideTypeScript } from './parts/java.js';
import { besidePeers } from './parts/peers.js';
import { editProject, inspectProject } from './parts/project.js';
import { besideSpring, tenTimesTheBeans, withTrace } from './parts/xml.js';

/** @type {Record<string, [title: string, measure: () => unknown]>} */
const PARTS = {
  create: ['Register and create by code: no slower than the fastest peer', () => besidePeers('create', 'ms', 1)],
  singleton: ['Look up a singleton: no slower than the fastest peer', () => besidePeers('singleton', 'ns', 1)],
  prototype: ['Create a prototype: within 2 times the fastest peer', () => besidePeers('prototype', 'ns', 2)],
  spring: ['Parse and boot the XML: no slower than fully warm Spring', besideSpring],
  trace: ['The same, trace on: within 2 times trace off', withTrace],
  scale: ['10 times the beans: at most 12 times the time and memory', tenTimesTheBeans],
  shapes: ['beanscope run on 1,000 and 10,000 beans: at most 12 times the time', otherShapes],
  growth: ['10 times as much of one thing: at most 12 times the time', tenTimesTheSize],
  components: ['Components wired by type: within 2.5 times the same graph in XML', componentsBesideXml],
  java: ['beanscope run on a Java case: a third of the time of javac and real Spring', besideJavac],
  loop: ['A loop of int operations: within 2 times the same TypeScript', loopBesideTypeScript],
  inspect: ['beanscope inspect on 3,000 files: 2.5 times parsing alone, and 400 MB', inspectProject],
  redraw: ['An edit in those 3,000 files: a tenth of the time of opening them', editProject],
  edit: ['From the last key to the new graph in a lesson, with the wait: 250 ms', browser.editToGraph],
  step: ['Step or scrub in 100,000 events: one frame at 60 Hz', browser.stepAndScrub],
  download: ['Downloaded before the first graph: 892 kB gzipped, and no editor', browser.download],
  boots: ['200 boots in one tab: no growth in memory', browser.manyBoots],
  draw: ['From opening the page to the drawn graph: 1,000 beans within 4 times 10', browser.draw],
};

const asked = process.argv.slice(2);
const unknown = asked.find((name) => !Object.hasOwn(PARTS, name));
if (unknown) stop(`There is no part ${unknown}. The parts are ${Object.keys(PARTS).join(', ')}.`);
if (!process.env.BENCH_DIST) run('npm run --silent build');

console.log(
  `Node ${process.versions.node} on ${cpus().length} cores of ${cpus()[0]?.model}. Figures are medians${COUNTS_CPU ? ' of CPU time' : ''}.`,
);
for (const name of asked.length > 0 ? asked : Object.keys(PARTS)) {
  const [title, measure] = PARTS[name];
  console.log(`\n${title} [${name}, load ${loadavg()[0].toFixed(1)}]`);
  await measure();
}
