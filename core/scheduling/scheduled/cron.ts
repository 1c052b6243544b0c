// Spring's cron: six fields from the second on, and a day must fit both the day of the month and the weekday.
import { IllegalArgumentException } from '../../lang/index.ts';

const [SECOND, HOUR, DAY] = [1000, 3_600_000, 86_400_000];
/** The 29th of February falls on each weekday within this many days. */
const MAX_DAYS = 366 * 40;

const MACROS: Readonly<Record<string, string>> = {
  '@yearly': '0 0 0 1 1 *',
  '@annually': '0 0 0 1 1 *',
  '@monthly': '0 0 0 1 * *',
  '@weekly': '0 0 0 * * 0',
  '@daily': '0 0 0 * * *',
  '@midnight': '0 0 0 * * *',
  '@hourly': '0 0 * * * *',
};

interface Field {
  name: string;
  min: number;
  max: number;
  /** The names of its values, from 1 on. */
  words?: string;
}

const FIELDS: readonly Field[] = [
  { name: 'second', min: 0, max: 59 },
  { name: 'minute', min: 0, max: 59 },
  { name: 'hour', min: 0, max: 23 },
  { name: 'day of the month', min: 1, max: 31 },
  { name: 'month', min: 1, max: 12, words: 'JAN FEB MAR APR MAY JUN JUL AUG SEP OCT NOV DEC' },
  { name: 'weekday', min: 0, max: 7, words: 'MON TUE WED THU FRI SAT SUN' },
];
const [, , , DAY_OF_MONTH, MONTH, WEEKDAY] = FIELDS;

/** A day of the calendar, at midnight in UTC. */
type DayTest = (day: Date) => boolean;

/** @java org.springframework.scheduling.support */
export class CronExpression {
  readonly #times: number[][];
  readonly #dayTests: DayTest[][];

  private constructor(private readonly text: string) {
    const fields = (MACROS[text.trim().toLowerCase()] ?? text).trim().toUpperCase().split(/ +/);
    if (fields.length !== 6) {
      const hint = fields.length === 5 ? ' Unlike Unix, Spring begins with a field for the seconds.' : '';
      throw new IllegalArgumentException(
        `The cron expression "${text}" has ${fields.length} fields, and needs 6.${hint}`,
      );
    }
    const pieces = fields.map((field) => field.split(','));
    this.#times = [0, 1, 2].map((at) =>
      pieces[at].flatMap((piece) => valuesOf(piece, FIELDS[at])).sort((a, b) => a - b),
    );
    this.#dayTests = [pieces[3].map(dayOfMonthTest), pieces[4].map(monthTest), pieces[5].map(weekdayTest)];
  }

  static parse(expression: string): CronExpression {
    return new CronExpression(expression);
  }

  static isValidExpression(expression: string | null): boolean {
    try {
      return expression !== null && !!new CronExpression(expression);
    } catch {
      return false;
    }
  }

  /** The first moment after `after` that fits, in that time zone or else in the machine's. */
  next(after: Date, zone?: string): Date | null {
    const from = after.getTime();
    for (let wall = from + offsetAt(from, zone); ;) {
      const found = this.nextOnTheWall(wall);
      if (found === null) return null;
      // A time that the clocks skip has no moment, and one that they repeat has two.
      const moments = [found - DAY, found + DAY].map((near) => found - offsetAt(near, zone));
      const fitting = moments.filter((each) => each > from && each + offsetAt(each, zone) === found);
      if (fitting.length > 0) return new Date(Math.min(...fitting));
      wall = found;
    }
  }

  /** @internal Both are what a clock shows, counted as if it were in UTC. */
  nextOnTheWall(after: number): number | null {
    const [seconds, minutes, hours] = this.#times;
    const first = Math.floor(after / DAY) * DAY;
    for (let day = first; day < first + MAX_DAYS * DAY; day += DAY) {
      const date = new Date(day);
      if (!this.#dayTests.every((tests) => tests.some((test) => test(date)))) continue;
      for (const hour of hours.filter((each) => day + (each + 1) * HOUR > after)) {
        for (const start of minutes.map((minute) => day + hour * HOUR + minute * 60 * SECOND)) {
          const second =
            start + 60 * SECOND > after ? seconds.find((each) => start + each * SECOND > after) : undefined;
          if (second !== undefined) return start + second * SECOND;
        }
      }
    }
    return null;
  }

  toString(): string {
    return this.text;
  }
}

function valueOf(text: string, { name, min, max, words = '' }: Field): number {
  const value = /^\d+$/.test(text) ? Number(text) : (text && words.split(' ').indexOf(text) + 1) || NaN;
  if (value >= min && value <= max) return value;
  throw new IllegalArgumentException(
    `In a cron expression, "${text}" is not a valid ${name}, which must be from ${min} to ${max}.`,
  );
}

/** `*`, `5`, `1-5`, and each of them with a step: `0/15`. */
function valuesOf(piece: string, field: Field): number[] {
  const [range, stepText, ...more] = piece.split('/');
  const step = stepText === undefined ? 1 : /^\d+$/.test(stepText) ? Number(stepText) : 0;
  const isAll = range === '*' || (range === '?' && (field === DAY_OF_MONTH || field === WEEKDAY));
  const ends = isAll
    ? [field === WEEKDAY ? 1 : field.min, field.max]
    : range.split('-').map((each) => valueOf(each, field));
  const from = field === WEEKDAY && ends.length > 1 ? ends[0] % 7 : ends[0];
  const to = ends[1] ?? (stepText === undefined ? from : field.max);
  if (step < 1 || from > to || ends.length > 2 || more.length > 0)
    throw new IllegalArgumentException(`In a cron expression, "${piece}" is not a valid range for the ${field.name}.`);
  return Array.from({ length: Math.floor((to - from) / step) + 1 }, (_, at) => from + at * step);
}

const lengthOfMonth = (day: Date): number =>
  new Date(Date.UTC(day.getUTCFullYear(), day.getUTCMonth() + 1, 0)).getUTCDate();

function monthTest(piece: string): DayTest {
  const months = valuesOf(piece, MONTH);
  return (day) => months.includes(day.getUTCMonth() + 1);
}

/** Also `L` for the last day, `L-3`, `15W` for the nearest working day, and `LW`. */
function dayOfMonthTest(piece: string): DayTest {
  const last = /^L(?:-(\d+))?$/.exec(piece);
  if (last) return (day) => day.getUTCDate() === lengthOfMonth(day) - Number(last[1] ?? 0);
  if (piece.endsWith('W')) {
    const given = piece === 'LW' ? undefined : valueOf(piece.slice(0, -1), DAY_OF_MONTH);
    return (day) => day.getUTCDate() === nearestWorkingDay(day, given);
  }
  const days = valuesOf(piece, DAY_OF_MONTH);
  return (day) => days.includes(day.getUTCDate());
}

/** It stays in the month, so a Sunday that ends one has none. Without `given` it is the last working day. */
function nearestWorkingDay(inMonth: Date, given?: number): number | undefined {
  const length = lengthOfMonth(inMonth);
  const wanted = given ?? length;
  const weekday = (inMonth.getUTCDay() + wanted - inMonth.getUTCDate() + 35) % 7;
  if (wanted > length) return undefined;
  if (weekday === 6) return wanted === 1 ? 3 : wanted - 1;
  return weekday === 0 ? (given === undefined ? wanted - 2 : wanted + 1) : wanted;
}

/** Also `FRIL` for the last Friday, and `MON#2` for the second Monday. */
function weekdayTest(piece: string): DayTest {
  const [, name = piece, isLast, nth] = /^(.+?)(?:(L)|#([1-9]))$/.exec(piece) ?? [];
  const weekdays = valuesOf(name, WEEKDAY).map((each) => each % 7);
  const isInWeek = (day: Date): boolean =>
    isLast ? day.getUTCDate() + 7 > lengthOfMonth(day) : !nth || Math.ceil(day.getUTCDate() / 7) === Number(nth);
  return (day) => weekdays.includes(day.getUTCDay()) && isInWeek(day);
}

const formats = new Map<string | undefined, Intl.DateTimeFormat>();

/** How far that zone's clocks are ahead of UTC at that moment, in milliseconds. */
export function offsetAt(moment: number, zone?: string): number {
  let text = zone ?? '';
  if (!/^(GMT|UTC)?[+-]\d/.test(text)) {
    try {
      if (!formats.has(zone))
        formats.set(zone, new Intl.DateTimeFormat('en', { timeZone: zone, timeZoneName: 'longOffset' }));
    } catch {
      throw new IllegalArgumentException(`"${zone}" is not a time zone, such as Europe/Paris or GMT+2.`);
    }
    text = formats.get(zone)!.format(moment);
  }
  const [, sign, hours = 0, minutes = 0] = /([+-])(\d\d?):?(\d\d)?$/.exec(text) ?? [];
  return (sign === '-' ? -1 : 1) * (Number(hours) * 60 + Number(minutes)) * 60 * SECOND;
}
