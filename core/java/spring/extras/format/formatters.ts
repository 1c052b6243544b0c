// Formatters, which are converters to and from text that take the locale into account.
import { LocaleContextHolder, type GenericConversionService } from '../../../../context/index.ts';
import { PropertyEditorSupport, type Locale, type PropertyEditor } from '../../../../jdk/index.ts';
import {
  declare,
  Exception,
  getClass,
  IllegalArgumentException,
  toClass,
  type Class,
  type Type,
} from '../../../../lang/index.ts';
import { annotationAt } from '../../core/conversion.ts';
import { byName, SPRING } from '../../members.ts';

export const FORMAT = `${SPRING}.format`;

export interface Formatter {
  print(value: unknown, locale: Locale): string;
  parse(text: string, locale: Locale): unknown;
}

interface AnnotationFormatterFactory {
  getFieldTypes(): Iterable<Class>;
  getPrinter(annotation: unknown, type: Class): Formatter;
  getParser(annotation: unknown, type: Class): Formatter;
}

export const PRINTER = declare(`interface ${FORMAT}.Printer<T>`, byName('String print(T object, Locale locale)'));
const PARSER = declare(
  `interface ${FORMAT}.Parser<T>`,
  byName('T parse(String text, Locale locale) throws java.text.ParseException'),
);
declare(`interface ${FORMAT}.Formatter<T> extends Printer<T>, Parser<T>`);
const FACTORY = declare(
  `interface ${FORMAT}.AnnotationFormatterFactory<A extends Annotation>`,
  byName(
    'Set<Class<?>> getFieldTypes()',
    'Printer<?> getPrinter(A annotation, Class<?> fieldType)',
    'Parser<?> getParser(A annotation, Class<?> fieldType)',
  ),
);

export function formattedBy(formatter: object, role: Class): Class {
  const [type] = getClass(formatter).type.as(role)?.args ?? [];
  if (!type) throw new IllegalArgumentException(`${getClass(formatter).getName()} does not say what type it formats.`);
  return type.raw;
}

function parsed(parser: Formatter, text: string): unknown {
  try {
    return text.trim() === '' ? null : parser.parse(text, LocaleContextHolder.getLocale());
  } catch (error) {
    if (error instanceof IllegalArgumentException || !(error instanceof Exception)) throw error;
    throw new IllegalArgumentException(`"${text}" could not be parsed.`, error);
  }
}

/** The formatter of a place, if it has one. */
export type Choice = (place: Type) => Formatter | undefined;

function addPrinting({ registered }: GenericConversionService, type: Class, choose: Choice): void {
  registered.unshift({
    source: type,
    target: toClass(String),
    ofNull: '',
    matches: (source) => !!choose(source),
    convert: (value, source) => choose(source)!.print(value, LocaleContextHolder.getLocale()),
  });
}

function addParsing(service: GenericConversionService, type: Class, choose: Choice): void {
  service.registered.unshift({
    source: toClass(String),
    target: type,
    matches: (_source, target) => !!choose(target),
    convert(text, _source, target) {
      const value = parsed(choose(target)!, String(text));
      return value === null || target.raw.isInstance(value) ? value : service.convert(value, target.raw);
    },
  });
}

export function addChoice(service: GenericConversionService, type: Class, choose: Choice): void {
  addPrinting(service, type, choose);
  addParsing(service, type, choose);
}

export function addPrinter(
  service: GenericConversionService,
  printer: Formatter,
  type = formattedBy(printer, PRINTER),
): void {
  addPrinting(service, type, () => printer);
}

export function addParser(
  service: GenericConversionService,
  parser: Formatter,
  type = formattedBy(parser, PARSER),
): void {
  addParsing(service, type, () => parser);
}

export function addFormatter(
  service: GenericConversionService,
  type: Class,
  printer: Formatter,
  parser = printer,
): void {
  addPrinter(service, printer, type);
  addParser(service, parser, type);
}

export function addAnnotated(service: GenericConversionService, factory: AnnotationFormatterFactory): void {
  const annotationType = formattedBy(factory, FACTORY);
  for (const type of factory.getFieldTypes()) {
    const choice =
      (get: 'getPrinter' | 'getParser'): Choice =>
      (place) => {
        const annotation = annotationAt(place, annotationType);
        return annotation ? factory[get](annotation, place.raw.boxed()) : undefined;
      };
    addPrinting(service, type, choice('getPrinter'));
    addParsing(service, type, choice('getParser'));
  }
}

export function editorFor(formatter: Formatter): PropertyEditor {
  const editor = new PropertyEditorSupport();
  editor.setAsText = (text) => editor.setValue(parsed(formatter, text));
  editor.getAsText = () =>
    editor.getValue() === null ? '' : formatter.print(editor.getValue(), LocaleContextHolder.getLocale());
  return editor;
}
