import { IllegalStateException } from '../../lang/index.ts';
import { tracer } from '../../trace/index.ts';
import type { MergedDefinition } from '../definition/merged-definition.ts';
import { isFactoryName } from '../definition/names.ts';
import {
  BeanCreationException,
  BeanCreationNotAllowedException,
  BeanIsAbstractException,
  BeansException,
  NoSuchBeanDefinitionException,
  ScopeNotActiveException,
} from '../exceptions.ts';
import type { FactoryParts } from '../factory-parts.ts';
import { creationFailure, cycleFailure, describeCycle, missingBean } from '../failures.ts';
import { Injection, type Request } from '../request.ts';
import { run, type Steps } from '../steps.ts';
import { createAtOnce } from './at-once.ts';
import { Creation } from './creation.ts';

/** From a name to a bean: one that exists, one in the parent, or a new one in its scope. */
export class Lookup {
  constructor(private readonly parts: FactoryParts) {}

  get(name: string, request: Request, args: unknown[] | null = null): unknown {
    const existing = args ? undefined : this.parts.singletons.plain(name);
    if (existing === undefined) return this.#getOther(name, request, args);
    if (tracer && request.cause.kind === 'requested') this.parts.trace.reused(name, existing, 'singleton');
    return existing;
  }

  #getOther(name: string, request: Request, args: unknown[] | null): unknown {
    const made = args ? undefined : createAtOnce(this.parts, name, request);
    return made === undefined ? run(this.obtain(name, request, args)) : made;
  }

  /** Gets a bean for another, and notes that the other holds it. */
  *reference(name: string, injection: Injection): Steps<unknown> {
    let bean = this.parts.singletons.plain(name);
    if (bean === undefined) bean = yield this.obtain(name, injection);
    return this.noteHeld(name, bean, injection);
  }

  noteHeld(name: string, bean: unknown, injection: Injection): unknown {
    if (!injection.isRepeated) this.parts.dependencies.add(this.parts.canonical(name), injection.bean);
    this.parts.trace.addTarget(injection, name, bean);
    return bean;
  }

  *obtain(requested: string, request: Request, args: unknown[] | null = null): Steps<unknown> {
    const { parts } = this;
    const name = parts.canonical(requested);
    let bean = args ? undefined : this.#existing(name, requested, request);
    if (bean === undefined) {
      if (!parts.definitions.has(name)) {
        const { parent } = parts;
        if (parent && parts.inheritedOwnerOf(name))
          return yield parent.lookup.obtain(isFactoryName(requested) ? `&${name}` : name, request, args);
        const assumed = parts.unseen.bean(name, request);
        if (assumed) return assumed;
        throw missingBean(
          parts,
          name,
          requested.replace(/^&+/, ''),
          request.cause.kind === 'factory' ? request.source : undefined,
        );
      }
      bean = parts.survey
        ? yield* parts.survey.once(name, request, this.#make(name, request, args))
        : yield* this.#make(name, request, args);
    }
    return parts.products.objectFor(bean, requested, name);
  }

  #existing(name: string, requested: string, request: Request): unknown {
    const { singletons, path, processors, products, trace } = this.parts;
    const finished = singletons.get(name);
    if (finished !== undefined) {
      const again = request.cause.kind === 'requested' ? products.existingFor(finished, requested, name) : undefined;
      if (again !== undefined) trace.reused(name, again, 'singleton');
      return finished;
    }
    const creation = path.find(name);
    if (!creation?.isExposed) return undefined;
    if (creation.earlyReference === undefined) creation.earlyReference = processors.earlyReference(creation);
    trace.earlyReference(creation, request);
    return creation.earlyReference;
  }

  *#make(name: string, request: Request, args: unknown[] | null): Steps<unknown> {
    const { parts } = this;
    const definition = parts.definitions.forCreation(name);
    const creation = new Creation(name, definition, request, args);
    const finished = parts.singletons.get(name);
    if (finished !== undefined) return finished;
    this.#check(creation);
    if (parts.survey) parts.unseen.noteMisspeltScope(creation);
    try {
      if (!definition.isSingleton() && !definition.isPrototype() && !parts.survey?.triesAll)
        return this.#fromScope(creation);
      const bean = yield* parts.creator.createBean(creation);
      if (definition.isSingleton() && !parts.singletons.has(name)) parts.singletons.add(name, bean);
      return bean;
    } catch (error) {
      this.giveUp(creation, error);
      throw error;
    }
  }

  /** Undoes what a creation that failed has left behind. */
  giveUp({ name, definition, isBegun }: Creation, error: unknown): void {
    if (!(error instanceof BeansException)) return;
    // Those that were given the unfinished bean must not outlive it.
    if (definition.isSingleton() && isBegun) this.parts.singletons.destroy(name, 'its creation failed');
    this.parts.definitions.creationFailed(name);
  }

  #check(creation: Creation): void {
    const { name, definition, request } = creation;
    const { path, singletons, allowCircularReferences } = this.parts;
    if (definition.options.abstract) {
      throw creationFailure(creation, 'it is abstract.', undefined, request.source, BeanIsAbstractException).diagnosed({
        code: 'abstract-bean',
        message: `'${name}' is abstract: it is a template for other definitions, so it is never instantiated.`,
        subject: name,
        source: request.source ?? definition.source,
        fix: { title: 'Refer to one of its children, or remove abstract="true".' },
      });
    }
    const begun = path.find(name);
    if (begun) throw cycleFailure(path.from(begun), request, allowCircularReferences);
    if (singletons.isDestroying && definition.isSingleton()) {
      const what = 'the singletons are being destroyed, so no more are created.';
      throw creationFailure(creation, what, undefined, undefined, BeanCreationNotAllowedException);
    }
  }

  #fromScope(creation: Creation): unknown {
    const { name, definition } = creation;
    const scope = this.parts.scopeNamed(definition.scope);
    const source = definition.sourceOf('scope');
    if (!scope) {
      throw new IllegalStateException(
        `'${name}' is in the scope '${definition.scope}', which is not registered.`,
      ).diagnosed({
        code: 'unknown-scope',
        subject: definition.scope,
        source,
        fix: { title: 'Use singleton or prototype, use a web context for request and session, or register the scope.' },
      });
    }
    let isNew = false;
    try {
      const getObject = (): unknown => {
        isNew = true;
        return run(this.parts.creator.createBean(creation));
      };
      const bean = scope.get(name, { getObject }) ?? null;
      if (!isNew) this.parts.trace.reused(name, bean, definition.scope);
      return bean;
    } catch (error) {
      if (!(error instanceof IllegalStateException)) throw error;
      const what = `no ${definition.scope} is active.`;
      throw creationFailure(creation, what, error, source, ScopeNotActiveException).diagnosed({
        code: 'scope-not-active',
        message: `'${name}' has the scope ${definition.scope}, but no ${definition.scope} is active when the bean is needed.`,
        subject: name,
        source: creation.request.source ?? source,
        fix: { title: `Give '${name}' a scoped proxy, so that it is looked up on each call.` },
      });
    }
  }

  /** Finishes the beans that `depends-on` names. They are not injected. */
  *dependsOn(creation: Creation): Steps<void> {
    const { parts } = this;
    const { name, definition } = creation;
    const source = definition.sourceOf('depends-on');
    for (const other of definition.options.dependsOn) {
      const injection = new Injection(name, 'depends-on', 'depends-on', source);
      const isRing = parts.dependencies.isDependent(name, parts.canonical(other));
      const ring = isRing ? this.#dependsOnRing(creation, other, injection) : undefined;
      try {
        if (ring) throw ring;
        parts.dependencies.add(parts.canonical(other), name);
        injection.deliver(yield* this.reference(other, injection));
      } catch (error) {
        const isOthers = error instanceof BeanCreationException && error !== ring;
        const isWrapped = error instanceof NoSuchBeanDefinitionException || (isOthers && creation.request.wantsType);
        parts.tolerate(name, isWrapped ? creationFailure(creation, `it depends on '${other}'.`, error, source) : error);
      }
    }
  }

  #dependsOnRing(creation: Creation, other: string, closing: Request): Error {
    const first = this.parts.path.outermost(this.parts.canonical(other)) ?? creation;
    const diagnosis = describeCycle(this.parts.path.from(first), closing, true);
    return creationFailure(creation, `it and '${other}' depend on each other.`, undefined, closing.source).diagnosed(
      diagnosis,
    );
  }

  /** The merged definition of a bean, here or in an ancestor. */
  definitionOf(name: string): MergedDefinition | undefined {
    const canonical = this.parts.canonical(name);
    const owner = this.parts.ownerOf(canonical);
    const own = owner?.canonical(canonical);
    return own !== undefined && owner?.definitions.has(own) ? owner.definitions.merged(own) : undefined;
  }
}
