import type { BeanDefinitionRegistry } from '../beans/index.ts';
import {
  AbstractApplicationContext,
  ClassPathResource,
  FileSystemResource,
  PathMatchingResourcePatternResolver,
  StandardEnvironment,
  type Environment,
  type Resource,
  type ResourceLoader,
} from '../context/index.ts';
import { ClassLoader, type int } from '../lang/index.ts';
import { ErrorPolicy } from './reading/error-policy.ts';
import { FileReader, type ReaderSettings } from './reading/file-reader.ts';

/**
 * Reads bean definitions from XML into a bean factory or a context.
 * @java org.springframework.beans.factory.xml
 */
export class XmlBeanDefinitionReader {
  readonly #settings: ReaderSettings;
  readonly #files: FileReader;

  constructor(registry: BeanDefinitionRegistry) {
    const context = registry instanceof AbstractApplicationContext ? registry : null;
    this.#settings = {
      registry,
      environment: context?.getEnvironment() ?? new StandardEnvironment(),
      resourceLoader: context ?? new PathMatchingResourcePatternResolver(),
      errors: new ErrorPolicy(ClassLoader.current.standIns),
    };
    this.#files = new FileReader(this.#settings);
  }

  /** Gives the number of definitions that were added. */
  loadBeanDefinitions(...locations: string[]): int;
  loadBeanDefinitions(...resources: Resource[]): int;
  loadBeanDefinitions(...sources: (string | Resource)[]): int {
    const { registry, errors } = this.#settings;
    const before = registry.getBeanDefinitionCount();
    for (const source of sources.flat()) {
      for (const resource of typeof source === 'string' ? this.#files.resolve(source) : [source]) {
        errors.attempt(() => this.#files.read(resource));
      }
    }
    return registry.getBeanDefinitionCount() - before;
  }

  /** @internal Reads a file by its path in the workspace, under its name on the classpath if it has one. */
  loadFile(path: string): void {
    const folders = path.split('/');
    const names = folders.map((_, index) => folders.slice(index).join('/'));
    const name = names.findLast((each) => ClassLoader.current.locate(each)[0] === path);
    this.loadBeanDefinitions(name === undefined ? new FileSystemResource(path) : new ClassPathResource(name));
  }

  /** @internal How many errors were reported and read past, in a boot for the user. */
  get errorCount(): number {
    return this.#settings.errors.count;
  }

  /** @internal Such a file gave no beans, so a missing bean proves nothing. */
  get hasMalformedFile(): boolean {
    return this.#files.hasMalformedFile;
  }

  getRegistry(): BeanDefinitionRegistry {
    return this.#settings.registry;
  }

  getEnvironment(): Environment {
    return this.#settings.environment;
  }

  setEnvironment(environment: Environment): void {
    this.#settings.environment = environment;
  }

  getResourceLoader(): ResourceLoader {
    return this.#settings.resourceLoader;
  }

  setResourceLoader(resourceLoader: ResourceLoader): void {
    this.#settings.resourceLoader = resourceLoader;
  }

  /** Changes nothing: no schema is ever needed here, and a misspelt name is always an error. */
  setValidating(_validating: boolean): void {}
}
