// The conversion services that take formatters.
import {
  ConversionServiceFactoryBean,
  DefaultConversionService,
  GenericConversionService,
} from '../../../../context/index.ts';
import { declare, isHollowObject, type Class } from '../../../../lang/index.ts';
import { byName } from '../../members.ts';
import { addDefaultFormatters } from './annotations.ts';
import {
  addAnnotated,
  addFormatter,
  addParser,
  addPrinter,
  FORMAT,
  formattedBy,
  PRINTER,
  type Formatter,
} from './formatters.ts';

declare(`interface ${FORMAT}.FormatterRegistry extends ConverterRegistry`, {
  'void addPrinter(Printer<?> printer)': addPrinter,
  'void addParser(Parser<?> parser)': addParser,
  'void addFormatter(Formatter<?> formatter)': (self: GenericConversionService, formatter: Formatter) =>
    addFormatter(self, formattedBy(formatter, PRINTER), formatter),
  'void addFormatterForFieldType(Class<?> fieldType, Formatter<?> formatter)': addFormatter,
  'void addFormatterForFieldType(Class<?> fieldType, Printer<?> printer, Parser<?> parser)': addFormatter,
  'void addFormatterForFieldAnnotation(AnnotationFormatterFactory<? extends Annotation> factory)': addAnnotated,
});

declare(
  `class ${FORMAT}.support.FormattingConversionService extends GenericConversionService implements FormatterRegistry`,
  byName('new()'),
  { runtime: class extends GenericConversionService {} },
);

const DEFAULT_SERVICE = declare(
  `class ${FORMAT}.support.DefaultFormattingConversionService extends FormattingConversionService`,
  {
    ...byName('new()', 'new(boolean registerDefaultFormatters)'),
    'static void addDefaultFormatters(FormatterRegistry registry)': addDefaultFormatters,
  },
  {
    runtime: class extends DefaultConversionService {
      constructor(hasDefaults: boolean = true) {
        super();
        if (hasDefaults) addDefaultFormatters(this);
      }
    },
  },
);

/** Converters and formatters whose code does not run make it a service that may convert anything. */
class FormattingFactoryBean extends ConversionServiceFactoryBean {
  converters: unknown[] = [];
  formatters: Formatter[] = [];
  hasDefaults = true;
  registrars: { registerFormatters(registry: unknown): void }[] = [];

  override afterPropertiesSet(): void {
    const unseen = [...this.formatters, ...this.registrars].filter(isHollowObject);
    super.setConverters(new Set([...this.converters, ...unseen]));
    super.afterPropertiesSet();
    const service = this.getObject() as GenericConversionService;
    if (unseen.length > 0) return;
    for (const each of this.formatters) {
      if (PRINTER.isInstance(each)) addFormatter(service, formattedBy(each, PRINTER), each);
      else addAnnotated(service, each as never);
    }
    for (const each of this.registrars) each.registerFormatters(service);
  }

  override createService(): GenericConversionService {
    return Reflect.construct(DEFAULT_SERVICE.runtime, [this.hasDefaults]) as GenericConversionService;
  }

  override getObjectType(): Class {
    return DEFAULT_SERVICE.getSuperclass()!;
  }
}

declare(
  `class ${FORMAT}.support.FormattingConversionServiceFactoryBean implements FactoryBean<FormattingConversionService>, InitializingBean`,
  {
    'new()': () => new FormattingFactoryBean(),
    'void setConverters(Set<?> converters)': (self: FormattingFactoryBean, all: Set<unknown>) =>
      (self.converters = [...all]),
    'void setFormatters(Set<?> formatters)': (self: FormattingFactoryBean, all: Set<Formatter>) =>
      (self.formatters = [...all]),
    'void setFormatterRegistrars(Set<?> registrars)': (self: FormattingFactoryBean, all: Set<never>) =>
      (self.registrars = [...all]),
    'void setRegisterDefaultFormatters(boolean registers)': (self: FormattingFactoryBean, registers: boolean) =>
      (self.hasDefaults = registers),
  },
  { runtime: FormattingFactoryBean },
);
