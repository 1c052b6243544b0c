// What a context adds to its bean factory.
import {
  byContainer,
  type BeanFactory,
  type ConversionService,
  type DefaultListableBeanFactory,
} from '../beans/index.ts';
import { File, URI, URL } from '../jdk/index.ts';
import { classOf, isHollowObject, toClass, type Class } from '../lang/index.ts';
import type { AbstractApplicationContext } from './abstract-application-context.ts';
import type { ApplicationContext } from './contracts.ts';
import type { ApplicationEventPublisher } from './events/listeners.ts';
import { StandardBeanExpressionResolver } from './expression-resolver.ts';
import { DefaultLifecycleProcessor } from './lifecycle/lifecycle-processor.ts';
import type { LifecycleProcessor } from './lifecycle/lifecycle.ts';
import {
  DelegatingMessageSource,
  type HierarchicalMessageSource,
  type MessageSource,
} from './messages/message-source.ts';
import { ApplicationContextAwareProcessor } from './post-processing/context-processors.ts';
import type { ResourceLoader } from './resources/loaders.ts';
import { CLASSPATH_PREFIX, isUrl } from './resources/paths.ts';
import type { Resource } from './resources/resource.ts';
import { environmentResolver } from './support/placeholder-resolver.ts';

export function prepareFactory(context: AbstractApplicationContext, factory: DefaultListableBeanFactory): void {
  factory.spi.beanExpressionResolver = new StandardBeanExpressionResolver();
  addResourceConversions(context, factory);

  const awareProcessor = new ApplicationContextAwareProcessor(context, factory);
  factory.addBeanPostProcessor(awareProcessor);
  for (const [kind] of awareProcessor.calls) factory.ignoreDependencyInterface(kind);

  factory.registerResolvableDependency(classOf<BeanFactory>(), factory);
  for (const type of [classOf<ResourceLoader>(), classOf<ApplicationEventPublisher>(), classOf<ApplicationContext>()]) {
    factory.registerResolvableDependency(type, context);
  }

  const environment = context.getEnvironment();
  registerIfAbsent(factory, {
    environment,
    systemProperties: environment.getSystemProperties(),
    systemEnvironment: environment.getSystemEnvironment(),
    applicationStartup: context.getApplicationStartup(),
  });
}

export function registerIfAbsent(factory: DefaultListableBeanFactory, singletons: Record<string, unknown>): void {
  for (const [name, singleton] of Object.entries(singletons)) {
    if (singleton !== null && !factory.containsLocalBean(name)) factory.registerSingleton(name, singleton);
  }
}

/** Java's types for which a location is opened, such as `InputStream`. */
export const RESOURCE_OPENERS = new Map<Class, (resource: Resource) => unknown>();

function addResourceConversions(context: AbstractApplicationContext, factory: DefaultListableBeanFactory): void {
  const location = (text: string): string => context.getEnvironment().resolvePlaceholders(text).trim();
  const resource = (text: string): Resource | null => (text.trim() ? context.getResource(location(text)) : null);
  const resources = (text: string): Resource[] =>
    location(text)
      .split(',')
      .flatMap((each) => (each.trim() ? context.getResources(each.trim()) : []));
  const converter = factory.spi.typeConverter;
  converter.addTextConversion(classOf<Resource>(), resource, resources);
  for (const [type, open] of RESOURCE_OPENERS)
    converter.addTextConversion(type, (text) => (text.trim() ? open(resource(text)!) : null));
  converter.addTextConversion(toClass(URL), (text) => resource(text)?.getURL() ?? null);
  converter.addTextConversion(toClass(File), (text) => {
    if (!text.trim()) return null;
    return isUrl(text) ? resource(text)?.getFile() : new File(text);
  });
  converter.addTextConversion(toClass(URI), (text) => {
    if (!text.trim()) return null;
    return text.startsWith(CLASSPATH_PREFIX) ? resource(text)?.getURI() : new URI(text.trim().replaceAll(' ', '%20'));
  });
}

/** The last settings before the singletons are made. From here on the definitions are final. */
export function finishFactory(context: AbstractApplicationContext, factory: DefaultListableBeanFactory): void {
  const name = 'conversionService';
  const type = factory.containsBean(name) ? whenKnown(factory, () => factory.getType(name)) : null;
  if (type && (classOf<ConversionService>().isAssignableFrom(type) || type.hasUnknownSupertypes())) {
    factory.setConversionService(factory.spi.getBean(name, byContainer('it converts values')) as ConversionService);
  }
  if (!factory.hasEmbeddedValueResolver()) {
    factory.addEmbeddedValueResolver(environmentResolver(context.getEnvironment()));
  }
  factory.freezeConfiguration();
}

/** A survey reports a broken definition when it comes to the bean itself. */
function whenKnown<T>(factory: DefaultListableBeanFactory, ask: () => T): T | null {
  try {
    return ask();
  } catch (error) {
    if (factory.spi.triesAllBeans) return null;
    throw error;
  }
}

export function findMessageSource(factory: DefaultListableBeanFactory, parent: MessageSource | null): MessageSource {
  const source = specialBean(factory, 'messageSource', classOf<MessageSource>(), () => new DelegatingMessageSource());
  if (classOf<HierarchicalMessageSource>().isInstance(source) && !source.getParentMessageSource()) {
    if (parent) source.setParentMessageSource(parent);
  }
  return source;
}

export function findLifecycleProcessor(factory: DefaultListableBeanFactory): LifecycleProcessor {
  return specialBean(factory, 'lifecycleProcessor', classOf<LifecycleProcessor>(), () => {
    const processor = new DefaultLifecycleProcessor();
    processor.setBeanFactory(factory);
    return processor;
  });
}

/** The bean that a context knows by its name, or else a default, which takes the name. The default also serves for one whose code does not run. */
export function specialBean<T>(
  factory: DefaultListableBeanFactory,
  name: string,
  type: Class<T>,
  byDefault: () => T,
): T {
  if (!factory.containsLocalBean(name)) factory.registerSingleton(name, byDefault());
  const bean = factory.spi.getBean(name, byContainer(`it is the context's ${name}`));
  return bean === null || isHollowObject(bean) ? byDefault() : factory.spi.adaptBeanInstance(name, bean, type);
}
