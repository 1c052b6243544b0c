// What a web context adds to a plain one.
import type { DefaultListableBeanFactory } from '../beans/index.ts';
import { registerIfAbsent, type ApplicationContext } from '../context/index.ts';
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
  ROOT_WEB_APPLICATION_CONTEXT_ATTRIBUTE: 'org.springframework.web.context.WebApplicationContext.ROOT',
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
