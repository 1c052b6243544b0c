import {
  BeanInitializationException,
  BeansException,
  factoryOf,
  PropertyValue,
  type BeanFactoryPostProcessor,
  type ConfigurableListableBeanFactory,
  type DefaultListableBeanFactory,
} from '../../beans/index.ts';
import type { Properties } from '../../jdk/index.ts';
import { IOException, Ordered, placedAt, type int, type PriorityOrdered, type SourceRange } from '../../lang/index.ts';
import { tracer } from '../../trace/index.ts';
import { PropertiesLoaderSupport } from './properties-loader.ts';

/**
 * A factory post-processor that edits definitions from properties. Override `convertProperty` to decrypt values.
 * @java org.springframework.beans.factory.config
 */
export abstract class PropertyResourceConfigurer
  extends PropertiesLoaderSupport
  implements BeanFactoryPostProcessor, PriorityOrdered
{
  #order: int = Ordered.LOWEST_PRECEDENCE;
  #factory?: DefaultListableBeanFactory;

  setOrder(order: int): void {
    this.#order = order;
  }
  getOrder(): int {
    return this.#order;
  }

  postProcessBeanFactory(beanFactory: ConfigurableListableBeanFactory): void {
    const properties = this.mergeFor(beanFactory);
    this.convertProperties(properties);
    this.processProperties(beanFactory, properties);
  }

  protected abstract processProperties(beanFactory: ConfigurableListableBeanFactory, properties: Properties): void;

  protected convertProperties(properties: Properties): void {
    for (const [key, value] of properties)
      properties.setFrom(key, this.convertProperty(key, value), properties.sourceOf(key));
  }
  protected convertProperty(_name: string, value: string): string {
    return this.convertPropertyValue(value);
  }
  protected convertPropertyValue(value: string): string {
    return value;
  }

  /** @internal */
  protected mergeFor(beanFactory: ConfigurableListableBeanFactory): Properties {
    this.#factory = factoryOf(beanFactory);
    return this.mergeProperties();
  }

  /** @internal */
  protected override failedToLoad(error: unknown): void {
    if (!this.#factory || !(error instanceof IOException)) throw error;
    placedAt(error, this.locationSource);
    const failure = new BeanInitializationException(`The properties could not be loaded. ${error.message}`, error);
    this.#factory.spi.tolerate(tracer?.beanOf(this)?.bean, failure);
    this.isIncomplete = true;
  }

  /** @internal */
  protected override get locationSource(): SourceRange | undefined {
    const definition = this.#factory?.spi.findDefinition(tracer?.beanOf(this)?.bean ?? '');
    const property =
      definition?.properties.getPropertyValue('location') ?? definition?.properties.getPropertyValue('locations');
    return (property?.value as { source?: SourceRange } | undefined)?.source ?? property?.source ?? definition?.source;
  }
}

/**
 * Pushes values into definitions from lines such as `dataSource.url=…`, whatever the definitions say.
 * @java org.springframework.beans.factory.config
 */
export class PropertyOverrideConfigurer extends PropertyResourceConfigurer {
  readonly #overridden = new Set<string>();
  #separator = '.';
  #ignoresInvalid = false;

  setBeanNameSeparator(separator: string): void {
    this.#separator = separator;
  }
  setIgnoreInvalidKeys(ignore: boolean): void {
    this.#ignoresInvalid = ignore;
  }
  hasPropertyOverridesFor(beanName: string): boolean {
    return this.#overridden.has(beanName);
  }

  protected processProperties(beanFactory: ConfigurableListableBeanFactory, properties: Properties): void {
    for (const [key, value] of properties) {
      const source = properties.sourceOf(key);
      try {
        this.#override(beanFactory, key, value, source);
      } catch (error) {
        if (!(error instanceof BeansException)) throw error;
        placedAt(error, source);
        const failure = new BeanInitializationException(`The key '${key}' overrides nothing. ${error.message}`, error);
        if (!this.#ignoresInvalid) factoryOf(beanFactory).spi.tolerate(undefined, failure);
      }
    }
  }

  #override(beanFactory: ConfigurableListableBeanFactory, key: string, value: string, source?: SourceRange): void {
    const split = key.indexOf(this.#separator);
    if (split < 0) {
      const form = `beanName${this.#separator}property`;
      throw new BeanInitializationException(`The key '${key}' is not of the form ${form}.`).diagnosed({
        code: 'invalid-properties',
        subject: key,
        fix: { title: `Write it as ${form}, or set ignoreInvalidKeys.` },
      });
    }
    const name = key.slice(0, split);
    this.#overridden.add(name);
    const definition = beanFactory.getBeanDefinition(name);
    const property = new PropertyValue(key.slice(split + this.#separator.length), value).at(source);
    property.setOptional(this.#ignoresInvalid);
    (definition.options.decorated?.definition ?? definition).properties.addPropertyValue(property);
  }
}
