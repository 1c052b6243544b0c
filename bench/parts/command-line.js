// The whole of `beanscope run`, cold: start, compile, boot with the trace on, and find the problems.
import { spawnSync } from 'node:child_process';
import { performance } from 'node:perf_hooks';
import { CLI } from '../build.js';
import { figure, median, ratioLine, SIZES } from '../report.js';
import { folderOf } from '../scratch.js';
import { SHAPES } from '../shapes.js';

const ROUNDS = 3;

export function otherShapes() {
  for (const [name, filesOf] of Object.entries(SHAPES)) {
    const status = name === 'missing references' ? 1 : 0;
    const [small, large] = SIZES.map((count) => timeRun(folderOf(filesOf(count)), status));
    ratioLine(name, [figure(small, 'ms'), figure(large, 'ms')], large / small, 12);
  }
}

export function componentsBesideXml() {
  const [components, xml] = ['components by type', 'the graph'].map((name) =>
    timeRun(folderOf(SHAPES[name](SIZES[1])), 0),
  );
  ratioLine(
    '10,000 beans',
    [`components ${figure(components, 'ms')}`, `XML ${figure(xml, 'ms')}`],
    components / xml,
    2.5,
  );
}

/**
 * @param {string} folder
 * @param {number} expectedStatus
 * @returns {number}
 */
function timeRun(folder, expectedStatus) {
  const once = () => {
    const start = performance.now();
    const { status, stderr } = spawnSync(process.execPath, [CLI, 'run', folder], { maxBuffer: Infinity });
    if (status !== expectedStatus) throw new Error(`It ended with ${status}: ${stderr.subarray(0, 500)}`);
    return performance.now() - start;
  };
  return median(Array.from({ length: ROUNDS }, once));
}
