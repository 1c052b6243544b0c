// How `@ConfigurationProperties` beans are filled.
import { findInHierarchy, findMerged, type AttributesOf, type Merged } from '../../annotations/index.ts';
import {
  byContainer,
  factoryOf,
  type BeanFactory,
  type BeanFactoryAware,
  type BeanPostProcessor,
  type ConversionService,
  type DefaultListableBeanFactory,
} from '../../beans/index.ts';
import {
  GenericConversionService,
  type ConfigurableEnvironment,
  type Converter,
  type ConverterFactory,
} from '../../context/index.ts';
import {
  classOf,
  getClass,
  isHollowObject,
  Method,
  Ordered,
  placedAt,
  type Class,
  type int,
  type PriorityOrdered,
  type Type,
} from '../../lang/index.ts';
import { tracer, untraced, type UnboundKey } from '../../trace/index.ts';
import { ConfigurationProperties, ConfigurationPropertiesBinding } from './annotations.ts';
import { Binding } from './binding.ts';
import { bindObject, fill, withDefaults } from './data-objects.ts';
import {
  ConfigurationPropertiesBindException,
  UnboundConfigurationPropertiesException,
  type BindException,
} from './exceptions.ts';
import type { Key } from './keys.ts';
import { reportUnbound } from './mistakes.ts';
import { ConfigurationPropertyName } from './names.ts';

type Annotated = Merged<AttributesOf<{ prefix: string; ignoreInvalidFields: boolean; ignoreUnknownFields: boolean }>>;

/** The attribute of a definition whose bean is bound as it is constructed. */
export const BOUND_BY_CONSTRUCTOR = 'org.springframework.boot.context.properties.bind.BindMethod';

/**
 * Binds properties to each `@ConfigurationProperties` bean, before its init callbacks.
 * @java org.springframework.boot.context.properties
 */
export class ConfigurationPropertiesBindingPostProcessor
  implements BeanPostProcessor, PriorityOrdered, BeanFactoryAware
{
  #factory!: DefaultListableBeanFactory;

  setBeanFactory(beanFactory: BeanFactory): void {
    this.#factory = factoryOf(beanFactory);
  }

  getOrder(): int {
    return Ordered.HIGHEST_PRECEDENCE + 1;
  }

  postProcessBeforeInitialization(bean: unknown, beanName: string): unknown {
    if (bean === null) return bean;
    const definition = this.#factory.spi.findDefinition(beanName);
    const method = definition?.annotated instanceof Method ? definition.annotated : undefined;
    const annotation =
      (method && findMerged(method, ConfigurationProperties)) ??
      findInHierarchy(getClass(bean), ConfigurationProperties);
    if (annotation && !definition?.getAttribute(BOUND_BY_CONSTRUCTOR))
      bindBean(this.#factory, beanName, getClass(bean), annotation, bean);
    return bean;
  }
}

/** With no `existing` bean, it makes one. */
export function bindBean(
  factory: DefaultListableBeanFactory,
  bean: string,
  type: Class,
  annotation: Annotated,
  existing?: unknown,
): unknown {
  const { prefix, ignoreInvalidFields, ignoreUnknownFields } = annotation.attributes;
  const isOnlyRead = type.isHollow();
  function forgive(failure: BindException): void {
    if (ignoreInvalidFields) return;
    const { message, ...diagnosis } = placedAt(failure, annotation.source).diagnosis!;
    const warning = `${message} Spring Boot will not start unless the deployment gives another value.`;
    tracer?.problem('warning', { ...diagnosis, message: warning }, { bean });
  }
  const binding = new Binding(factory.getSingleton('environment') as ConfigurableEnvironment, {
    reader: { by: 'binding', bean, source: annotation.source },
    services: conversionServices(factory),
    converter: factory.spi.typeConverter,
    forgive: ignoreInvalidFields || isOnlyRead ? forgive : undefined,
    isOnlyRead,
  });
  try {
    // Before Boot 2, and so in some projects that are read, a prefix could have any spelling.
    const name = ConfigurationPropertyName[isOnlyRead ? 'adapt' : 'of'](prefix);
    const target = { type: type.type, existing: existing === undefined ? undefined : () => existing };
    const made = binding.guarded(name, target, undefined, () => {
      const bound =
        existing === undefined
          ? (bindObject(binding, name, target, binding.all) ?? withDefaults(binding, type))
          : existing instanceof Map
            ? binding.bind(name, { ...target, type: declaredType(factory, bean) ?? target.type })
            : fill(binding, name, type, existing, binding.all);
      const unknown = unknownKeys(binding, name);
      traceBinding(binding, bean, type, annotation, unknown);
      if (tracer)
        reportUnbound(binding, { bean, type, prefix, source: annotation.source }, ignoreUnknownFields ? unknown : []);
      if (!ignoreUnknownFields && unknown.length > 0)
        throw new UnboundConfigurationPropertiesException(unknown, 'and ignoreUnknownFields is false');
      return bound;
    });
    return existing ?? made ?? withDefaults(binding, type);
  } catch (error) {
    const message = `the properties under '${prefix}' cannot be bound to it.`;
    throw new ConfigurationPropertiesBindException(bean, message, placedAt(error, annotation.source), annotation);
  }
}

function declaredType(factory: DefaultListableBeanFactory, bean: string): Type | undefined {
  return factory.spi.declaredType(bean) ?? undefined;
}

/** A list comes whole from one source, so the elements of the others are beaten, not unknown. */
function unknownKeys(binding: Binding, prefix: ConfigurationPropertyName): Key[] {
  const withoutIndex = ({ name }: Key): string => {
    const index = name.elements.findIndex(({ text }) => /^\d+$/.test(text));
    return (index < 0 ? name : name.chop(index)).id;
  };
  const taken = new Set([...binding.used].map(({ name }) => name.id));
  const lists = new Map([...binding.used].map((key) => [withoutIndex(key), key.source]));
  return binding.all
    .filter(({ source }) => !/^system(Properties|Environment)$/.test(source.getName()))
    .flatMap((keys) => keys.under(prefix))
    .filter((key) => !taken.has(key.name.id) && (lists.get(withoutIndex(key)) ?? key.source) === key.source);
}

function traceBinding(binding: Binding, bean: string, type: Class, annotation: Annotated, unknown: Key[]): void {
  const unbound = (keys: Iterable<Key>, why: UnboundKey['why']): UnboundKey[] =>
    [...keys].map(({ written, source }) => ({ key: written, why, source: source.originOf(written) }));
  const { prefix } = annotation.attributes;
  tracer?.emit({
    type: 'bound',
    bean,
    source: annotation.source,
    prefix,
    className: type.getName(),
    keys: [...binding.used].filter((key) => !binding.unsettable.has(key)).map(({ written }) => written),
    // With no prefix every key is under it, and those that it does not take are meant for others.
    unbound: [...unbound(binding.unsettable, 'no-setter'), ...unbound(prefix ? unknown : [], 'no-property')],
  });
}

/** The converters that are marked for binding, and then a conversion service that the application has defined. */
function conversionServices(factory: DefaultListableBeanFactory): ConversionService[] {
  const marked = new GenericConversionService();
  for (const name of untraced(() => factory.getBeanNamesForAnnotation(ConfigurationPropertiesBinding))) {
    const converter = factory.spi.getBean(name, byContainer('it converts properties'));
    if (classOf<ConverterFactory>().isInstance(converter)) marked.addConverterFactory(converter);
    else if (classOf<Converter>().isInstance(converter)) addConverter(marked, converter, declaredType(factory, name));
  }
  const own =
    factory.containsBeanDefinition('conversionService') && !factory.isCurrentlyInCreation('conversionService')
      ? factory.spi.getBean('conversionService', byContainer('it converts properties'))
      : null;
  return classOf<ConversionService>().isInstance(own) && !isHollowObject(own) ? [marked, own] : [marked];
}

/** A lambda does not know its types, but its `@Bean` method does. */
function addConverter(service: GenericConversionService, converter: Converter, declared?: Type): void {
  const [source, target] = declared?.as(classOf<Converter>())?.args ?? [];
  if (target) service.addConverter(source.raw, target.raw, converter);
  else service.addConverter(converter);
}
