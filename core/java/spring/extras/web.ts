// How a servlet container starts and ends a web application, and a base for requests of one's own.
import type { DisposableBean } from '../../../beans/index.ts';
import { GenericApplicationContext, type ConfigurableEnvironment, type Resource } from '../../../context/index.ts';
import { ClassLoader, classOf, declare, IllegalStateException, type Runnable } from '../../../lang/index.ts';
import {
  prepareWebFactory,
  ServletContextResource,
  StandardServletEnvironment,
  WebApplicationContext,
  XmlWebApplicationContext,
  type AbstractRefreshableWebApplicationContext,
  type ServletContext,
} from '../../../web/index.ts';
import { byName, constants, SPRING } from '../members.ts';

const WEB = `${SPRING}.web.context`;
const ROOT = WebApplicationContext.ROOT_WEB_APPLICATION_CONTEXT_ATTRIBUTE;

class ServletContextEvent {
  constructor(readonly servletContext: ServletContext) {}
}

declare(
  'class jakarta.servlet.ServletContextEvent',
  {
    ...byName('new(ServletContext source)'),
    'ServletContext getServletContext()': (self: ServletContextEvent) => self.servletContext,
  },
  { runtime: ServletContextEvent },
);
declare('interface jakarta.servlet.ServletContextListener', {
  'default void contextInitialized(ServletContextEvent event)': () => undefined,
  'default void contextDestroyed(ServletContextEvent event)': () => undefined,
});

class ContextLoaderListener {
  constructor(private context: AbstractRefreshableWebApplicationContext | null = null) {}

  contextInitialized({ servletContext }: ServletContextEvent): void {
    if (servletContext.getAttribute(ROOT))
      throw new IllegalStateException('This web application has a root context already.');
    const named = servletContext.getInitParameter('contextClass')?.trim();
    const context = (this.context ??= named
      ? (new (ClassLoader.current.loadClass(named).runtime)() as AbstractRefreshableWebApplicationContext)
      : new XmlWebApplicationContext());
    if (!context.isActive()) {
      const locations = servletContext.getInitParameter('contextConfigLocation');
      context.setServletContext(servletContext);
      if (locations !== null) context.setConfigLocation(locations);
      context.refresh();
    }
    servletContext.setAttribute(ROOT, context);
  }

  /** The application scope is among the attributes, so its beans are destroyed after the singletons. */
  contextDestroyed({ servletContext }: ServletContextEvent): void {
    this.context?.close();
    servletContext.removeAttribute(ROOT);
    for (const name of servletContext.getAttributeNames().filter((each) => each.startsWith(`${SPRING}.`))) {
      const value = servletContext.getAttribute(name);
      if (classOf<DisposableBean>().isInstance(value)) value.destroy();
    }
  }
}

declare(
  `class ${WEB}.ContextLoaderListener implements jakarta.servlet.ServletContextListener`,
  {
    ...constants({ CONFIG_LOCATION_PARAM: 'contextConfigLocation', CONTEXT_CLASS_PARAM: 'contextClass' }),
    ...byName(
      'new()',
      'new(WebApplicationContext rootContext)',
      'void contextInitialized(ServletContextEvent event)',
      'void contextDestroyed(ServletContextEvent event)',
    ),
  },
  { runtime: ContextLoaderListener },
);

declare(`abstract class ${WEB}.support.WebApplicationContextUtils`, {
  'static WebApplicationContext getWebApplicationContext(ServletContext servletContext)': (of: ServletContext) =>
    of.getAttribute(ROOT),
  'static WebApplicationContext getRequiredWebApplicationContext(ServletContext servletContext)': (
    of: ServletContext,
  ) => {
    const context = of.getAttribute(ROOT);
    if (context) return context;
    throw new IllegalStateException('This web application has no root context. A ContextLoaderListener starts one.');
  },
});

class GenericWebApplicationContext extends GenericApplicationContext {
  constructor(private servletContext: ServletContext | null = null) {
    super();
  }

  getServletContext(): ServletContext | null {
    return this.servletContext;
  }

  setServletContext(servletContext: ServletContext | null): void {
    this.servletContext = servletContext;
  }

  protected override getResourceByPath(path: string): Resource {
    return new ServletContextResource(path);
  }

  protected override createEnvironment(): ConfigurableEnvironment {
    return new StandardServletEnvironment();
  }

  protected override postProcessBeanFactory(): void {
    const environment = this.getEnvironment();
    if (environment instanceof StandardServletEnvironment) environment.initPropertySources(this.servletContext, null);
    prepareWebFactory(this.getBeanFactory(), this.servletContext, null);
  }
}

declare(
  `class ${WEB}.support.GenericWebApplicationContext extends GenericApplicationContext implements WebApplicationContext`,
  byName(
    'new()',
    'new(ServletContext servletContext)',
    'ServletContext getServletContext()',
    'void setServletContext(ServletContext servletContext)',
  ),
  { runtime: GenericWebApplicationContext },
);

abstract class AbstractRequestAttributes {
  readonly #callbacks = new Map<string, Runnable>();
  #isActive = true;

  abstract updateAccessedSessionAttributes(): void;

  requestCompleted(): void {
    for (const callback of this.#callbacks.values()) callback.run();
    this.#callbacks.clear();
    this.updateAccessedSessionAttributes();
    this.#isActive = false;
  }

  isRequestActive(): boolean {
    return this.#isActive;
  }

  registerRequestDestructionCallback(name: string, callback: Runnable): void {
    this.#callbacks.set(name, callback);
  }

  removeRequestDestructionCallback(name: string): void {
    this.#callbacks.delete(name);
  }
}

declare(
  `abstract class ${WEB}.request.AbstractRequestAttributes implements RequestAttributes`,
  byName(
    'new()',
    'void requestCompleted()',
    'protected boolean isRequestActive()',
    'protected void registerRequestDestructionCallback(String name, Runnable callback)',
    'protected void removeRequestDestructionCallback(String name)',
    'protected void updateAccessedSessionAttributes()',
  ),
  { runtime: AbstractRequestAttributes },
);
