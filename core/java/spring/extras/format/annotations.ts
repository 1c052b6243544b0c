// `@NumberFormat`, `@DateTimeFormat` and `@DurationFormat`, and the registrars that give a service its formats.
import { findMerged } from '../../../../annotations/metadata/merged.ts';
import { DEFAULT_FORMATTERS } from '../../../../boot/convert/conversion-service.ts';
import type { GenericConversionService } from '../../../../context/index.ts';
import {
  builtInAnnotation,
  ClassLoader,
  declare,
  toClass,
  type AnnotationAttributes,
  type Class,
} from '../../../../lang/index.ts';
import { attributesOf } from '../../annotations.ts';
import { ask, byName } from '../../members.ts';
import {
  DateFormatter,
  DateRegistrar,
  DateTimeRegistrar,
  DurationFormatter,
  isoConstant,
  isoFormatter,
  styledFormatter,
  temporalFormatter,
  temporals,
  UNITS,
  withFallbacks,
} from './dates.ts';
import { addChoice, FORMAT, type Formatter } from './formatters.ts';
import { NumberFormatter } from './numbers.ts';

type Attributes = Record<'pattern' | 'style' | 'iso' | 'defaultUnit', string> & { fallbackPatterns: string[] };
type Adder = (service: GenericConversionService, types: Class[]) => void;

/** Declares the annotation, and gives what makes a service act on it for some types. */
function formatAnnotation(
  name: string,
  methods: string,
  defaults: AnnotationAttributes,
  enums: Record<string, string>,
  formatterFor: (attributes: Attributes, type: Class) => Formatter,
): Adder {
  const fullName = `${FORMAT}.annotation.${name}`;
  const annotation = toClass(builtInAnnotation(fullName, defaults));
  for (const [inner, constants] of Object.entries(enums)) declare(`enum ${fullName}$${inner}`, {}, { constants });
  attributesOf(fullName, methods);
  return (service, types) => {
    for (const type of types)
      addChoice(service, type, ({ places = [] }) => {
        const found = places.map((each) => findMerged(each, annotation)).find(Boolean);
        return found && formatterFor(found.attributes as Attributes, type);
      });
  };
}

const numberFormatter = (style: unknown, pattern: string): Formatter =>
  new NumberFormatter((!pattern && { PERCENT: 'Percent', CURRENCY: 'Currency' }[String(style)]) || 'Number', pattern);

const addNumbers = formatAnnotation(
  'NumberFormat',
  `${FORMAT}.annotation.NumberFormat$Style style; String pattern`,
  { style: 'DEFAULT', pattern: '' },
  { Style: 'DEFAULT NUMBER PERCENT CURRENCY' },
  ({ style, pattern }) => numberFormatter(style, pattern),
);

/** A `Date`, a `Calendar`, and a `Long` of milliseconds. */
const oldDates = (): Class[] =>
  ['util.Date', 'util.Calendar', 'lang.Long'].flatMap((name) => ClassLoader.builtIn.find(`java.${name}`) ?? []);

function throughDate(type: Class, dates: Formatter): Formatter {
  if (type === toClass(Date)) return dates;
  const isCalendar = type.getSimpleName() === 'Calendar';
  return {
    print: (value, locale) => dates.print(isCalendar ? ask(value, 'getTime') : new Date(Number(value)), locale),
    parse(text, locale) {
      const date = dates.parse(text, locale) as Date;
      if (!isCalendar) return date.getTime();
      const calendar = ask(type.getName(), 'getInstance');
      ask(calendar, 'setTime', date);
      return calendar;
    },
  };
}

const addDates = formatAnnotation(
  'DateTimeFormat',
  `String style; ${FORMAT}.annotation.DateTimeFormat$ISO iso; String pattern; String[] fallbackPatterns`,
  { style: 'SS', iso: 'NONE', pattern: '', fallbackPatterns: [] },
  { ISO: 'DATE TIME DATE_TIME NONE' },
  ({ style, iso, pattern, fallbackPatterns }, type) => {
    if (!temporals().includes(type)) {
      const formatter = new DateFormatter(pattern || (String(iso) === 'NONE' ? 'M/d/yy, h:mm a' : null));
      formatter.setIso(iso);
      formatter.setFallbackPatterns(...fallbackPatterns);
      return throughDate(type, formatter);
    }
    const by = (each: string): Formatter => temporalFormatter(type, each);
    const usual = (): Formatter =>
      String(iso) === 'NONE' ? styledFormatter(type, style) : temporalFormatter(type, isoConstant(iso));
    const others = fallbackPatterns.length > 0 ? fallbackPatterns.map(by) : [isoFormatter(type)];
    return withFallbacks(pattern ? by(pattern) : usual(), others);
  },
);

const addDurations = formatAnnotation(
  'DurationFormat',
  `${FORMAT}.annotation.DurationFormat$Style style; ${FORMAT}.annotation.DurationFormat$Unit defaultUnit`,
  { style: 'ISO8601', defaultUnit: 'MILLIS' },
  { Style: 'SIMPLE ISO8601 COMPOSITE', Unit: Object.keys(UNITS).join(' ') },
  ({ style, defaultUnit }) => new DurationFormatter(style, defaultUnit),
);

const NUMBERS = 'lang.Byte lang.Short lang.Integer lang.Long lang.Float lang.Double math.BigInteger math.BigDecimal';

const numbers = (): Class[] => NUMBERS.split(' ').map((name) => ClassLoader.builtIn.resolve(`java.${name}`));

class NumberFormatFactory {
  getFieldTypes(): Set<Class> {
    return new Set(numbers());
  }

  getPrinter({ style, pattern }: Attributes): Formatter {
    return numberFormatter(style, pattern);
  }

  getParser(attributes: Attributes): Formatter {
    return this.getPrinter(attributes);
  }
}

declare(
  `class ${FORMAT}.number.NumberFormatAnnotationFormatterFactory implements AnnotationFormatterFactory<${FORMAT}.annotation.NumberFormat>`,
  byName('new()'),
  { runtime: NumberFormatFactory },
);

function addAnnotations(service: GenericConversionService): void {
  addNumbers(service, numbers());
  addDates(service, [...oldDates(), ...temporals()]);
  addDurations(service, [ClassLoader.builtIn.resolve('java.time.Duration')]);
}

export function addDefaultFormatters(service: GenericConversionService): void {
  new DateTimeRegistrar().registerFormatters(service);
  addAnnotations(service);
}

// Boot's service reads amounts in its own way, so it takes only the annotations.
DEFAULT_FORMATTERS.push(addAnnotations);

// An annotation wins over the format that a registrar sets, so it is added after it.
class AnnotatedDates extends DateRegistrar {
  override registerFormatters(service: GenericConversionService): void {
    super.registerFormatters(service);
    addDates(service, oldDates());
  }
}

class AnnotatedTemporals extends DateTimeRegistrar {
  override registerFormatters(service: GenericConversionService): void {
    super.registerFormatters(service);
    addDates(service, temporals());
  }
}

declare(`interface ${FORMAT}.FormatterRegistrar`, byName('void registerFormatters(FormatterRegistry registry)'));

declare(
  `class ${FORMAT}.datetime.DateFormatterRegistrar implements FormatterRegistrar`,
  {
    ...byName('new()'),
    'void setFormatter(DateFormatter formatter)': (self: DateRegistrar, formatter: Formatter) =>
      (self.formatter = formatter),
  },
  { runtime: AnnotatedDates },
);

declare(
  `class ${FORMAT}.datetime.standard.DateTimeFormatterRegistrar implements FormatterRegistrar`,
  {
    ...byName('new()'),
    'void setUseIsoFormat(boolean usesIso)': (self: DateTimeRegistrar, usesIso: boolean) => (self.usesIso = usesIso),
    ...Object.fromEntries(
      ['Date', 'Time', 'DateTime'].map((part) => [
        `void set${part}Formatter(java.time.format.DateTimeFormatter formatter)`,
        (self: DateTimeRegistrar, formatter: unknown) => self.given.set(part, formatter),
      ]),
    ),
  },
  { runtime: AnnotatedTemporals },
);

const DURATION = `${FORMAT}.annotation.DurationFormat`;

declare(
  `class ${FORMAT}.datetime.standard.DurationFormatter implements ${FORMAT}.Formatter<java.time.Duration>`,
  byName(`new(${DURATION}$Style style)`, `new(${DURATION}$Style style, ${DURATION}$Unit defaultUnit)`),
  { runtime: DurationFormatter },
);

class DateTimeFormatterFactoryBean {
  #pattern = '';

  setPattern(pattern: string): void {
    this.#pattern = pattern;
  }

  getObjectType(): Class {
    return ClassLoader.builtIn.resolve('java.time.format.DateTimeFormatter');
  }

  getObject(): unknown {
    return ask(this.getObjectType().getName(), 'ofPattern', this.#pattern);
  }
}

declare(
  `class ${FORMAT}.datetime.standard.DateTimeFormatterFactoryBean implements FactoryBean<java.time.format.DateTimeFormatter>`,
  byName('new()', 'void setPattern(String pattern)'),
  { runtime: DateTimeFormatterFactoryBean },
);
