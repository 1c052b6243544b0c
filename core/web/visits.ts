// Requests and sessions that the user begins and ends by hand, in a workspace that is booted for them.
import type { DefaultListableBeanFactory } from '../beans/index.ts';
import { classOf, IllegalStateException, type int, type Runnable } from '../lang/index.ts';
import { tracer, type ContextId } from '../trace/index.ts';
import { RequestAttributes, RequestContextHolder } from './request-attributes.ts';
import { registerWebScopes } from './scopes.ts';
import { MockServletContext, type ServletContext } from './servlet.ts';

export type WebScope = 'request' | 'session';

export interface WebScopes {
  /** Ends the one in progress, if any. A request with no session begins one. */
  begin(scope: WebScope): void;
  /** Destroys its beans. A session's end is the end of its request too. */
  end(scope: WebScope): void;
}

export function installWebScopes(factory: DefaultListableBeanFactory): WebScopes {
  const servletContext = new MockServletContext();
  registerWebScopes(factory, servletContext);
  factory.registerResolvableDependency(classOf<ServletContext>(), servletContext);
  return new Visits(factory.spi.contextId);
}

interface Conversation {
  id: string;
  values: Map<string, unknown>;
  callbacks: Map<string, Runnable>;
}

class Visits implements WebScopes, RequestAttributes {
  readonly #open = new Map<WebScope, Conversation>();
  readonly #counts = { request: 0, session: 0 };

  constructor(private readonly context: ContextId) {}

  begin(scope: WebScope): void {
    this.end(scope);
    if (scope === 'request' && !this.#open.has('session')) this.begin('session');
    const id = `${scope} ${++this.#counts[scope]}`;
    this.#open.set(scope, { id, values: new Map(), callbacks: new Map() });
    RequestContextHolder.setRequestAttributes(this);
    tracer?.emit({ type: 'scope', context: this.context, scope, change: 'begin', conversation: id });
  }

  end(scope: WebScope): void {
    const conversation = this.#open.get(scope);
    if (!conversation) return;
    if (scope === 'session') this.end('request');
    for (const callback of conversation.callbacks.values()) callback.run();
    this.#open.delete(scope);
    if (this.#open.size === 0) RequestContextHolder.resetRequestAttributes();
    tracer?.emit({ type: 'scope', context: this.context, scope, change: 'end', conversation: conversation.id });
  }

  getAttribute(name: string, scope: int): unknown {
    return this.#in(scope).values.get(name) ?? null;
  }
  setAttribute(name: string, value: unknown, scope: int): void {
    this.#in(scope).values.set(name, value);
  }
  removeAttribute(name: string, scope: int): void {
    this.#in(scope).values.delete(name);
    this.#in(scope).callbacks.delete(name);
  }
  getAttributeNames(scope: int): string[] {
    return [...this.#in(scope).values.keys()];
  }
  registerDestructionCallback(name: string, callback: Runnable, scope: int): void {
    this.#in(scope).callbacks.set(name, callback);
  }
  resolveReference(): null {
    return null;
  }
  getSessionId(): string {
    return this.#in(RequestAttributes.SCOPE_SESSION).id;
  }
  getSessionMutex(): unknown {
    return this.#in(RequestAttributes.SCOPE_SESSION);
  }

  #in(scope: int): Conversation {
    const name = scope === RequestAttributes.SCOPE_REQUEST ? 'request' : 'session';
    const conversation = this.#open.get(name);
    if (!conversation) throw new IllegalStateException(`No ${name} is in progress.`);
    return conversation;
  }
}
