// Conditional converters, and what a failed conversion tells.
import {
  ConversionServiceFactoryBean,
  DefaultConversionService,
  type ConversionException,
  type GenericConversionService,
} from '../../../context/index.ts';
import { declare } from '../../../lang/index.ts';
import { TypeDescriptor } from '../core/conversion.ts';
import { byName, declareEach, SPRING } from '../members.ts';

const CONVERT = `${SPRING}.core.convert`;

declare(
  `interface ${CONVERT}.converter.ConditionalConverter`,
  byName('boolean matches(TypeDescriptor sourceType, TypeDescriptor targetType)'),
);
declare(`interface ${CONVERT}.converter.ConditionalGenericConverter extends GenericConverter, ConditionalConverter`);

declare(`class ${CONVERT}.support.DefaultConversionService`, {
  'static void addDefaultConverters(ConverterRegistry registry)': (service: GenericConversionService) => {
    const defaults = new DefaultConversionService();
    // Elements are converted by the service itself, with the converters that it has of its own.
    defaults.convert = (value, type) => service.convert(value, type);
    service.builtInConversion = (source, target) => defaults.builtInConversion(source, target);
  },
});

declareEach([`class ${CONVERT}.ConversionFailedException`, `class ${CONVERT}.ConverterNotFoundException`], {
  'TypeDescriptor getSourceType()': ({ attempt }: ConversionException) => TypeDescriptor.of(attempt?.[0]),
  'TypeDescriptor getTargetType()': ({ attempt }: ConversionException) => TypeDescriptor.of(attempt?.[1]),
});
declare(`class ${CONVERT}.ConversionFailedException`, {
  'Object getValue()': ({ attempt }: ConversionException) => attempt?.[2],
});

declare(`final class ${CONVERT}.support.ConversionServiceFactory`, {
  'static void registerConverters(Set<?> converters, ConverterRegistry registry)': (
    converters: Set<unknown>,
    service: GenericConversionService,
  ) => {
    const factory = new ConversionServiceFactoryBean();
    factory.createService = () => service;
    factory.setConverters(converters);
    factory.afterPropertiesSet();
  },
});
