import { EnumerablePropertySource, StandardEnvironment, type MutablePropertySources } from '../context/index.ts';
import type { ServletConfig, ServletContext } from './servlet.ts';

const [OF_CONFIG, OF_CONTEXT] = ['servletConfigInitParams', 'servletContextInitParams'];

/** With no source, it only keeps a place. */
class InitParameters extends EnumerablePropertySource<ServletContext | ServletConfig | null> {
  getProperty(name: string): unknown {
    return this.source?.getInitParameter(name) ?? null;
  }
  getPropertyNames(): string[] {
    return this.source?.getInitParameterNames() ?? [];
  }
}

/**
 * A servlet's parameters beat the application's, and both beat the system properties.
 * @java org.springframework.web.context.support
 */
export class StandardServletEnvironment extends StandardEnvironment {
  static readonly SERVLET_CONFIG_PROPERTY_SOURCE_NAME: string = OF_CONFIG;
  static readonly SERVLET_CONTEXT_PROPERTY_SOURCE_NAME: string = OF_CONTEXT;

  protected override customizePropertySources(sources: MutablePropertySources): void {
    for (const name of [OF_CONFIG, OF_CONTEXT]) sources.addLast(new InitParameters(name, null));
    super.customizePropertySources(sources);
  }

  initPropertySources(servletContext: ServletContext | null, servletConfig: ServletConfig | null): void {
    const sources = this.getPropertySources();
    for (const filled of [new InitParameters(OF_CONFIG, servletConfig), new InitParameters(OF_CONTEXT, servletContext)])
      if (filled.getSource() && sources.contains(filled.getName())) sources.replace(filled.getName(), filled);
  }
}
