import { OPTIONAL, toJava, type Type } from '../../lang/index.ts';
import { tracer } from '../../trace/index.ts';
import type { ObjectProvider, Provider } from '../contracts/scope.ts';
import { ScopeNotActiveException } from '../exceptions.ts';
import type { FactoryParts } from '../factory-parts.ts';
import { nullBean } from '../failures.ts';
import { BY_CODE, Injection } from '../request.ts';
import { run } from '../steps.ts';
import { namesOfType } from './candidates.ts';
import type { DependencyDescriptor } from './dependency-descriptor.ts';
import { sortBeans } from './ordering.ts';

/**
 * Looks a bean up on each call: for an injection point, or for `getBeanProvider`.
 * @java org.springframework.beans.factory.support
 */
export class BeanProvider<T> implements ObjectProvider<T>, Provider<T> {
  /** @internal */
  constructor(
    private readonly parts: FactoryParts,
    private readonly descriptor: DependencyDescriptor,
    private readonly point: Injection | null,
  ) {}

  get(): T {
    return this.getObject();
  }

  getObject(...args: unknown[]): T {
    const { type } = this.descriptor;
    if (type.raw.getName() === OPTIONAL) {
      const inner = new BeanProvider(this.parts, this.descriptor.with(type.arg(0)), this.point);
      return toJava(inner.#one(false, false, args.length > 0 ? args : null) ?? undefined, type) as T;
    }
    return this.#one(true, false, args.length > 0 ? args : null) as T;
  }

  getIfAvailable(): T | null;
  getIfAvailable(fallback: () => T): T;
  getIfAvailable(fallback?: () => T): T | null {
    return ifInScope(() => this.#one(false, false)) ?? fallback?.() ?? null;
  }

  ifAvailable(action: (bean: T) => void): void {
    const bean = this.getIfAvailable();
    if (bean !== null) ifInScope(() => action(bean));
  }

  getIfUnique(): T | null;
  getIfUnique(fallback: () => T): T;
  getIfUnique(fallback?: () => T): T | null {
    return ifInScope(() => this.#one(false, true)) ?? fallback?.() ?? null;
  }

  ifUnique(action: (bean: T) => void): void {
    const bean = this.getIfUnique();
    if (bean !== null) ifInScope(() => action(bean));
  }

  stream(): T[] {
    return [...this.#all().values()] as T[];
  }

  orderedStream(): T[] {
    return sortBeans(this.parts, this.#all(), true) as T[];
  }

  forEach(action: (bean: T) => void): void {
    for (const bean of this.stream()) action(bean);
  }

  [Symbol.iterator](): Iterator<T> {
    return this.stream()[Symbol.iterator]();
  }

  #one(required: boolean, forgivesTie: boolean, args: unknown[] | null = null): T | null {
    const { autowirer, lookup } = this.parts;
    const { type } = this.descriptor;
    if (!this.point) {
      const name = required ? autowirer.nameForType(type) : autowirer.findNameForType(type, forgivesTie);
      const bean = name === null ? null : (lookup.get(name, BY_CODE, args) as T | null);
      if (bean === null && required) throw nullBean(this.parts, name!, type.raw);
      return bean;
    }
    return this.#traced((injection) =>
      run(autowirer.doResolveDependency(this.descriptor.with(type, { required }), injection, forgivesTie, args)),
    ) as T | null;
  }

  #all(): Map<string, unknown> {
    // Only an injected provider leaves out the beans that are no candidates.
    if (!this.point) return allOfType(this.parts, this.descriptor.type);
    const element = this.descriptor.with(this.descriptor.type, { isElement: true });
    return this.#traced((injection) => run(this.parts.autowirer.elements(element, injection)));
  }

  #traced<R>(lookUp: (injection: Injection) => R): R {
    const { bean = '', label = 'getBeanProvider', source } = this.point ?? {};
    const injection = new Injection(bean, 'lookup', label, source, this.parts.trace.context);
    const result = lookUp(injection);
    if (tracer && this.point) injection.deliver(result);
    return result;
  }
}

/** A bean whose scope is not active counts as not there, even if that shows only when its proxy is called. */
function ifInScope<T>(action: () => T): T | null {
  try {
    return action();
  } catch (error) {
    if (error instanceof ScopeNotActiveException) return null;
    throw error;
  }
}

function allOfType(parts: FactoryParts, type: Type): Map<string, unknown> {
  const names = new Set<string>();
  for (let owner: FactoryParts | null = parts; owner; owner = owner.parent)
    for (const name of namesOfType(owner, type)) if (parts.ownerOf(owner.canonical(name)) === owner) names.add(name);
  const beans = [...names].map((name) => [name, parts.lookup.get(name, BY_CODE)] as const);
  return new Map(beans.filter(([, bean]) => bean !== null));
}
