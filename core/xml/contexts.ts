import type { DefaultListableBeanFactory } from '../beans/index.ts';
import {
  AbstractRefreshableConfigApplicationContext,
  ClassPathResource,
  FileSystemResource,
  fromRoot,
  GenericApplicationContext,
  type ApplicationContext,
  type ConfigurableEnvironment,
  type Resource,
} from '../context/index.ts';
import { isClassLike, type ClassLike } from '../lang/index.ts';
import { XmlBeanDefinitionReader } from './xml-bean-definition-reader.ts';

/** Locations, and then a class that they are relative to, whether to refresh, and a parent, as far as they are given. */
type Argument = string | string[] | ClassLike | boolean | ApplicationContext | null | undefined;

/**
 * A context that reads XML each time that it is refreshed.
 * @java org.springframework.context.support
 */
export abstract class AbstractXmlApplicationContext extends AbstractRefreshableConfigApplicationContext {
  #resources: Resource[] = [];

  protected loadBeanDefinitions(beanFactory: DefaultListableBeanFactory): void {
    const reader = new XmlBeanDefinitionReader(beanFactory);
    reader.setEnvironment(this.getEnvironment());
    reader.setResourceLoader(this);
    this.initBeanDefinitionReader(reader);
    reader.loadBeanDefinitions(...this.#resources);
    reader.loadBeanDefinitions(...this.getConfigLocations());
  }

  protected initBeanDefinitionReader(_reader: XmlBeanDefinitionReader): void {}

  /** Changes nothing: no schema is ever needed here, and a misspelt name is always an error. */
  setValidating(_validating: boolean): void {}

  /** @internal What the constructors of its subclasses do. One that is given no locations does not refresh. */
  protected open(args: Argument[]): void {
    const given = args.filter((each) => typeof each === 'string' || Array.isArray(each));
    if (given.length === 0) return;
    const relativeTo = args.find(isClassLike) as ClassLike | undefined;
    if (relativeTo) this.#resources = given.flat().map((path) => new ClassPathResource(path, relativeTo));
    else this.setConfigLocations(...given.flat());
    if (!args.includes(false)) this.refresh();
  }
}

function parentAmong(args: Argument[]): ApplicationContext | null {
  const last = args.at(-1);
  return typeof last === 'object' && !Array.isArray(last) && !isClassLike(last) ? last : null;
}

/**
 * A context that reads XML files from the classpath, and makes its singletons at once.
 * @java org.springframework.context.support
 */
export class ClassPathXmlApplicationContext extends AbstractXmlApplicationContext {
  constructor();
  constructor(configLocation: string);
  constructor(...configLocations: string[]);
  constructor(parent: ApplicationContext | null);
  constructor(configLocations: string[], parent?: ApplicationContext | null);
  constructor(configLocations: string[], refresh: boolean, parent?: ApplicationContext | null);
  constructor(path: string, relativeTo: ClassLike);
  constructor(paths: string[], relativeTo: ClassLike, parent?: ApplicationContext | null);
  constructor(paths: string | string[], relativeTo: ClassLike, parent: ApplicationContext | null);
  constructor(...args: Argument[]) {
    super(parentAmong(args));
    this.open(args);
  }
}

/**
 * A context that reads XML files by their paths, which start at the workspace's root.
 * @java org.springframework.context.support
 */
export class FileSystemXmlApplicationContext extends AbstractXmlApplicationContext {
  constructor();
  constructor(configLocation: string);
  constructor(...configLocations: string[]);
  constructor(parent: ApplicationContext | null);
  constructor(configLocations: string[], parent?: ApplicationContext | null);
  constructor(configLocations: string[], refresh: boolean, parent?: ApplicationContext | null);
  constructor(...args: Argument[]) {
    super(parentAmong(args));
    this.open(args);
  }

  protected override getResourceByPath(path: string): Resource {
    return new FileSystemResource(fromRoot(path));
  }
}

/**
 * A context that loads XML when it is told to. Given files at once, it also refreshes.
 * @java org.springframework.context.support
 */
export class GenericXmlApplicationContext extends GenericApplicationContext {
  readonly #reader = new XmlBeanDefinitionReader(this);

  constructor();
  constructor(...resourceLocations: string[]);
  constructor(...resources: Resource[]);
  constructor(relativeTo: ClassLike, ...resourceNames: string[]);
  constructor(...sources: (string | Resource | ClassLike)[]) {
    super();
    if (sources.length === 0) return;
    this.load(...(sources as string[]));
    this.refresh();
  }

  load(...resourceLocations: string[]): void;
  load(...resources: Resource[]): void;
  load(relativeTo: ClassLike, ...resourceNames: string[]): void;
  load(...sources: (string | Resource | ClassLike)[]): void {
    const [first, ...names] = sources;
    const resources = isClassLike(first) ? names.map((name) => new ClassPathResource(String(name), first)) : sources;
    this.#reader.loadBeanDefinitions(...(resources as Resource[]));
  }

  getReader(): XmlBeanDefinitionReader {
    return this.#reader;
  }

  override setEnvironment(environment: ConfigurableEnvironment): void {
    super.setEnvironment(environment);
    this.#reader.setEnvironment(environment);
  }

  setValidating(validating: boolean): void {
    this.#reader.setValidating(validating);
  }
}
