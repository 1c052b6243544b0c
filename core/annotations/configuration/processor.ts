import {
  runCallback,
  type BeanDefinition,
  type BeanDefinitionRegistry,
  type BeanDefinitionRegistryPostProcessor,
  type BeanFactoryPostProcessor,
  type BeanPostProcessor,
  type ConfigurableListableBeanFactory,
  type DefaultListableBeanFactory,
} from '../../beans/index.ts';
import type { Environment, EnvironmentAware, ResourceLoader, ResourceLoaderAware } from '../../context/index.ts';
import {
  classOf,
  declaredOrder,
  getClass,
  Ordered,
  sortByOrder,
  type Class,
  type int,
  type PriorityOrdered,
} from '../../lang/index.ts';
import { tracer } from '../../trace/index.ts';
import { AnnotatedGenericBeanDefinition, ScannedGenericBeanDefinition } from '../definitions/annotated-definition.ts';
import {
  AnnotationBeanNameGenerator,
  FullyQualifiedAnnotationBeanNameGenerator,
  type BeanNameGenerator,
} from '../definitions/name-generators.ts';
import { factoryBehind } from '../definitions/registries.ts';
import { Surroundings } from '../definitions/surroundings.ts';
import { findMerged } from '../metadata/merged.ts';
import { AnnotationMetadata } from '../metadata/metadata.ts';
import { explainUnscanned } from '../scanning/unscanned.ts';
import { Configuration } from './annotations.ts';
import { isConfigurationCandidate } from './candidates.ts';
import type { ConfigurationClass } from './configuration-class.ts';
import { interceptBeanMethods } from './full-mode.ts';
import type { ImportAware } from './imports.ts';
import { ConfigurationParser } from './parser.ts';
import { ConfigurationRegistration } from './registration.ts';

/** The name generator that a context was given, which its configuration classes use too. */
export const contextNameGenerators = new WeakMap<DefaultListableBeanFactory, BeanNameGenerator>();

/** With two of these post-processors, the second finds nothing left to read. */
const examined = new WeakSet<BeanDefinition>();

/**
 * Reads configuration classes, and registers what their `@Bean` methods, scans and imports declare.
 * @java org.springframework.context.annotation
 */
export class ConfigurationClassPostProcessor
  implements BeanDefinitionRegistryPostProcessor, PriorityOrdered, EnvironmentAware, ResourceLoaderAware
{
  #environment?: Environment;
  #resourceLoader?: ResourceLoader;
  #names?: BeanNameGenerator;
  #importers?: ReadonlyMap<Class, Class>;

  getOrder(): int {
    return Ordered.LOWEST_PRECEDENCE;
  }
  setEnvironment(environment: Environment): void {
    this.#environment = environment;
  }
  setResourceLoader(resourceLoader: ResourceLoader): void {
    this.#resourceLoader = resourceLoader;
  }
  setBeanNameGenerator(generator: BeanNameGenerator): void {
    this.#names = generator;
  }

  postProcessBeanDefinitionRegistry(registry: BeanDefinitionRegistry): void {
    const around = new Surroundings(registry, this.#environment, this.#resourceLoader);
    const { factory } = around;
    const given = this.#names ?? contextNameGenerators.get(factory);
    const imported = given ?? FullyQualifiedAnnotationBeanNameGenerator.INSTANCE;
    const parser = new ConfigurationParser(around, {
      scanned: given ?? AnnotationBeanNameGenerator.INSTANCE,
      imported,
    });
    const registration = new ConfigurationRegistration(around, imported);
    const registered = new Set<Class>();
    let candidates = sortByOrder(newCandidates(factory), ([, type]) => declaredOrder(type));
    // XML and registrars may bring in more configuration classes.
    while (candidates.length > 0) {
      parser.parse(candidates);
      const fresh = [...parser.classes.values()].filter(({ type }) => !registered.has(type));
      forEachTolerantly(factory, fresh, (config) => config.validate());
      forEachTolerantly(factory, fresh, (config) => registration.register(config));
      for (const { type } of fresh) registered.add(type);
      candidates = newCandidates(factory).filter(([, type]) => !registered.has(type));
    }
    this.#importers = parser.importers;
    explainUnscanned(around);
  }

  postProcessBeanFactory(beanFactory: ConfigurableListableBeanFactory): void {
    const factory = factoryBehind(beanFactory);
    if (!this.#importers) this.postProcessBeanDefinitionRegistry(factory);
    for (const [name, definition] of factory.spi.definitions()) {
      const type = constructedClass(factory, definition);
      if (!type || !findMerged(type, Configuration)?.attributes.proxyBeanMethods) continue;
      if (factory.containsSingleton(name)) warnTooEarly(factory, name, type);
      else interceptBeanMethods(factory, factory.getBeanDefinition(name), type);
    }
    beanFactory.addBeanPostProcessor(new ImportAwareBeanPostProcessor(this.#importers ?? new Map()));
  }
}

/** @java org.springframework.context.annotation */
export class ImportAwareBeanPostProcessor implements BeanPostProcessor {
  /** @internal */
  constructor(private readonly importers: ReadonlyMap<Class, Class>) {}

  postProcessBeforeInitialization(bean: unknown, beanName: string): unknown {
    if (!classOf<ImportAware>().isInstance(bean)) return bean;
    const written = getClass(bean)
      .hierarchy()
      .find((type) => type.descriptor.origin !== 'generated');
    const importer = written && this.importers.get(written);
    if (importer) {
      runCallback(beanName, bean, { stage: 'aware', style: 'interface', method: 'setImportMetadata' }, () =>
        bean.setImportMetadata(new AnnotationMetadata(importer)),
      );
    }
    return bean;
  }
}

function forEachTolerantly(
  factory: DefaultListableBeanFactory,
  all: ConfigurationClass[],
  action: (each: ConfigurationClass) => void,
): void {
  for (const config of all) {
    try {
      action(config);
    } catch (error) {
      factory.spi.tolerate(config.beanName ?? undefined, error);
    }
  }
}

function newCandidates(factory: DefaultListableBeanFactory): [beanName: string, type: Class][] {
  return factory.spi.definitions().flatMap(([name, definition]): [string, Class][] => {
    const type = examined.has(definition) ? null : constructedClass(factory, definition);
    examined.add(definition);
    if (!type || type.descriptor.origin === 'built-in') return [];
    const isRegistered =
      definition instanceof AnnotatedGenericBeanDefinition && !(definition instanceof ScannedGenericBeanDefinition);
    return isRegistered || isConfigurationCandidate(type) ? [[name, type]] : [];
  });
}

function constructedClass(
  factory: DefaultListableBeanFactory,
  { factoryMethodName, beanClass, className }: BeanDefinition,
): Class | null {
  return factoryMethodName || !className ? null : (beanClass ?? factory.getBeanClassLoader().find(className));
}

function warnTooEarly(factory: DefaultListableBeanFactory, bean: string, type: Class): void {
  const processor = type
    .allMethods()
    .find(
      (method) => !method.isStatic() && classOf<BeanFactoryPostProcessor>().isAssignableFrom(method.getReturnType()),
    );
  const diagnosis = {
    code: 'configuration-too-early',
    message: `${type.getSimpleName()} was created before the container could subclass it, so a call between its @Bean methods creates a new object.`,
    source: processor?.source ?? type.source,
    fix: { title: 'Make the @Bean method that returns a registry post-processor static.' },
  };
  tracer?.problem('warning', diagnosis, { context: factory.spi.contextId, bean });
}
