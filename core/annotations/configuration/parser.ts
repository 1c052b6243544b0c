import { BeanDefinitionStoreException } from '../../beans/index.ts';
import { registerWith, type BeanRegistrar } from '../../context/bean-registrar.ts';
import { ApplicationContextException } from '../../context/index.ts';
import {
  ClassNotFoundException,
  classOf,
  declaredOrder,
  FileNotFoundException,
  sortByOrder,
  toClass,
  type Class,
  type ClassLike,
} from '../../lang/index.ts';
import { traced, tracer } from '../../trace/index.ts';
import { ConfigurationPhase, objection, registrationOnlyCondition } from '../definitions/conditions.ts';
import { likelyName, type BeanNameGenerator } from '../definitions/name-generators.ts';
import { Component } from '../definitions/stereotypes.ts';
import type { Surroundings } from '../definitions/surroundings.ts';
import { findMerged, mergedAnnotations, rootOf } from '../metadata/merged.ts';
import { AnnotationMetadata } from '../metadata/metadata.ts';
import { classesNestedIn } from '../scanning/class-path.ts';
import { performScan, scansOf } from '../scanning/component-scan.ts';
import { ImportResource } from './annotations.ts';

import { beanMethodsOf, isConfigurationCandidate } from './candidates.ts';
import { ConfigurationClass, invalidConfiguration } from './configuration-class.ts';
import {
  importsOf,
  type DeferredImportSelector,
  type ImportBeanDefinitionRegistrar,
  type Imported,
  type ImportSelector,
} from './imports.ts';
import { explainSkipped } from './left-out.ts';
import { PropertySourceLoader } from './property-sources.ts';

interface NameGenerators {
  scanned: BeanNameGenerator;
  imported: BeanNameGenerator;
}

const CONFIGURING = /\.context\.annotation\.(Configuration|Import\w*|ComponentScans?|PropertySources?)$/;

type Exclusion = (className: string) => boolean;

/** Follows configuration classes through their scans and imports. Of what it finds, only a scan registers at once. */
export class ConfigurationParser {
  /** In the order in which their definitions are registered: a class comes after all that it scans and imports. */
  readonly classes = new Map<Class, ConfigurationClass>();
  /** For each imported class, the last class whose annotations asked for it. */
  readonly importers = new Map<Class, Class>();
  /** A superclass is read once, for the first class that extends it. */
  readonly #superclasses = new Map<Class, ConfigurationClass>();
  /** The imports that are being followed, outermost first. */
  #chain: { importer: Class; imported: Class }[] = [];
  #deferred: Map<ImportSelector, () => void> | null = null;
  readonly #propertySources: PropertySourceLoader;

  constructor(
    private readonly around: Surroundings,
    private readonly names: NameGenerators,
  ) {
    this.#propertySources = new PropertySourceLoader(around);
  }

  parse(candidates: [beanName: string, type: Class][]): void {
    const deferred = (this.#deferred = new Map<ImportSelector, () => void>());
    for (const [beanName, type] of candidates)
      this.#guarded(type, () => this.#read(new ConfigurationClass(type, { beanName })));
    this.#deferred = null;
    for (const selector of sortByOrder([...deferred.keys()])) deferred.get(selector)?.();
  }

  #read(config: ConfigurationClass, excludes?: Exclusion): void {
    const { type } = config;
    const leftOut = objection(this.around, type, ConfigurationPhase.PARSE_CONFIGURATION);
    if (leftOut) return explainSkipped(this.around, type, config.beanName ?? likelyName(type, true), leftOut);
    const known = this.classes.get(type);
    if (known && !this.#replaces(config, known)) return;
    const context = this.around.factory.spi.contextId;
    const span = hasSomethingToRead(type)
      ? tracer?.begin({ type: 'read', context, what: 'configuration', name: type.getName(), source: type.source })
      : undefined;
    traced(span, () => {
      for (const part of type.hierarchy()) {
        if (part !== type && (part.descriptor.origin === 'built-in' || this.#superclasses.has(part))) break;
        if (part !== type) this.#superclasses.set(part, config);
        this.#readPart(config, part, excludes);
      }
    });
    this.classes.set(type, config);
  }

  /** A class that is met twice is registered once: a definition beats an import, and an import beats a scan. */
  #replaces(config: ConfigurationClass, known: ConfigurationClass): boolean {
    if (config.isImported) {
      if (known.isImported) for (const importer of config.importedBy) known.importedBy.add(importer);
      return false;
    }
    if ('scanned' in config.arrival) {
      if (known.isImported) this.around.registry.removeBeanDefinition(config.arrival.beanName);
      return false;
    }
    this.classes.delete(known.type);
    for (const part of known.type.hierarchy())
      if (this.#superclasses.get(part) === known) this.#superclasses.delete(part);
    return true;
  }

  /** `part` is the class itself, or one of its superclasses. */
  #readPart(config: ConfigurationClass, part: Class, excludes?: Exclusion): void {
    if (findMerged(config.type, Component)) {
      for (const nested of sortByOrder(nestedClassesOf(part).filter(isConfigurationCandidate), declaredOrder))
        if (nested !== config.type) this.#follow(config, nested, 'nested class', excludes);
    }
    this.#propertySources.load(part);
    this.#scan(config, part);
    for (const imported of importsOf(part)) this.#import(config, part, imported, excludes);
    const xml = findMerged(part, ImportResource);
    for (const location of xml?.attributes.locations ?? [])
      config.xmlLocations.set(this.around.getEnvironment().resolveRequiredPlaceholders(location), xml?.source);
    config.addBeanMethodsOf(part);
  }

  #scan(config: ConfigurationClass, part: Class): void {
    for (const scan of scansOf(part)) {
      const late = registrationOnlyCondition(this.around, config.type);
      if (late) {
        throw new ApplicationContextException(
          `${config.type.getSimpleName()} has a @ComponentScan, which runs as soon as the class is parsed, so it cannot have the condition ${late.getSimpleName()}, which is evaluated only when beans are registered.`,
        ).diagnosed({
          code: 'invalid-configuration',
          source: scan.source,
          fix: { title: 'Move the scan to another class.' },
        });
      }
      // A scan finds each class only once, so a ring that goes through one is no fault.
      const chain = this.#chain;
      this.#chain = [];
      try {
        for (const [beanName, type] of performScan(this.around, scan, part, this.names.scanned))
          if (isConfigurationCandidate(type)) this.#read(new ConfigurationClass(type, { beanName, scanned: true }));
      } finally {
        this.#chain = chain;
      }
    }
  }

  #import(config: ConfigurationClass, part: Class, { type, use }: Imported, excludes?: Exclusion): void {
    const { around } = this;
    if (excludes?.(type.getName())) return;
    const metadata = new AnnotationMetadata(part);
    const roles = [classOf<ImportSelector>(), classOf<BeanRegistrar>(), classOf<ImportBeanDefinitionRegistrar>()];
    const role = roles.find((each) => each.isAssignableFrom(type));
    if (role ? type.isHollow() : type.isStandIn()) {
      around.assumeMoreBeans(type, use.source);
    } else if (role === classOf<ImportSelector>()) {
      const selector = around.instantiate(type, classOf<ImportSelector>());
      const ask = (): (string | ClassLike)[] => selector.selectImports(metadata);
      const follow = (names: (string | ClassLike)[]): void =>
        this.#select(config, part, use, selector, names, excludes);
      if (this.#deferred && classOf<DeferredImportSelector>().isInstance(selector))
        this.#deferred.set(selector, () => this.#askLate(config, ask, follow));
      else follow(ask());
    } else if (role === classOf<BeanRegistrar>()) {
      const registrar = around.instantiate(type, classOf<BeanRegistrar>());
      config.registrations.push(() => registerWith(registrar, around.factory, around.getEnvironment()));
    } else if (role) {
      const registrar = around.instantiate(type, classOf<ImportBeanDefinitionRegistrar>());
      const isEarly = type.descriptor.origin === 'built-in' && registrar.playsConfiguration;
      (isEarly ? config.earlyRegistrations : config.registrations).push(() =>
        registrar.registerBeanDefinitions?.(metadata, around.registry, this.names.imported),
      );
    } else {
      this.importers.set(type, part);
      this.#follow(config, type, `@${rootOf(use).type.getSimpleName()}`, excludes);
    }
  }

  /** No class is being read by now, so what the selector itself throws is not wrapped. */
  #askLate<T>(config: ConfigurationClass, ask: () => T, follow: (answer: T) => void): void {
    try {
      const answer = ask();
      this.#guarded(config.type, () => follow(answer));
    } catch (error) {
      this.around.factory.spi.tolerate(undefined, error);
    }
  }

  #select(
    config: ConfigurationClass,
    part: Class,
    use: Imported['use'],
    selector: ImportSelector,
    names: (string | ClassLike)[],
    outer?: Exclusion,
  ): void {
    const own = selector.getExclusionFilter?.();
    const excludes: Exclusion = (name) => outer?.(name) === true || own?.(name) === true;
    const classFor = (name: string | ClassLike): Class =>
      typeof name === 'string' ? readClass(this.around, name) : toClass(name);
    for (const name of names) {
      if (typeof name === 'string' && excludes(name)) continue;
      this.#import(config, part, { type: classFor(name), use }, excludes);
    }
  }

  #follow(config: ConfigurationClass, type: Class, origin: string, excludes?: Exclusion): void {
    const link = { importer: config.type, imported: type };
    const start = this.#chain.findIndex(({ importer, imported }) => importer === link.importer && imported === type);
    if (start >= 0) {
      const ring = [...this.#chain.slice(start), link].map(({ importer }) => importer.getSimpleName());
      const message = `These configuration classes import each other: ${ring.join(' → ')}.`;
      throw invalidConfiguration(message, config.type.source, 'Remove one of the imports.');
    }
    this.#chain.push(link);
    try {
      this.#read(new ConfigurationClass(type, { importer: config, origin }), excludes);
    } finally {
      this.#chain.pop();
    }
  }

  #guarded(type: Class, read: () => void): void {
    try {
      read();
    } catch (error) {
      const message = `The configuration class ${type.getSimpleName()} cannot be read. ${error instanceof Error ? error.message : ''}`;
      const failure =
        error instanceof BeanDefinitionStoreException
          ? error
          : new BeanDefinitionStoreException(message.trim(), error).about(null, type);
      this.around.factory.spi.tolerate(undefined, failure);
    }
  }
}

/** Spring reads a selected class from its file, so what it misses is that file. */
function readClass(around: Surroundings, name: string): Class {
  try {
    return around.getClassLoader().loadClass(name);
  } catch (error) {
    if (!(error instanceof ClassNotFoundException)) throw error;
    throw new FileNotFoundException(error.message).diagnosed(error.diagnosis!);
  }
}

/** The compiler lists them last first, and Spring reads them in that order. */
function nestedClassesOf(type: Class): Class[] {
  return classesNestedIn(type)
    .filter((nested) => !nested.getName().includes('$', type.getName().length + 1))
    .sort((a, b) => (b.source?.line ?? 0) - (a.source?.line ?? 0) || (b.source?.column ?? 0) - (a.source?.column ?? 0));
}

/** Every component is looked at as configuration, but a plain one would only fill the trace. */
function hasSomethingToRead(type: Class): boolean {
  return (
    beanMethodsOf(type).length > 0 || mergedAnnotations(type).some((each) => CONFIGURING.test(each.type.getName()))
  );
}
