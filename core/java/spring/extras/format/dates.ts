// Dates, times and durations as text. Their classes are loaded for a workspace that names one, so they go by name here.
import type { GenericConversionService } from '../../../../context/index.ts';
import { SimpleDateFormat, type Locale } from '../../../../jdk/index.ts';
import { ClassLoader, declare, IllegalArgumentException, toClass, type Class } from '../../../../lang/index.ts';
import { ask, byName } from '../../members.ts';
import { addFormatter, FORMAT, type Formatter } from './formatters.ts';

const FORMATTER = 'java.time.format.DateTimeFormatter';

const timeClasses = (names: string): Class[] =>
  names.split(' ').flatMap((name) => ClassLoader.builtIn.find(`java.time.${name}`) ?? []);

/** Those that a `DateTimeFormatter` reads. */
export const temporals = (): Class[] =>
  timeClasses('LocalDate LocalTime LocalDateTime ZonedDateTime OffsetDateTime OffsetTime Instant YearMonth MonthDay');
/** Those that are written in one way, whatever the locale. */
export const isoTypes = (): Class[] => timeClasses('Instant Period Duration Year YearMonth MonthDay');

export const isoFormatter = (type: Class): Formatter => ({
  print: (value) => ask(value, 'toString'),
  parse: (text) => ask(type.getName(), 'parse', text),
});

/** `formatter` is a pattern, or a `DateTimeFormatter`. */
export function temporalFormatter(type: Class, formatter: unknown): Formatter {
  const at = (locale: Locale): unknown =>
    typeof formatter === 'string' ? ask(FORMATTER, 'ofPattern', formatter, locale) : formatter;
  return {
    print: (value, locale) => ask(at(locale), 'format', value),
    parse: (text, locale) => ask(type.getName(), 'parse', text, at(locale)),
  };
}

export const isoConstant = (name: string): unknown =>
  ClassLoader.builtIn.resolve(FORMATTER).findField(`ISO_${name}`)!.get(null);

const STYLES: Readonly<Record<string, string>> = { S: 'SHORT', M: 'MEDIUM', L: 'LONG', F: 'FULL' };

/** `style` has a letter for the date and one for the time. The ISO form is always read too. */
export function styledFormatter(type: Class, style: string = 'SS'): Formatter {
  const name = type.getSimpleName();
  const [date, time] = [...style].map((letter) =>
    ClassLoader.builtIn.resolve('java.time.format.FormatStyle').enumConstant(STYLES[letter] ?? ''),
  );
  const parts = [
    ...(date && name.includes('Date') ? [['Date', date]] : []),
    ...(time && name.includes('Time') ? [['Time', time]] : []),
  ];
  const at = (locale: Locale): Formatter => {
    const localized = ask(
      FORMATTER,
      `ofLocalized${parts.map(([part]) => part).join('')}`,
      ...parts.map(([, each]) => each),
    );
    return temporalFormatter(type, ask(localized, 'withLocale', locale));
  };
  return withFallbacks(
    {
      print: (value, locale) => at(locale).print(value, locale),
      parse: (text, locale) => at(locale).parse(text, locale),
    },
    [isoFormatter(type)],
  );
}

/** When all fail, the failure is that of the first. */
export function withFallbacks(first: Formatter, others: Formatter[]): Formatter {
  return {
    print: (value, locale) => first.print(value, locale),
    parse(text, locale) {
      const failures: unknown[] = [];
      for (const each of [first, ...others]) {
        try {
          return each.parse(text, locale);
        } catch (error) {
          failures.push(error);
        }
      }
      throw failures[0];
    },
  };
}

const ISO_PATTERNS: Readonly<Record<string, string>> = {
  DATE: 'yyyy-MM-dd',
  TIME: 'HH:mm:ss.SSSXXX',
  DATE_TIME: "yyyy-MM-dd'T'HH:mm:ss.SSSXXX",
};

export class DateFormatter implements Formatter {
  #isLenient = false;
  #iso = 'NONE';
  #zone: unknown = null;
  #fallbacks: string[] = [];

  constructor(private pattern: string | null = null) {}

  setIso(iso: unknown): void {
    this.#iso = String(iso);
  }

  setTimeZone(zone: unknown): void {
    this.#zone = zone;
  }

  setFallbackPatterns(...patterns: string[]): void {
    this.#fallbacks = patterns;
  }

  setPattern(pattern: string): void {
    this.pattern = pattern;
  }

  setLenient(isLenient: boolean): void {
    this.#isLenient = isLenient;
  }

  print(value: unknown): string {
    return this.#format().format(value as Date);
  }

  parse(text: string, locale: Locale): unknown {
    const [first, ...others] = [this.pattern, ...this.#fallbacks].map((pattern) => ({
      print: String,
      parse: () => this.#format(pattern).parse(text),
    }));
    return withFallbacks(first, others).parse(text, locale);
  }

  /** The ISO forms are in UTC. */
  #format(pattern: string | null = this.pattern): SimpleDateFormat {
    const iso = ISO_PATTERNS[this.#iso];
    const format = new SimpleDateFormat(pattern ?? iso ?? 'MMM d, yyyy');
    const zone = this.#zone ?? (iso && ask('java.util.TimeZone', 'getTimeZone', 'UTC'));
    if (zone) ask(format, 'setTimeZone', zone);
    format.setLenient(this.#isLenient);
    return format;
  }
}

declare(
  `class ${FORMAT}.datetime.DateFormatter implements ${FORMAT}.Formatter<Date>`,
  byName(
    'new()',
    'new(String pattern)',
    'void setPattern(String pattern)',
    'void setLenient(boolean lenient)',
    `void setIso(${FORMAT}.annotation.DateTimeFormat$ISO iso)`,
    'void setTimeZone(TimeZone zone)',
    'void setFallbackPatterns(String... patterns)',
  ),
  { runtime: DateFormatter },
);

/** By the names of `DurationFormat.Unit`: the suffix, and the length in nanoseconds. */
export const UNITS: Readonly<Record<string, [string, number]>> = {
  NANOS: ['ns', 1],
  MICROS: ['us', 1e3],
  MILLIS: ['ms', 1e6],
  SECONDS: ['s', 1e9],
  MINUTES: ['m', 6e10],
  HOURS: ['h', 36e11],
  DAYS: ['d', 864e11],
};

/** `90s` in the simple style, and `1h30m` in the composite one. */
function durationFormatter(isComposite: boolean, unit: string): Formatter {
  const units = Object.values(UNITS);
  return {
    print(value) {
      let rest = BigInt(ask<number>(value, 'toNanos'));
      const parts = (isComposite ? units.toReversed() : [UNITS[unit]]).map(([suffix, length]) => {
        const count = rest / BigInt(length);
        rest %= BigInt(length);
        return count ? `${count < 0n ? -count : count}${suffix}` : '';
      });
      return (ask(value, 'isNegative') ? '-' : '') + (parts.join('') || `0${UNITS[unit][0]}`);
    },
    parse(text) {
      const form = isComposite ? /^[+-]?\(?(\d+([num]?s|[mhd])\s*)+\)?$/ : /^[+-]?\d+([num]?s|[mhd])?$/;
      if (!form.test(text)) throw new IllegalArgumentException(`"${text}" is no duration in that style.`);
      let nanos = 0n;
      for (const [, count, written] of text.matchAll(/(\d+)([a-z]*)/g))
        nanos += BigInt(count) * BigInt((units.find(([suffix]) => suffix === written) ?? UNITS[unit])[1]);
      return ask('java.time.Duration', 'ofNanos', text.startsWith('-') ? -nanos : nanos);
    },
  };
}

/** It takes the constants of `DurationFormat`'s enums, or their names. */
export class DurationFormatter implements Formatter {
  readonly #chosen: Formatter;

  constructor(style: unknown, unit: unknown = null) {
    this.#chosen =
      String(style) === 'ISO8601'
        ? isoFormatter(ClassLoader.builtIn.resolve('java.time.Duration'))
        : durationFormatter(String(style) === 'COMPOSITE', String(unit ?? 'MILLIS'));
  }

  print(value: unknown, locale: Locale): string {
    return this.#chosen.print(value, locale);
  }

  parse(text: string, locale: Locale): unknown {
    return this.#chosen.parse(text, locale);
  }
}

export class DateTimeRegistrar {
  /** By what it writes: `Date`, `Time` or `DateTime`. */
  readonly given = new Map<string, unknown>();
  usesIso = false;

  registerFormatters(service: GenericConversionService): void {
    for (const type of temporals()) {
      const part = /(Date)?Time$|Date$/.exec(type.getName())?.[0];
      if (!part) continue;
      const chosen = this.given.get(part) ?? (this.usesIso && isoConstant(part.replace('eT', 'e_T').toUpperCase()));
      addFormatter(service, type, chosen ? temporalFormatter(type, chosen) : styledFormatter(type));
    }
    for (const type of isoTypes()) addFormatter(service, type, isoFormatter(type));
  }
}

export class DateRegistrar {
  formatter?: Formatter;

  registerFormatters(service: GenericConversionService): void {
    if (this.formatter) addFormatter(service, toClass(Date), this.formatter);
  }
}
