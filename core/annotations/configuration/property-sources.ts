import { BeanDefinitionStoreException } from '../../beans/index.ts';
import {
  CompositePropertySource,
  PathMatchingResourcePatternResolver,
  PlaceholderResolutionException,
  ResourcePropertySource,
  type ConfigurableEnvironment,
  type PropertySource as Source,
  type Resource,
} from '../../context/index.ts';
import { classOf, FileNotFoundException, placedAt, type Class, type SourceRange } from '../../lang/index.ts';
import { tracer } from '../../trace/index.ts';
import type { Surroundings } from '../definitions/surroundings.ts';
import { findRepeated, type AttributesOf } from '../metadata/merged.ts';
import { PropertySource, PropertySources, type PropertySourceAttributes } from './annotations.ts';

/**
 * A resource, with the encoding to read it in.
 * @java org.springframework.core.io.support
 */
export class EncodedResource {
  constructor(
    private readonly resource: Resource,
    private readonly encoding: string | null = null,
  ) {}

  getResource(): Resource {
    return this.resource;
  }
  getEncoding(): string | null {
    return this.encoding;
  }
  getContentAsString(): string {
    return this.resource.getContentAsString(this.encoding ?? 'UTF-8');
  }
}

/**
 * Reads the files of a `@PropertySource` that are in a format of your own.
 * @java org.springframework.core.io.support
 */
export interface PropertySourceFactory {
  createPropertySource(name: string | null, resource: EncodedResource): Source;
}

/** @java org.springframework.core.io.support */
export class DefaultPropertySourceFactory implements PropertySourceFactory {
  createPropertySource(name: string | null, encoded: EncodedResource): Source {
    const resource = encoded.getResource();
    return name === null ? new ResourcePropertySource(resource) : new ResourcePropertySource(name, resource);
  }
}

/** Adds the files of `@PropertySource` to the environment: after all that was there, and each before the last. */
export class PropertySourceLoader {
  readonly #names: string[] = [];

  constructor(private readonly around: Surroundings) {}

  load(type: Class): void {
    for (const { attributes, source } of findRepeated(type, PropertySource, PropertySources)) {
      if (attributes.factory?.isHollow()) {
        this.around.assume(attributes.factory, 'the properties that it would read are unknown', source);
        continue;
      }
      for (const location of attributes.value) {
        try {
          this.#loadLocation(location, attributes, source);
        } catch (error) {
          this.#failed(location, error, attributes.ignoreResourceNotFound, source);
        }
      }
    }
  }

  get #environment(): ConfigurableEnvironment {
    return this.around.getEnvironment() as ConfigurableEnvironment;
  }

  #loadLocation(location: string, attributes: AttributesOf<PropertySourceAttributes>, source?: SourceRange): void {
    const { name, encoding, factory: factoryClass } = attributes;
    const factory = factoryClass
      ? this.around.instantiate(factoryClass, classOf<PropertySourceFactory>())
      : new DefaultPropertySourceFactory();
    const resolver = new PathMatchingResourcePatternResolver(this.around.getResourceLoader());
    for (const resource of resolver.getResources(this.#environment.resolveAt(location, { source })))
      this.#add(factory.createPropertySource(name || null, new EncodedResource(resource, encoding || null)));
  }

  #add(added: Source): void {
    const sources = this.#environment.getPropertySources();
    const name = added.getName();
    const namesake = this.#names.includes(name) ? sources.get(name) : null;
    if (namesake) {
      const both = new CompositePropertySource(name);
      both.addPropertySource(added);
      both.addPropertySource(namesake);
      return sources.replace(name, both);
    }
    const last = this.#names.at(-1);
    if (last === undefined) sources.addLast(added);
    else sources.addBefore(last, added);
    this.#names.push(name);
  }

  #failed(location: string, error: unknown, mayBeAbsent: boolean, source?: SourceRange): void {
    if (mayBeAbsent && (error instanceof FileNotFoundException || error instanceof PlaceholderResolutionException)) {
      const reason = `${location} is not read, and ignoreResourceNotFound allows that. ${error.message}`;
      return tracer?.emit({ type: 'skipped', what: 'injection', reason, source });
    }
    placedAt(error, source);
    const failure = new BeanDefinitionStoreException(`The @PropertySource ${location} cannot be read.`, error);
    this.around.factory.spi.tolerate(undefined, failure.about(null, { source }));
  }
}
