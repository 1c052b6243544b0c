import { getClass, type Class } from '../../lang/index.ts';
import { tracer } from '../../trace/index.ts';
import type { MergedDefinition } from '../definition/merged-definition.ts';
import type { FactoryParts } from '../factory-parts.ts';
import type { Request } from '../request.ts';
import { Creation, MAX_DEPTH } from './creation.ts';
import { construct, supply } from './instantiator.ts';
import type { Choice } from './overloads.ts';
import { needsPopulating } from './populator.ts';
import { noteArguments, readyCall } from './ready-call.ts';

interface Plan {
  readonly definition: MergedDefinition;
  readonly type: Class;
  /** Null when a supplier makes it. */
  readonly call: Choice | null;
  /** Whether an instance of that type is ready as soon as it is constructed. */
  readonly endsThere: boolean;
  /** The last creation, if it ended there. It holds nothing of its instance, so it can serve again. */
  spare: Creation | null;
}

/**
 * The short way to a bean that can be constructed at once: it waits for no other bean, and no post-processor has a say
 * in how it is constructed. It does what `Lookup` and `Creator` would do, without the cost of their `Steps`.
 */
export class Plans {
  /** Those of prototypes that were made before. A change to a singleton, a definition, an alias or a post-processor drops them. */
  readonly #kept = new Map<string, Plan>();

  constructor(private readonly parts: FactoryParts) {}

  clear(): void {
    if (this.#kept.size > 0) this.#kept.clear();
  }

  /** A new instance, or undefined when the bean must be made in the usual way, which also reports what is wrong. */
  make(name: string, request: Request): unknown {
    const { path, converter, lookup } = this.parts;
    if (converter.isCustomized || path.find(name) || path.depth >= MAX_DEPTH) return undefined;
    const kept = this.#kept.size > 0 && !tracer ? this.#kept.get(name) : undefined;
    const plan = kept ?? this.#draft(name);
    if (!plan) return undefined;
    const creation = plan.spare?.request === request ? plan.spare : new Creation(name, plan.definition, request);
    let bean: unknown;
    try {
      bean = kept ? this.#instance(plan, creation) : this.#follow(plan, creation);
    } catch (error) {
      lookup.giveUp(creation, error);
      throw error;
    }
    return creation === plan.spare ? bean : this.parts.products.objectFor(bean, name, name);
  }

  #draft(name: string): Plan | null {
    const { parts } = this;
    const { definitions, singletons, processors } = parts;
    if (parts.survey || processors.seeProperties || parts.creator.halfMade.size > 0 || singletons.isDestroying)
      return null;
    if (parts.canonical(name) !== name || singletons.has(name) || !definitions.has(name)) return null;
    const definition = definitions.forCreation(name);
    const type = isSimple(definition) ? definitions.evidentClass(definition) : null;
    if (!type || type.isHollow() || type.isAbstract()) return null;
    const call = definition.supplier ? null : readyCall(parts, definition, type.getDeclaredConstructors());
    if (!call && !definition.supplier) return null;
    definition.beanClass = type;
    const hasCallbacks = processors.seePlainBeans || definition.init || definition.destroy || !type.isPlain();
    return { definition, type, call, endsThere: !hasCallbacks && !needsPopulating(parts, definition), spare: null };
  }

  #follow(plan: Plan, creation: Creation): unknown {
    const { parts } = this;
    const { name, definition } = creation;
    // It is kept before the bean's own code runs, so that a change made by that code drops it.
    if (definition.isPrototype()) this.#kept.set(name, plan);
    const span = parts.trace.creating(creation);
    let bean: unknown;
    try {
      if (plan.call) noteArguments(parts, creation, plan.call);
      bean = this.#instance(plan, creation);
      if (bean !== null) definition.instanceClass ??= plan.type;
      parts.types.created(name, bean);
      tracer?.end(span, tracer.value(bean, 0), tracer.instance(bean));
    } catch (error) {
      tracer?.fail(span, error);
      throw error;
    }
    if (definition.isSingleton() && !parts.singletons.has(name)) parts.singletons.add(name, bean);
    return bean;
  }

  /** The part that each instance needs. */
  #instance(plan: Plan, creation: Creation): unknown {
    const { parts } = this;
    const { definition, type, call, endsThere } = plan;
    parts.path.enter(creation);
    parts.path.begin(creation);
    try {
      const bean = call ? construct(parts, creation, call, type) : supply(parts, creation, definition.supplier!);
      const isReady = bean === null || (endsThere && getClass(bean) === type);
      plan.spare = isReady ? creation : null;
      if (isReady) return bean;
      const ready = parts.creator.complete(creation, bean);
      parts.types.created(creation.name, ready);
      return ready;
    } finally {
      parts.path.leave(creation);
    }
  }
}

function isSimple(definition: MergedDefinition): boolean {
  const { abstract, preferredConstructors, dependsOn, methodOverrides } = definition.options;
  if (abstract || preferredConstructors || dependsOn.length > 0 || methodOverrides.length > 0) return false;
  return !definition.factoryMethodName && (definition.isSingleton() || definition.isPrototype());
}
