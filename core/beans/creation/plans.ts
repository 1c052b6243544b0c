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
  /** Whether the bean is ready as soon as it is constructed. */
  endsThere: boolean;
  /** The factory knows already what the bean's type is and which beans it holds. */
  isRepeated: boolean;
}

/**
 * The short way to a bean that can be constructed at once: it waits for no other bean, and no post-processor has a say
 * in how it is constructed. It does what `Lookup` and `Creator` would do, without the cost of their `Steps`.
 */
export class Plans {
  /** Those of prototypes. They are dropped when a singleton, a definition, an alias or a post-processor changes. */
  readonly #kept = new Map<string, Plan>();

  constructor(private readonly parts: FactoryParts) {}

  clear(): void {
    if (this.#kept.size > 0) this.#kept.clear();
  }

  /** A new instance, or undefined when the bean must be made in the usual way, which also reports what is wrong. */
  make(name: string, request: Request): unknown {
    const { path, converter, lookup, singletons, products } = this.parts;
    if (converter.isCustomized || path.find(name) || path.depth >= MAX_DEPTH) return undefined;
    const plan = (this.#kept.size > 0 && this.#kept.get(name)) || this.#draft(name);
    if (!plan) return undefined;
    const creation = new Creation(name, plan.definition, request);
    let bean: unknown;
    try {
      bean = this.#follow(plan, creation);
    } catch (error) {
      lookup.giveUp(creation, error);
      throw error;
    }
    if (plan.definition.isSingleton() && !singletons.has(name)) singletons.add(name, bean);
    return plan.endsThere ? bean : products.objectFor(bean, name, name);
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
    const endsThere = !hasCallbacks && !needsPopulating(parts, definition);
    const plan = { definition, type, call, endsThere, isRepeated: false };
    if (definition.isPrototype()) this.#kept.set(name, plan);
    return plan;
  }

  #follow(plan: Plan, creation: Creation): unknown {
    const { parts } = this;
    const { definition, type, call } = plan;
    const span = parts.trace.creating(creation);
    parts.path.enter(creation);
    parts.path.begin(creation);
    try {
      if (call && (tracer || !plan.isRepeated)) noteArguments(parts, creation, call);
      let bean = call ? construct(parts, creation, call, type) : supply(parts, creation, definition.supplier!);
      plan.endsThere &&= bean !== null && getClass(bean) === type;
      if (plan.endsThere) definition.instanceClass = type;
      else if (bean !== null) bean = parts.creator.complete(creation, bean);
      if (!plan.endsThere || !plan.isRepeated) parts.types.created(creation.name, bean);
      plan.isRepeated = true;
      tracer?.end(span, tracer.value(bean, 0), tracer.instance(bean));
      return bean;
    } catch (error) {
      tracer?.fail(span, error);
      throw error;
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
