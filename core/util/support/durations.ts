// Lengths of time as annotations give them. All are in milliseconds.
import { Duration } from '../../jdk/index.ts';
import { IllegalArgumentException } from '../../lang/index.ts';

const SUFFIXES: Readonly<Record<string, number>> = {
  d: 86_400_000,
  h: 3_600_000,
  m: 60_000,
  s: 1000,
  ms: 1,
  us: 1e-3,
  ns: 1e-6,
};

/** By the names of `TimeUnit`'s constants. */
const UNITS: Readonly<Record<string, string>> = {
  DAYS: 'd',
  HOURS: 'h',
  MINUTES: 'm',
  SECONDS: 's',
  MILLISECONDS: 'ms',
  MICROSECONDS: 'us',
  NANOSECONDS: 'ns',
};

export function millisOf(amount: unknown, unit: unknown): number {
  return Number(amount) * SUFFIXES[UNITS[String(unit)]];
}

/** `500`, which is in `unit`, or `5s`, `1h30m` or `PT5S`. */
export function parseMillis(text: string, unit: unknown): number {
  if (/^[+-]?\d+$/.test(text)) return millisOf(text, unit);
  if (/^[+-]?P/i.test(text)) return Number(Duration.parse(text).toMillis());
  const piece = /(\d+)(ms|us|ns|[dhms]) ?/gi;
  const sum = [...text.matchAll(piece)].reduce(
    (all, [, amount, suffix]) => all + Number(amount) * SUFFIXES[suffix.toLowerCase()],
    0,
  );
  if (/\d/.test(text) && /^[+-]?(\(\))?$/.test(text.replace(piece, ''))) return text.startsWith('-') ? -sum : sum;
  throw new IllegalArgumentException(`"${text}" is not a duration, such as 500, 5s or PT5S.`);
}
