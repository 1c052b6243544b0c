import type {
  BeanFactoryPostProcessor,
  ConfigurableListableBeanFactory,
  ObjectFactory,
  Scope,
} from '../../beans/index.ts';
import { ThreadLocal, threads } from '../../jdk/index.ts';
import {
  classOf,
  IllegalArgumentException,
  isClassLike,
  isHollowObject,
  Ordered,
  toClass,
  type int,
  type Runnable,
} from '../../lang/index.ts';
import { tracer } from '../../trace/index.ts';

/**
 * Keeps one instance for each thread. It never destroys its beans.
 * @java org.springframework.context.support
 */
export class SimpleThreadScope implements Scope {
  readonly #beans = new ThreadLocal(() => new Map<string, unknown>());

  get(name: string, objectFactory: ObjectFactory<unknown>): unknown {
    if (!this.#beans.get().has(name)) this.#beans.get().set(name, objectFactory.getObject());
    return this.#beans.get().get(name);
  }

  remove(name: string): unknown {
    const bean = this.#beans.get().get(name) ?? null;
    this.#beans.get().delete(name);
    return bean;
  }

  registerDestructionCallback(name: string, _callback: Runnable): void {
    const reason = `The destroy callbacks of ${name} will never run, because this scope does not keep them.`;
    tracer?.emit({ type: 'skipped', what: 'callback', bean: name, reason });
  }

  resolveContextualObject(_key: string): unknown {
    return null;
  }

  getConversationId(): string {
    return threads().current.name;
  }
}

/**
 * Registers scopes of your own by name.
 * @java org.springframework.beans.factory.config
 */
export class CustomScopeConfigurer implements BeanFactoryPostProcessor, Ordered {
  #scopes = new Map<string, unknown>();
  #order: int = Ordered.LOWEST_PRECEDENCE;

  /** Each value is a scope, its class or the name of its class. */
  setScopes(scopes: Map<string, unknown>): void {
    this.#scopes = new Map(scopes);
  }
  addScope(name: string, scope: Scope): void {
    this.#scopes.set(name, scope);
  }
  setOrder(order: int): void {
    this.#order = order;
  }
  getOrder(): int {
    return this.#order;
  }

  postProcessBeanFactory(beanFactory: ConfigurableListableBeanFactory): void {
    for (const [name, given] of this.#scopes) {
      const type = typeof given === 'string' ? beanFactory.getBeanClassLoader().loadClass(given) : given;
      const scope: unknown = isClassLike(type) ? new (toClass(type).runtime)() : type;
      const isScope =
        classOf<Scope>().isInstance(scope) ||
        typeof (scope as Scope | null)?.registerDestructionCallback === 'function';
      if (!isScope && !isHollowObject(scope))
        throw new IllegalArgumentException(`The value that is given for '${name}' is not a Scope.`);
      // One whose code does not run here would give no beans at all.
      beanFactory.registerScope(name, isHollowObject(scope) ? new SimpleThreadScope() : (scope as Scope));
    }
  }
}
