import { getClass, type SourceRange } from '../lang/index.ts';
import { tracer, type ContextId, type DefinitionSnapshot, type EventOf } from '../trace/index.ts';
import type { Creation } from './creation/creation.ts';
import { Disposal } from './creation/disposal.ts';
import type { BeanDefinition } from './definition/bean-definition.ts';
import { DescribedDefinition } from './definition/snapshot.ts';
import type { FactoryParts } from './factory-parts.ts';
import type { Injection, Request } from './request.ts';

/** What a factory tells the trace. Each method does nothing when nobody listens. */
export class FactoryTrace {
  readonly context: ContextId = tracer?.newContext() ?? 0;
  /** Each definition as the trace last showed it, inner beans included. */
  readonly #shown = new Map<string, DefinitionSnapshot>();
  readonly #mergedShown = new WeakSet<BeanDefinition>();

  constructor(private readonly parts: FactoryParts) {}

  announce(className: string, title?: string): void {
    tracer?.emit({
      type: 'context',
      context: this.context,
      className,
      title,
      parentContext: this.parts.parent?.trace.context,
    });
  }

  defined(bean: string, definition: BeanDefinition, previous?: BeanDefinition, outer?: string): void {
    if (!tracer) return;
    const { snapshot, innerBeans } = new DescribedDefinition(bean, definition);
    const overrides = previous && previous !== definition ? { source: previous.source } : undefined;
    this.#shown.set(bean, snapshot);
    tracer.emit({
      type: 'defined',
      context: this.context,
      bean,
      source: definition.source,
      definition: snapshot,
      outer,
      overrides,
    });
    for (const [name, inner] of innerBeans) this.innerDefined(name, inner, bean);
  }

  innerDefined(name: string, definition: BeanDefinition, outer: string): void {
    if (tracer && !this.#shown.has(name)) this.defined(name, definition, undefined, outer);
  }

  removed(bean: string): void {
    this.#shown.delete(bean);
    tracer?.emit({ type: 'definition-removed', context: this.context, bean });
  }

  /** Shows each definition that is no longer what the trace last showed. */
  changesBy(by: string): void {
    if (tracer)
      for (const name of this.parts.definitions.names()) this.#showChange(name, this.parts.definitions.get(name), by);
  }

  #showChange(bean: string, definition: BeanDefinition, by: string): void {
    const { snapshot, innerBeans } = new DescribedDefinition(bean, definition);
    const before = this.#shown.get(bean);
    if (before && !isSame(before, snapshot)) {
      this.#shown.set(bean, snapshot);
      tracer?.emit({
        type: 'definition-changed',
        context: this.context,
        bean,
        source: definition.source,
        definition: snapshot,
        by,
      });
    }
    for (const [name, inner] of innerBeans) {
      if (!this.#shown.has(name)) this.innerDefined(name, inner, bean);
      else if (!this.parts.definitions.has(name)) this.#showChange(name, inner, by);
    }
  }

  creating({ name, definition, request }: Creation): number | undefined {
    if (!tracer) return undefined;
    const { context } = this;
    const { source, scope } = definition;
    if (definition.inherited && !this.#mergedShown.has(definition)) {
      this.#mergedShown.add(definition);
      const { snapshot } = new DescribedDefinition(name, definition);
      tracer.emit({ type: 'definition-merged', context, bean: name, source, definition: snapshot });
    }
    return tracer.begin({ type: 'create', context, bean: name, source, scope, cause: request.cause });
  }

  instantiated(bean: string, object: unknown, how: EventOf<'instantiated'>['how'], source?: SourceRange): void {
    if (!tracer) return;
    const type = object === null ? null : getClass(object);
    tracer.emit({
      type: 'instantiated',
      context: this.context,
      bean,
      instance: tracer.follow(object, { context: this.context, bean }),
      source,
      how,
      className: type?.getName() ?? 'null',
      standIn: type?.isStandIn() || undefined,
      hollow: type?.isHollow() || undefined,
    });
    this.state(bean, object);
  }

  /** Shows the object's fields, unless they are as they were last shown. */
  state(bean: string, object: unknown): void {
    if (!tracer || typeof object !== 'object' || object === null || getClass(object).descriptor.origin === 'built-in')
      return;
    const fields = tracer.changedFields(object);
    if (fields) tracer.emit({ type: 'state', context: this.context, bean, instance: tracer.idOf(object), fields });
  }

  replaced(bean: string, previous: unknown, next: unknown, processor: object, source?: SourceRange): void {
    if (!tracer) return;
    const instance = tracer.follow(next, { context: this.context, bean });
    const [className, by] = [getClass(next).getName(), getClass(processor).getSimpleName()];
    tracer.emit({
      type: 'replaced',
      context: this.context,
      bean,
      instance,
      source,
      previous: tracer.instance(previous) ?? 0,
      className,
      processor: by,
    });
  }

  reused(bean: string, object: unknown, scope: string): void {
    tracer?.emit({
      type: 'reused',
      context: this.context,
      bean,
      instance: tracer.instance(object),
      scope,
      source: this.parts.definitions.find(bean)?.source,
    });
  }

  earlyReference(creation: Creation, { source }: Request): void {
    if (!tracer) return;
    const { name, earlyReference } = creation;
    const ring = [...this.parts.path.from(creation).map((each) => each.name), name];
    const instance = tracer.instance(earlyReference);
    tracer.emit({
      type: 'early-reference',
      context: this.context,
      bean: name,
      instance,
      source,
      to: ring.at(-2) ?? null,
      ring,
    });
  }

  /** `owner` is given for an inner bean, which no registry knows. */
  addTarget(injection: Injection, requested: string, object: unknown, owner?: FactoryParts): void {
    if (!tracer) return;
    const name = owner ? requested : this.parts.canonical(requested);
    const home = owner ?? this.parts.ownerOf(name) ?? this.parts;
    const bean = owner ? name : home.canonical(name);
    const early = home.path.find(bean)?.isExposed || undefined;
    injection.addTarget({ bean, context: home.trace.context, instance: tracer.instance(object), early });
  }

  notCreated(bean: string, definition: BeanDefinition): void {
    if (!tracer) return;
    const [what, reason, source] = definition.options.abstract
      ? (['abstract', `${bean} is abstract: it is a template, so it is never created.`, definition.source] as const)
      : definition.isSingleton()
        ? ([
            'lazy',
            `${bean} is lazy, so it is not created until something asks for it.`,
            definition.sourceOf('lazy-init'),
          ] as const)
        : ([
            'scoped',
            `${bean} has the scope ${definition.scope}, so it is created only when something asks for it.`,
            definition.sourceOf('scope'),
          ] as const);
    tracer.emit({ type: 'skipped', context: this.context, bean, what, reason, source });
  }

  keptForDisposal({ name, definition, instance }: Creation): void {
    if (!tracer) return;
    const callbacks = Disposal.describe(this.parts, instance, definition);
    if (callbacks.length === 0) return;
    tracer.emit({
      type: 'disposable',
      bean: name,
      instance: tracer.instance(instance),
      scope: definition.scope,
      callbacks,
      source: definition.attributeSources?.['destroy-method'] ?? definition.source,
    });
  }

  prototypeForgotten({ name, definition, instance }: Creation): void {
    if (!tracer) return;
    const details = Disposal.describe(this.parts, instance, definition);
    if (details.length === 0) return;
    const reason = `The container forgets a prototype once it is handed out, so it will never call ${details.join(' or ')} on this ${name}.`;
    const source = definition.attributeSources?.['destroy-method'] ?? definition.sourceOf('scope');
    tracer.emit({
      type: 'skipped',
      what: 'prototype-destroy',
      bean: name,
      instance: tracer.instance(instance),
      reason,
      details,
      source,
    });
  }
}

function isSame(a: DefinitionSnapshot, b: DefinitionSnapshot): boolean {
  return (
    a.parts.length === b.parts.length &&
    a.parts.every(({ name, text }, index) => name === b.parts[index].name && text === b.parts[index].text)
  );
}
