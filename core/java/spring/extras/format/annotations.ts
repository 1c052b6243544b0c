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
import { byName } from '../../members.ts';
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

const addNumbers = formatAnnotation(
  'NumberFormat',
  `${FORMAT}.annotation.NumberFormat$Style style; String pattern`,
  { style: 'DEFAULT', pattern: '' },
  { Style: 'DEFAULT NUMBER PERCENT CURRENCY' },
  ({ style, pattern }) =>
    new NumberFormatter((!pattern && { PERCENT: 'Percent', CURRENCY: 'Currency' }[String(style)]) || 'Number', pattern),
);

const ISO_PATTERNS: Readonly<Record<string, string>> = {
  DATE: 'yyyy-MM-dd',
  TIME: 'HH:mm:ss.SSSXXX',
  DATE_TIME: "yyyy-MM-dd'T'HH:mm:ss.SSSXXX",
};

const addDates = formatAnnotation(
  'DateTimeFormat',
  `String style; ${FORMAT}.annotation.DateTimeFormat$ISO iso; String pattern; String[] fallbackPatterns`,
  { style: 'SS', iso: 'NONE', pattern: '', fallbackPatterns: [] },
  { ISO: 'DATE TIME DATE_TIME NONE' },
  ({ style, iso, pattern, fallbackPatterns }, type) => {
    const isOld = type === toClass(Date);
    const by = (each: string): Formatter => (isOld ? new DateFormatter(each) : temporalFormatter(type, each));
    const usual = (): Formatter => {
      if (isOld) return by(ISO_PATTERNS[iso] ?? 'M/d/yy, h:mm a');
      return String(iso) === 'NONE' ? styledFormatter(type, style) : temporalFormatter(type, isoConstant(iso));
    };
    const others = fallbackPatterns.length > 0 || isOld ? fallbackPatterns.map(by) : [isoFormatter(type)];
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

function addAnnotations(service: GenericConversionService): void {
  addNumbers(
    service,
    NUMBERS.split(' ').map((name) => ClassLoader.builtIn.resolve(`java.${name}`)),
  );
  addDates(service, [toClass(Date), ...temporals()]);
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
    addDates(service, [toClass(Date)]);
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
