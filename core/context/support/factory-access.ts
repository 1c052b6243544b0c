import { Injection, type BeanFactory, type BeanReader, type FactoryParts } from '../../beans/index.ts';
import { IllegalArgumentException } from '../../lang/index.ts';

export function partsOf(beanFactory: BeanFactory): FactoryParts {
  return (beanFactory as BeanReader).parts;
}

/** Looks beans up for the bean that is being made just now, so that each look-up is an edge from it in the trace. */
export class BeanLookup {
  readonly parts: FactoryParts;
  readonly #owner: FactoryParts['path']['innermost'];

  constructor(beanFactory: BeanFactory) {
    this.parts = partsOf(beanFactory);
    this.#owner = this.parts.path.innermost;
  }

  get(name: string, label: string): unknown {
    const { parts } = this;
    if (!this.#owner) return parts.factory.getBean(name);
    const injection = new Injection(
      this.#owner.name,
      'lookup',
      label,
      this.#owner.definition.source,
      parts.trace.context,
    );
    const bean = parts.lookup.get(name, injection);
    parts.trace.addTarget(injection, name, bean);
    injection.deliver(bean);
    return bean;
  }
}

/** The value of a property that a built-in bean cannot do without. */
export function required<T>(value: T | null | undefined, property: string): T {
  if (value != null) return value;
  throw new IllegalArgumentException(`The property '${property}' is required.`).diagnosed({
    code: 'missing-property',
    subject: property,
    fix: { title: `Set the property ${property}.` },
  });
}
