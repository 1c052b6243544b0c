import { AnnotatedBeanDefinitionReader, ClassPathBeanDefinitionScanner } from '../annotations/index.ts';
import type { DefaultListableBeanFactory } from '../beans/index.ts';
import {
  AbstractRefreshableConfigApplicationContext,
  type ConfigurableEnvironment,
  type Resource,
} from '../context/index.ts';
import type { ClassLike } from '../lang/index.ts';
import { XmlBeanDefinitionReader } from '../xml/index.ts';
import { StandardServletEnvironment } from './environment.ts';
import { ServletContextResource } from './servlet-context-resource.ts';
import type { ServletConfig, ServletContext } from './servlet.ts';
import { prepareWebFactory, type WebApplicationContext } from './web-factory-setup.ts';

/** @java org.springframework.web.context.support */
export abstract class AbstractRefreshableWebApplicationContext
  extends AbstractRefreshableConfigApplicationContext
  implements WebApplicationContext
{
  #servletContext: ServletContext | null = null;
  #servletConfig: ServletConfig | null = null;
  #namespace: string | null = null;

  constructor() {
    super();
  }

  setServletContext(servletContext: ServletContext | null): void {
    this.#servletContext = servletContext;
  }
  getServletContext(): ServletContext | null {
    return this.#servletContext;
  }
  setServletConfig(servletConfig: ServletConfig | null): void {
    this.#servletConfig = servletConfig;
    this.#servletContext ??= servletConfig?.getServletContext() ?? null;
  }
  getServletConfig(): ServletConfig | null {
    return this.#servletConfig;
  }
  setNamespace(namespace: string | null): void {
    this.#namespace = namespace;
  }
  getNamespace(): string | null {
    return this.#namespace;
  }
  override getApplicationName(): string {
    return this.#servletContext?.getContextPath() ?? '';
  }

  protected override getResourceByPath(path: string): Resource {
    return new ServletContextResource(path);
  }

  protected override createEnvironment(): ConfigurableEnvironment {
    return new StandardServletEnvironment();
  }

  protected override initPropertySources(): void {
    const environment = this.getEnvironment();
    if (environment instanceof StandardServletEnvironment)
      environment.initPropertySources(this.#servletContext, this.#servletConfig);
  }

  protected override postProcessBeanFactory(): void {
    prepareWebFactory(this.getBeanFactory(), this.#servletContext, this.#servletConfig);
  }
}

/**
 * A web context that reads XML, from `/WEB-INF/applicationContext.xml` unless it is told otherwise. Call `refresh()` to start it.
 * @java org.springframework.web.context.support
 */
export class XmlWebApplicationContext extends AbstractRefreshableWebApplicationContext {
  protected override getDefaultConfigLocations(): string[] {
    return [`/WEB-INF/${this.getNamespace() ?? 'applicationContext'}.xml`];
  }

  protected loadBeanDefinitions(beanFactory: DefaultListableBeanFactory): void {
    const reader = new XmlBeanDefinitionReader(beanFactory);
    reader.setEnvironment(this.getEnvironment());
    reader.setResourceLoader(this);
    reader.loadBeanDefinitions(...this.getConfigLocations());
  }
}

/**
 * A web context of annotated classes. Register them or scan for them, and then call `refresh()`.
 * @java org.springframework.web.context.support
 */
export class AnnotationConfigWebApplicationContext extends AbstractRefreshableWebApplicationContext {
  readonly #classes = new Set<ClassLike>();
  readonly #packages = new Set<string>();

  register(...componentClasses: ClassLike[]): void {
    for (const type of componentClasses) this.#classes.add(type);
  }

  scan(...basePackages: string[]): void {
    for (const name of basePackages) this.#packages.add(name);
  }

  /** A config location is the name of a class, or else of a package. */
  protected loadBeanDefinitions(beanFactory: DefaultListableBeanFactory): void {
    const reader = new AnnotatedBeanDefinitionReader(beanFactory, this.getEnvironment());
    const scanner = new ClassPathBeanDefinitionScanner(beanFactory, true, this.getEnvironment());
    for (const type of this.#classes) reader.register(type);
    if (this.#packages.size > 0) scanner.scan(...this.#packages);
    for (const location of this.getConfigLocations()) {
      const type = this.getClassLoader().find(location);
      if (type) reader.register(type);
      else scanner.scan(location);
    }
  }
}
