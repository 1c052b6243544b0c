import { placedAt, type SourceRange } from '../../lang/index.ts';
import { XmlBeanDefinitionReader } from '../../xml/index.ts';
import {
  AnnotatedGenericBeanDefinition,
  applyCommonAnnotations,
  applyScope,
  registerScoped,
} from '../definitions/annotated-definition.ts';
import { ConfigurationPhase, noteAssumedConditions, objection } from '../definitions/conditions.ts';
import { likelyName, type BeanNameGenerator } from '../definitions/name-generators.ts';
import type { LeftOut, Surroundings } from '../definitions/surroundings.ts';
import { registerBeanMethods } from './bean-methods.ts';
import type { ConfigurationClass } from './configuration-class.ts';
import { explainSkipped } from './left-out.ts';

/** Registers what configuration classes hold: the class if it was imported, its methods, its XML, its registrars. */
export class ConfigurationRegistration {
  readonly #objections = new Map<ConfigurationClass, LeftOut | null>();

  constructor(
    private readonly around: Surroundings,
    private readonly importedNames: BeanNameGenerator,
  ) {}

  register(config: ConfigurationClass): void {
    const { around } = this;
    const { type, beanName } = config;
    const leftOut = this.#objection(config);
    if (leftOut) {
      if (beanName && around.registry.containsBeanDefinition(beanName)) around.registry.removeBeanDefinition(beanName);
      return explainSkipped(around, type, beanName ?? likelyName(type, true), leftOut);
    }
    for (const registration of config.earlyRegistrations) registration();
    if ('origin' in config.arrival) this.#registerImported(config, config.arrival.origin);
    registerBeanMethods(around, config, this.importedNames);
    for (const [location, source] of config.xmlLocations) this.#readXml(location, source);
    for (const registration of config.registrations) registration();
  }

  /** An imported class is left out when all of its importers are. */
  #objection(config: ConfigurationClass): LeftOut | null {
    let leftOut = this.#objections.get(config);
    if (leftOut !== undefined) return leftOut;
    this.#objections.set(config, null);
    const importers = [...config.importedBy];
    const isOrphan = config.isImported && importers.every((importer) => this.#objection(importer));
    leftOut = isOrphan
      ? this.#objection(importers[0])
      : objection(this.around, config.type, ConfigurationPhase.REGISTER_BEAN);
    this.#objections.set(config, leftOut);
    return leftOut;
  }

  #registerImported(config: ConfigurationClass, origin: string): void {
    const { registry } = this.around;
    const definition = new AnnotatedGenericBeanDefinition(config.type);
    if (definition.origin === 'code') definition.origin = origin;
    definition.setOptions({ isAssumed: config.isAssumed });
    const proxyMode = applyScope(definition);
    config.beanName = this.importedNames.generateBeanName(definition, registry);
    applyCommonAnnotations(definition, config.type);
    noteAssumedConditions(this.around, config.type);
    registerScoped(config.beanName, definition, proxyMode, registry);
  }

  #readXml(location: string, source?: SourceRange): void {
    const reader = new XmlBeanDefinitionReader(this.around.registry);
    reader.setEnvironment(this.around.getEnvironment());
    reader.setResourceLoader(this.around.getResourceLoader());
    try {
      reader.loadBeanDefinitions(location);
    } catch (error) {
      throw placedAt(error, source);
    }
  }
}
