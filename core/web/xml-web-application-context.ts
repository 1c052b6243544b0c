import type { Resource } from '../context/index.ts';
import { AbstractXmlApplicationContext } from '../xml/index.ts';
import type { ServletConfig, ServletContext } from './servlet.ts';
import {
  addServletPropertySources,
  prepareWebFactory,
  ServletContextResource,
  type WebApplicationContext,
} from './web-factory-setup.ts';

/**
 * A web context that reads XML, from `/WEB-INF/applicationContext.xml` unless it is told otherwise. Call `refresh()` to start it.
 * @java org.springframework.web.context.support
 */
export class XmlWebApplicationContext extends AbstractXmlApplicationContext implements WebApplicationContext {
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

  protected override getDefaultConfigLocations(): string[] {
    return [`/WEB-INF/${this.#namespace ?? 'applicationContext'}.xml`];
  }

  protected override getResourceByPath(path: string): Resource {
    return new ServletContextResource(path);
  }

  protected override initPropertySources(): void {
    addServletPropertySources(this.getEnvironment(), this.#servletContext, this.#servletConfig);
  }

  protected override postProcessBeanFactory(): void {
    prepareWebFactory(this.getBeanFactory(), this.#servletContext, this.#servletConfig);
  }
}
