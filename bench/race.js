// Contenders share no heap and no compiled code, and take turns, so that a busy machine slows them alike.
import { spawn } from 'node:child_process';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { COUNTS_CPU } from './clock.js';
import { median } from './report.js';

/** @typedef {[program: string, ...args: string[]]} Command */

/**
 * @param {string} subject
 * @param {import('./subjects.js').Options} options
 * @returns {Command}
 */
export function inNode(subject, options) {
  const script = join(import.meta.dirname, 'contender.js');
  // The collector's helper threads spin while they wait for a core, and that would count.
  const flags = COUNTS_CPU ? ['--single-threaded-gc'] : [];
  return [process.execPath, '--expose-gc', ...flags, script, JSON.stringify({ subject, ...options })];
}

/**
 * @param {Command[]} commands
 * @param {{ warmUp?: number, rounds?: number }} [plan]
 * @returns {Promise<number[]>} the median of each
 */
export async function race(commands, { warmUp = 10, rounds = 15 } = {}) {
  const contenders = commands.map(start);
  const samples = commands.map(() => []);
  try {
    for (let round = 0; round < warmUp + rounds; round++)
      for (const [at, { sample }] of contenders.entries()) samples[at].push(await sample());
  } finally {
    for (const { stop } of contenders) stop();
  }
  return samples.map((each) => median(each.slice(warmUp)));
}

/** @param {Command} command */
function start([program, ...args]) {
  const child = spawn(program, args, { stdio: ['pipe', 'pipe', 'inherit'] });
  const lines = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  return {
    async sample() {
      child.stdin.write('\n');
      const { value } = await lines.next();
      if (Number.isNaN(Number(value))) throw new Error(`No figure came from ${args.slice(-2).join(' ')}.`);
      return Number(value);
    },
    stop: () => child.kill(),
  };
}
