// Time zones. There is no database here: the rules of a region are those that the engine's Intl has.
import * as joda from '@js-joda/core';
import { declare, declareException, overloads } from '../../../lang/index.ts';
import { currentTimeMillis } from '../../threads/current.ts';
import { perRun } from '../../../lang/per-run.ts';
import { bridged, DateTimeException, guarded } from './bridge.ts';
import { zoneName } from './names.ts';

const { ZoneOffset, ZoneId, LocalDateTime } = joda;
const DAY = 86_400_000;
const ZoneRulesException = declareException('java.time.zone.ZoneRulesException', DateTimeException);

const wallMillis = (local: joda.LocalDateTime): number => local.toEpochSecond(ZoneOffset.UTC) * 1000;

/** As much of `ZoneRules` as js-joda's own classes ask for. */
class IntlRules {
  readonly #format: Intl.DateTimeFormat;

  constructor(id: string) {
    try {
      this.#format = new Intl.DateTimeFormat('en-US', { timeZone: id, timeZoneName: 'longOffset' });
    } catch {
      throw new ZoneRulesException(`There is no time zone ${id}.`);
    }
  }

  isFixedOffset(): boolean {
    return false;
  }

  offset(at: joda.Instant | joda.LocalDateTime): joda.ZoneOffset {
    return at instanceof joda.Instant ? this.offsetOfInstant(at) : this.offsetOfLocalDateTime(at);
  }

  offsetOfInstant(instant: joda.Instant): joda.ZoneOffset {
    return this.offsetOfEpochMilli(instant.toEpochMilli());
  }

  offsetOfEpochMilli(millis: number): joda.ZoneOffset {
    return ZoneOffset.of(this.#format.format(millis).split('GMT')[1].replace('−', '-') || 'Z');
  }

  offsetOfLocalDateTime(local: joda.LocalDateTime): joda.ZoneOffset {
    return this.validOffsets(local)[0] ?? this.#around(local)[0];
  }

  /** None in a gap, and two where the clocks go back. */
  validOffsets(local: joda.LocalDateTime): joda.ZoneOffset[] {
    const [before, after] = this.#around(local);
    return (before.equals(after) ? [before] : [before, after]).filter((offset) => this.isValidOffset(local, offset));
  }

  isValidOffset(local: joda.LocalDateTime, offset: joda.ZoneOffset): boolean {
    return this.offsetOfEpochMilli(wallMillis(local) - offset.totalSeconds() * 1000).equals(offset);
  }

  transition(local: joda.LocalDateTime): joda.ZoneOffsetTransition | null {
    if (this.validOffsets(local).length === 1) return null;
    const [before, after] = this.#around(local);
    let [early, late] = [wallMillis(local) / 1000 - DAY / 1000, wallMillis(local) / 1000 + DAY / 1000];
    while (late - early > 1) {
      const middle = Math.floor((early + late) / 2);
      if (this.offsetOfEpochMilli(middle * 1000).equals(before)) early = middle;
      else late = middle;
    }
    return joda.ZoneOffsetTransition.of(LocalDateTime.ofEpochSecond(late, 0, before), before, after);
  }

  #around(local: joda.LocalDateTime): joda.ZoneOffset[] {
    return [-DAY, DAY].map((shift) => this.offsetOfEpochMilli(wallMillis(local) + shift));
  }
}

// js-joda's only inherits that of ZoneId, which gives a region.
ZoneOffset.from = (temporal) => ZoneOffset.ofTotalSeconds(temporal.getLong(joda.ChronoField.OFFSET_SECONDS));

const rules = new Map<string, IntlRules>();

Object.assign(joda.ZoneRulesProvider, {
  getRules: (id: string) => rules.get(id) ?? rules.set(id, new IntlRules(id)).get(id),
});

/** The machine's, until the program sets another. */
export const defaultZone = perRun(() => ({ id: ZoneId.of(new Intl.DateTimeFormat().resolvedOptions().timeZone) }));

export const offsetAt = (zone: joda.ZoneId, millis: number): number =>
  zone.rules().offsetOfEpochMilli(millis).totalSeconds() * 1000;

declare(
  'abstract class java.time.ZoneId',
  {
    ...bridged(
      ZoneId,
      'static ZoneId {of(String zoneId|from(TemporalAccessor temporal|ofOffset(String prefix, ZoneOffset offset})',
      'String getId()',
      'ZoneId normalized()',
    ),
    'static ZoneId systemDefault()': () => defaultZone().id,
    'static Set<String> getAvailableZoneIds()': () => new Set(Intl.supportedValuesOf('timeZone')),
    'ZoneRules getRules()': (zone: joda.ZoneId) => new ZoneRules(zone),
  },
  { runtime: ZoneId as never },
);
declare('final class java.time.ZoneRegion extends ZoneId', {}, { runtime: joda.ZoneRegion as never });
declare(
  'final class java.time.ZoneOffset extends ZoneId implements Comparable<ZoneOffset>',
  bridged(
    ZoneOffset,
    'static ZoneOffset {UTC|MIN|MAX}',
    'static ZoneOffset {of(String offsetId|ofHours(int hours|ofHoursMinutes(int hours, int minutes|ofTotalSeconds(int totalSeconds|from(TemporalAccessor temporal})',
    'int {getTotalSeconds(|compareTo(ZoneOffset other})',
  ),
  { runtime: ZoneOffset as never },
);

class ZoneRules {
  constructor(readonly zone: joda.ZoneId) {}
}

/** The offset of the winter in that year. */
function standardOffset(zone: joda.ZoneId, millis: number): number {
  const year = new Date(millis).getUTCFullYear();
  return Math.min(...[0, 6].map((month) => offsetAt(zone, Date.UTC(year, month, 1))));
}

const isSummer = (zone: joda.ZoneId, millis: number): boolean => offsetAt(zone, millis) > standardOffset(zone, millis);

declare(
  'final class java.time.zone.ZoneRules',
  {
    ...overloads('ZoneOffset getOffset(# when)', 'Instant LocalDateTime', ({ zone }: ZoneRules, at: joda.Instant) =>
      zone.rules().offset(at),
    ),
    'boolean isDaylightSavings(Instant instant)': ({ zone }: ZoneRules, at: joda.Instant) =>
      isSummer(zone, at.toEpochMilli()),
  },
  { runtime: ZoneRules },
);

export class TimeZone {
  constructor(
    readonly zone: joda.ZoneId,
    readonly id: string = zone.id().replace(/^Z$/, 'UTC').replace(/^[+-]/, 'GMT$&'),
  ) {}

  offsetAt(millis: number): number {
    return offsetAt(this.zone, millis);
  }

  nameAt(millis: number, isLong: boolean = false): string {
    return zoneName(this.zone instanceof ZoneOffset ? this.id : this.zone.id(), millis, isLong);
  }
}

export const defaultTimeZone = (): TimeZone => new TimeZone(defaultZone().id);

/** As in Java, an id that names no zone means GMT. */
function timeZoneNamed(id: string): TimeZone {
  try {
    const zone = ZoneId.of(id.replace(/^(GMT[+-])(\d)(?=:|$)/, (_, sign: string, hours: string) => `${sign}0${hours}`));
    return new TimeZone(zone);
  } catch {
    return new TimeZone(ZoneId.of('GMT'));
  }
}

declare(
  'abstract class java.util.TimeZone',
  {
    'static TimeZone getDefault()': defaultTimeZone,
    'static void setDefault(TimeZone zone)': ({ zone }: TimeZone) => (defaultZone().id = zone),
    'static TimeZone getTimeZone(String id)': timeZoneNamed,
    'static TimeZone getTimeZone(ZoneId zoneId)': guarded((zone: joda.ZoneId) => new TimeZone(zone)),
    'static String[] getAvailableIDs()': () => Intl.supportedValuesOf('timeZone'),
    'String getID()': (self: TimeZone) => self.id,
    'ZoneId toZoneId()': (self: TimeZone) => self.zone,
    'int getOffset(long date)': (self: TimeZone, millis: bigint) => self.offsetAt(Number(millis)),
    'int getRawOffset()': (self: TimeZone) => standardOffset(self.zone, currentTimeMillis()),
    'boolean inDaylightTime(java.util.Date date)': (self: TimeZone, date: Date) => isSummer(self.zone, date.getTime()),
    'String getDisplayName()': (self: TimeZone) => {
      const year = new Date().getFullYear();
      return self.nameAt(Date.UTC(year, isSummer(self.zone, Date.UTC(year, 0)) ? 6 : 0), true);
    },
    'boolean equals(Object other)': (self: TimeZone, other: unknown) =>
      other instanceof TimeZone && other.id === self.id,
    'int hashCode()': (self: TimeZone) => self.zone.hashCode(),
  },
  { runtime: TimeZone },
);
