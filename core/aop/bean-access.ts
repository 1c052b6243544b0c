import { Injection, type BeanFactory, type AbstractBeanFactory, type FactoryParts } from '../beans/index.ts';
import { placedAt, type SourceRange } from '../lang/index.ts';

/** How one of the container's own beans reaches the beans that it knows only by name. */
export class BeanAccess {
  readonly parts: FactoryParts;
  /** The bean that is being made when this is, which is the one that will use it. */
  readonly owner: string | undefined;
  readonly #creation: FactoryParts['path']['innermost'];

  constructor(readonly factory: BeanFactory) {
    this.parts = (factory as AbstractBeanFactory).parts;
    this.#creation = this.parts.path.innermost;
    this.owner = this.#creation?.name;
  }

  /** Where the owner's definition gives that property its value. */
  sourceOf(property: string): SourceRange | undefined {
    const definition = this.#creation?.definition;
    const given = definition?.properties.getPropertyValue(property);
    return (given?.value as { source?: SourceRange } | null)?.source ?? given?.source ?? definition?.source;
  }

  /** The trace shows it as a look-up by the owner, for the sake of `property`. */
  get(name: string, property: string): unknown {
    const { parts, owner } = this;
    if (owner === undefined) return this.factory.getBean(name);
    const injection = new Injection(owner, 'lookup', property, this.sourceOf(property), parts.trace.context);
    const bean = this.placing(property, () => parts.lookup.get(name, injection));
    parts.trace.addTarget(injection, name, bean);
    injection.deliver(bean);
    return bean;
  }

  /** A failure that has no place yet gets that of the property. */
  placing<T>(property: string, action: () => T): T {
    try {
      return action();
    } catch (error) {
      throw placedAt(error, this.sourceOf(property));
    }
  }

  /** The singleton, if it has been made. */
  existing(name: string): unknown {
    const canonical = this.parts.canonical(name);
    return this.parts.ownerOf(canonical)?.singletons.get(canonical);
  }
}

export const AUTO_PROXY_CREATOR = 'org.springframework.aop.config.internalAutoProxyCreator';
