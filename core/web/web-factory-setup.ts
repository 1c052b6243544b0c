// What a web context adds to a plain one.
import type { DefaultListableBeanFactory } from '../beans/index.ts';
import {
  EnumerablePropertySource,
  registerIfAbsent,
  type ApplicationContext,
  type ConfigurableEnvironment,
} from '../context/index.ts';
import { adopt, classOf } from '../lang/index.ts';
import { registerWebScopes } from './scopes.ts';
import { ServletContextAwareProcessor } from './servlet-post-processors.ts';
import type { ServletConfig, ServletConfigAware, ServletContext, ServletContextAware } from './servlet.ts';

/**
 * A context that belongs to a web application, and so has the request and session scopes.
 * @java org.springframework.web.context
 */
export interface WebApplicationContext extends ApplicationContext {
  getServletContext(): ServletContext | null;
}

export const WebApplicationContext = {
  SCOPE_REQUEST: 'request',
  SCOPE_SESSION: 'session',
  SCOPE_APPLICATION: 'application',
} as const;

export function prepareWebFactory(
  factory: DefaultListableBeanFactory,
  servletContext: ServletContext | null,
  servletConfig: ServletConfig | null,
): void {
  factory.addBeanPostProcessor(new ServletContextAwareProcessor(servletContext, servletConfig));
  factory.ignoreDependencyInterface(classOf<ServletContextAware>());
  factory.ignoreDependencyInterface(classOf<ServletConfigAware>());
  registerWebScopes(factory, servletContext);
  const parameters = [servletContext, servletConfig].flatMap(
    (holder) => holder?.getInitParameterNames().map((name) => [name, holder.getInitParameter(name)] as const) ?? [],
  );
  registerIfAbsent(factory, {
    servletContext: adopt(servletContext, classOf<ServletContext>()),
    servletConfig: adopt(servletConfig, classOf<ServletConfig>()),
    contextParameters: new Map(parameters),
    contextAttributes: new Map(
      servletContext?.getAttributeNames().map((name) => [name, servletContext.getAttribute(name)]),
    ),
  });
}

class InitParameters extends EnumerablePropertySource<ServletContext | ServletConfig> {
  getProperty(name: string): unknown {
    return this.source.getInitParameter(name);
  }
  getPropertyNames(): string[] {
    return this.source.getInitParameterNames();
  }
}

/** A servlet's parameters beat the application's, and both beat the system properties. */
export function addServletPropertySources(
  environment: ConfigurableEnvironment,
  servletContext: ServletContext | null,
  servletConfig: ServletConfig | null,
): void {
  const sources = environment.getPropertySources();
  for (const [name, holder] of [
    ['servletConfigInitParams', servletConfig],
    ['servletContextInitParams', servletContext],
  ] as const) {
    if (!holder) continue;
    const source = new InitParameters(name, holder);
    if (sources.contains('systemProperties')) sources.addBefore('systemProperties', source);
    else sources.addLast(source);
  }
}
