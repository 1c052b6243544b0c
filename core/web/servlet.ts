// The part of the servlet API that a container's configuration touches. No request is ever served here.
import type { Aware } from '../beans/index.ts';
import { Exception } from '../lang/index.ts';

/** @java jakarta.servlet */
export class ServletException extends Exception {}

/**
 * One web application: its parameters and its attributes.
 * @java jakarta.servlet
 */
export interface ServletContext {
  getServletContextName(): string | null;
  getContextPath(): string;
  getInitParameter(name: string): string | null;
  getInitParameterNames(): string[];
  getAttribute(name: string): unknown;
  getAttributeNames(): string[];
  setAttribute(name: string, value: unknown): void;
  removeAttribute(name: string): void;
}

/**
 * One servlet's name and parameters.
 * @java jakarta.servlet
 */
export interface ServletConfig {
  getServletName(): string;
  getServletContext(): ServletContext;
  getInitParameter(name: string): string | null;
  getInitParameterNames(): string[];
}

/** @java jakarta.servlet */
export interface ServletRequest {}

/** @java jakarta.servlet */
export interface ServletResponse {}

/**
 * A servlet. As a bean, its `init` and `destroy` are called only by a SimpleServletPostProcessor.
 * @java jakarta.servlet
 */
export interface Servlet {
  init(config: ServletConfig): void;
  getServletConfig(): ServletConfig | null;
  service(request: ServletRequest, response: ServletResponse): void;
  getServletInfo(): string;
  destroy(): void;
}

/**
 * Is given the ServletContext, in a web context.
 * @java org.springframework.web.context
 */
export interface ServletContextAware extends Aware {
  setServletContext(servletContext: ServletContext): void;
}

/**
 * Is given the ServletConfig, in a web context that has one.
 * @java org.springframework.web.context
 */
export interface ServletConfigAware extends Aware {
  setServletConfig(servletConfig: ServletConfig): void;
}

/**
 * A ServletContext that is held in memory.
 * @java org.springframework.mock.web
 */
export class MockServletContext implements ServletContext {
  readonly #parameters = new Map<string, string>();
  readonly #attributes = new Map<string, unknown>();
  #name = 'MockServletContext';
  #path = '';

  getServletContextName(): string {
    return this.#name;
  }
  setServletContextName(name: string): void {
    this.#name = name;
  }
  getContextPath(): string {
    return this.#path;
  }
  setContextPath(path: string): void {
    this.#path = path;
  }
  addInitParameter(name: string, value: string): void {
    this.#parameters.set(name, value);
  }
  getInitParameter(name: string): string | null {
    return this.#parameters.get(name) ?? null;
  }
  getInitParameterNames(): string[] {
    return [...this.#parameters.keys()];
  }
  getAttribute(name: string): unknown {
    return this.#attributes.get(name) ?? null;
  }
  getAttributeNames(): string[] {
    return [...this.#attributes.keys()];
  }
  setAttribute(name: string, value: unknown): void {
    if (value == null) this.removeAttribute(name);
    else this.#attributes.set(name, value);
  }
  removeAttribute(name: string): void {
    this.#attributes.delete(name);
  }
}
