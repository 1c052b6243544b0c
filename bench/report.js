// The lines that the benchmark prints.
const NUMBER = new Intl.NumberFormat('en', { maximumSignificantDigits: 3 });

export const SIZES = [1000, 10_000];

/**
 * @param {number[]} numbers
 * @returns {number}
 */
export function median(numbers) {
  return numbers.toSorted((a, b) => a - b)[numbers.length >> 1];
}

/**
 * @param {number} value
 * @param {string} unit
 * @returns {string}
 */
export function figure(value, unit) {
  return `${NUMBER.format(value)} ${unit}`;
}

/**
 * @param {string} what
 * @param {string[]} figures
 * @param {boolean} [holds] Left out when the line has no target.
 */
export function line(what, figures, holds) {
  const verdict = holds === undefined ? '' : holds ? 'holds' : 'MISSED';
  console.log(`  ${verdict.padEnd(7)}${what.padEnd(30)}${figures.join(', ')}`);
}

/**
 * A line whose target is a ratio.
 * @param {string} what
 * @param {string[]} figures
 * @param {number} ratio
 * @param {number} most
 */
export function ratioLine(what, figures, ratio, most) {
  line(what, [...figures, `ratio ${ratio.toFixed(2)}`], ratio <= most);
}
