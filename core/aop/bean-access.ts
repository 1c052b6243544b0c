import {
  factoryOf,
  Injection,
  type BeanFactory,
  type BeanInCreation,
  type DefaultListableBeanFactory,
} from '../beans/index.ts';
import { placedAt, type SourceRange } from '../lang/index.ts';

/** How one of the container's own beans reaches the beans that it knows only by name. */
export class BeanAccess {
  readonly factory: DefaultListableBeanFactory;
  /** The bean that is being made when this is, which is the one that will use it. */
  readonly owner: string | undefined;
  readonly #creation: BeanInCreation | undefined;

  constructor(factory: BeanFactory) {
    this.factory = factoryOf(factory);
    this.#creation = this.factory.spi.inCreation();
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
    const { factory, owner } = this;
    if (owner === undefined) return factory.getBean(name);
    const injection = new Injection(owner, 'lookup', property, this.sourceOf(property), factory.spi.contextId);
    const bean = this.placing(property, () => factory.spi.getBean(name, injection));
    factory.spi.traceInjection(injection, name, bean);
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
    const canonical = this.factory.spi.canonicalName(name);
    const owner = this.factory.spi.hierarchy().find((each) => each.containsLocalBean(canonical));
    return owner?.getSingleton(canonical) ?? undefined;
  }
}

export const AUTO_PROXY_CREATOR = 'org.springframework.aop.config.internalAutoProxyCreator';
