import { performance } from 'node:perf_hooks';

/** On a busy machine, `BENCH_CLOCK=cpu` counts only the time in which the contender runs. */
export const COUNTS_CPU = process.env.BENCH_CLOCK === 'cpu';

/** @returns {number} milliseconds */
export function now() {
  if (!COUNTS_CPU) return performance.now();
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}
