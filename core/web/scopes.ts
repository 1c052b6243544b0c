import type { DefaultListableBeanFactory, DisposableBean, ObjectFactory, Scope } from '../beans/index.ts';
import { getClass, type int, type Runnable } from '../lang/index.ts';
import { RequestAttributes, RequestContextHolder } from './request-attributes.ts';
import type { ServletContext } from './servlet.ts';

abstract class RequestAttributesScope implements Scope {
  /** @internal */
  protected abstract readonly scope: int;

  get(name: string, objectFactory: ObjectFactory<unknown>): unknown {
    const attributes = RequestContextHolder.currentRequestAttributes();
    const kept = attributes.getAttribute(name, this.scope);
    if (kept != null) return kept;
    const bean = objectFactory.getObject();
    attributes.setAttribute(name, bean, this.scope);
    return attributes.getAttribute(name, this.scope) ?? bean;
  }

  remove(name: string): unknown {
    const attributes = RequestContextHolder.currentRequestAttributes();
    const kept = attributes.getAttribute(name, this.scope) ?? null;
    if (kept !== null) attributes.removeAttribute(name, this.scope);
    return kept;
  }

  registerDestructionCallback(name: string, callback: Runnable): void {
    RequestContextHolder.currentRequestAttributes().registerDestructionCallback(name, callback, this.scope);
  }

  resolveContextualObject(key: string): unknown {
    return RequestContextHolder.getRequestAttributes()?.resolveReference(key) ?? null;
  }
}

/**
 * Keeps one instance for each request.
 * @java org.springframework.web.context.request.RequestScope
 */
export class PerRequestScope extends RequestAttributesScope {
  /** @internal */
  protected readonly scope: int = RequestAttributes.SCOPE_REQUEST;

  getConversationId(): string | null {
    return null;
  }
}

/**
 * Keeps one instance for each session.
 * @java org.springframework.web.context.request.SessionScope
 */
export class PerSessionScope extends RequestAttributesScope {
  /** @internal */
  protected readonly scope: int = RequestAttributes.SCOPE_SESSION;

  getConversationId(): string {
    return RequestContextHolder.currentRequestAttributes().getSessionId();
  }
}

/**
 * The application scope: its beans are attributes of the ServletContext.
 * @java org.springframework.web.context.support
 */
export class ServletContextScope implements Scope, DisposableBean {
  readonly #callbacks = new Map<string, Runnable>();

  constructor(private readonly servletContext: ServletContext) {}

  get(name: string, objectFactory: ObjectFactory<unknown>): unknown {
    const kept = this.servletContext.getAttribute(name);
    if (kept != null) return kept;
    const bean = objectFactory.getObject();
    this.servletContext.setAttribute(name, bean);
    return bean;
  }

  remove(name: string): unknown {
    const kept = this.servletContext.getAttribute(name) ?? null;
    this.#callbacks.delete(name);
    if (kept !== null) this.servletContext.removeAttribute(name);
    return kept;
  }

  registerDestructionCallback(name: string, callback: Runnable): void {
    this.#callbacks.set(name, callback);
  }

  /** A servlet container calls this when the application ends. Closing the context does not. */
  destroy(): void {
    for (const callback of this.#callbacks.values()) callback.run();
    this.#callbacks.clear();
  }
}

export function registerWebScopes(factory: DefaultListableBeanFactory, servletContext: ServletContext | null): void {
  factory.registerScope('request', new PerRequestScope());
  factory.registerScope('session', new PerSessionScope());
  if (!servletContext) return;
  const application = new ServletContextScope(servletContext);
  factory.registerScope('application', application);
  // The listener that ends the application finds it there.
  servletContext.setAttribute(getClass(application).getName(), application);
}
