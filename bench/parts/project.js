// A project of 3,000 Java files: `inspect` beside parsing alone, and an edit beside opening.
import { spawnSync } from 'node:child_process';
import { performance } from 'node:perf_hooks';
import { fileURLToPath, URL } from 'node:url';
import { open, RUN_STATUS, withApp } from '../app.js';
import { CLI } from '../build.js';
import { COUNTS_CPU } from '../clock.js';
import { paste, untilDrawn, untilMarked } from '../in-page.js';
import { APPLICATION, BEANS, generatedProject, JAVA_FILES } from '../project/generate.js';
import { figure, line, median, ratioLine } from '../report.js';
import { folderOf } from '../scratch.js';

const ROUNDS = 3;
const PARSE_ALONE = fileURLToPath(new URL('../project/parse-alone.js', import.meta.url));
const USAGE = new URL('../project/usage.js', import.meta.url).href;

export function inspectProject() {
  const folder = folderOf(generatedProject());
  const rounds = Array.from({ length: ROUNDS }, () => ({
    ours: measure([CLI, 'inspect', folder], `${BEANS} beans, 0 problems.`),
    peer: measure([PARSE_ALONE, folder], `${JAVA_FILES} files`),
  }));
  const [ours, peer] = ['ours', 'peer'].map((side) => median(rounds.map((round) => round[side].time)));
  ratioLine('time', [`inspect ${figure(ours, 'ms')}`, `parsing alone ${figure(peer, 'ms')}`], ours / peer, 2.5);
  const megabytes = median(rounds.map((round) => round.ours.megabytes));
  line('peak memory', [figure(megabytes, 'MB')], megabytes <= 400);
}

/**
 * @param {string[]} args
 * @param {string} lastLine What the program must print last.
 * @returns {{ time: number, megabytes: number }}
 */
function measure(args, lastLine) {
  const start = performance.now();
  const options = { stdio: ['ignore', 'pipe', 'inherit', 'pipe'], encoding: 'utf8', maxBuffer: Infinity };
  const { stdout, output } = spawnSync(process.execPath, ['--import', USAGE, ...args], options);
  const wallTime = performance.now() - start;
  if (!stdout.endsWith(`${lastLine}\n`)) throw new Error(`It did not end with "${lastLine}": ${stdout.slice(-200)}`);
  const { userCPUTime, systemCPUTime, maxRSS } = JSON.parse(output[3]);
  return { time: COUNTS_CPU ? (userCPUTime + systemCPUTime) / 1000 : wallTime, megabytes: (maxRSS * 1024) / 1e6 };
}

export function editProject() {
  return withApp(async (newPage) => {
    const page = await newPage();
    await open(page, { name: 'Benchmark', files: generatedProject(), settings: {} });
    const opening = await page.evaluate(untilDrawn, 600_000);
    await page.waitForSelector(`${RUN_STATUS}[data-status=ready]`);
    await page.getByRole('textbox', { name: /^Code of .*Application/ }).focus();
    const times = [];
    for (let edit = 1; edit <= ROUNDS; edit++) {
      // The editor reads the project too, after the first graph.
      await page.waitForTimeout(opening / (edit === 1 ? 2 : 10));
      const methods = Array.from({ length: edit }, (_, at) => `@Bean Added added${at}() { return new Added(); }\n`);
      const text = APPLICATION.text.replace(/\}\s*$/, `${methods.join('')}static class Added {}\n}\n`);
      await page.keyboard.press('ControlOrMeta+A');
      const redrawn = await page.evaluateHandle(untilMarked, `added${edit - 1}`);
      await page.evaluate(paste, text);
      times.push(await redrawn.evaluate(({ time }) => time));
    }
    const figures = [`an edit ${figure(median(times), 'ms')}`, `opening ${figure(opening, 'ms')}`];
    ratioLine('one more @Bean method', figures, median(times) / opening, 0.1);
  });
}
