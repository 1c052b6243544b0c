import type { FactoryBean, InitializingBean } from '../../beans/index.ts';
import { Properties } from '../../jdk/index.ts';
import {
  ClassLoader,
  FileNotFoundException,
  IOException,
  isHollowObject,
  unknownObject,
  type ClassLike,
  type SourceRange,
} from '../../lang/index.ts';
import { tracer } from '../../trace/index.ts';
import { loadProperties, pathOf, type Resource } from '../resources/resource.ts';
import { UrlResource } from '../resources/resources.ts';

/**
 * Merges properties that are written in place with those of files. A later file beats an earlier one.
 * @java org.springframework.core.io.support
 */
export abstract class PropertiesLoaderSupport {
  protected localOverride: boolean = false;
  /** @internal Some of its properties are in a place that cannot be read here, so any key may have a value. */
  protected isIncomplete: boolean = false;
  #local: Properties[] = [];
  #locations: Resource[] = [];
  #ignoresMissing = false;

  setProperties(properties: Properties): void {
    this.setPropertiesArray(properties);
  }
  setPropertiesArray(...propertiesArray: Properties[]): void {
    this.#local = this.#known(propertiesArray.flat());
  }
  setLocation(location: Resource): void {
    this.setLocations(location);
  }
  setLocations(...locations: Resource[]): void {
    this.#locations = this.#known(locations.flat());
  }
  setLocalOverride(localOverride: boolean): void {
    this.localOverride = localOverride;
  }
  setIgnoreResourceNotFound(ignore: boolean): void {
    this.#ignoresMissing = ignore;
  }

  // A workspace's files are decoded when they are opened.
  setFileEncoding(_encoding: string): void {}

  setPropertiesPersister(persister: unknown): void {
    this.#known([persister]);
  }

  protected mergeProperties(): Properties {
    const merged = new Properties();
    if (this.localOverride) this.loadProperties(merged);
    for (const local of this.#local) merged.putAll(local);
    if (!this.localOverride) this.loadProperties(merged);
    return merged;
  }

  protected loadProperties(properties: Properties): void {
    for (const location of this.#locations) {
      try {
        properties.putAll(this.#withoutBuildValues(loadProperties(location)));
      } catch (error) {
        if (error instanceof IOException && isBeyondWorkspace(location)) this.#noteUnseen(location);
        else if (!(this.#ignoresMissing && isNotFound(error))) this.failedToLoad(error);
      }
    }
  }

  /** @internal */
  protected failedToLoad(error: unknown): void {
    throw error;
  }

  /** @internal Where its locations are written, if that is known. */
  protected get locationSource(): SourceRange | undefined {
    return undefined;
  }

  /** @internal The files and the local properties, the strongest first. Null stands for the local ones. */
  protected layers(): (string | null)[] {
    const files = this.#locations.map((each) => pathOf(each) ?? each.getDescription()).reverse();
    return [...new Set(this.localOverride ? [null, ...files] : [...files, null])];
  }

  #known<T>(values: T[]): T[] {
    this.isIncomplete ||= values.some(isHollowObject);
    return values.filter((value) => value != null && !isHollowObject(value));
  }

  /** `url=${url}` is a blank that Maven or Gradle fills in, so Spring never sees it and its value is not known. */
  #withoutBuildValues(properties: Properties): Properties {
    if (!ClassLoader.current.standIns) return properties;
    const keys = [...properties.keys()].map(String).filter((key) => properties.getProperty(key) === `\${${key}}`);
    if (keys.length === 0) return properties;
    this.isIncomplete = true;
    tracer?.problem('info', {
      code: 'filled-by-build',
      message: `${keys[0]} is set to its own placeholder, which the build is assumed to fill in. Its value is not known.`,
      source: properties.sourceOf(keys[0]),
      fix: { title: 'To see it used, set it as a system property. If no build fills it in, Spring fails on it.' },
    });
    for (const key of keys) properties.delete(key);
    return properties;
  }

  #noteUnseen(location: Resource): void {
    this.isIncomplete = true;
    tracer?.problem('info', {
      code: 'unseen-resource',
      message: `${location.getDescription()} is not in the workspace, so the properties in it are not known.`,
      source: this.locationSource,
      fix: { title: 'Copy the file into the workspace, and name it with classpath:.' },
    });
  }
}

/** @java org.springframework.core.io.support */
export class PropertiesLoaderUtils {
  static loadProperties(resource: Resource): Properties {
    return loadProperties(resource);
  }
  static fillProperties(properties: Properties, resource: Resource): void {
    properties.putAll(loadProperties(resource));
  }
}

function isNotFound(error: unknown): boolean {
  return (
    error instanceof FileNotFoundException || (error instanceof IOException && error.diagnosis?.code === 'no-network')
  );
}

/** A real project may keep a file on its server, or name it by a system property. That it is not here proves nothing. */
function isBeyondWorkspace(location: Resource): boolean {
  if (!ClassLoader.current.standIns || location.isReadable()) return false;
  const isElsewhere = location instanceof UrlResource && !/^file:[^/]/.test(String(location.getURL()));
  return isElsewhere || location.getDescription().includes('${');
}

/**
 * Makes a Properties from files and from values written in place. `<util:properties>` is one.
 * @java org.springframework.beans.factory.config
 */
export class PropertiesFactoryBean
  extends PropertiesLoaderSupport
  implements FactoryBean<Properties>, InitializingBean
{
  #isSingleton = true;
  #shared: Properties | null = null;

  setSingleton(singleton: boolean): void {
    this.#isSingleton = singleton;
  }
  isSingleton(): boolean {
    return this.#isSingleton;
  }

  afterPropertiesSet(): void {
    if (this.#isSingleton) this.#shared = this.createProperties();
  }

  getObject(): Properties | null {
    const properties = this.#isSingleton ? this.#shared : this.createProperties();
    return this.isIncomplete ? (unknownObject() as Properties) : properties;
  }

  getObjectType(): ClassLike {
    return Properties;
  }

  protected createProperties(): Properties {
    return this.mergeProperties();
  }

  /** @internal A survey goes on after the failure, and must not take the properties to be empty. */
  protected override failedToLoad(error: unknown): void {
    this.isIncomplete = true;
    super.failedToLoad(error);
  }
}
