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
}

/**
 * The short way to a bean that waits for no other bean, and in whose construction no post-processor has a say. It does
 * what `Lookup` and `Creator` would do, without the cost of their `Steps`. It gives undefined when the bean must be made
 * in the usual way, which also reports what is wrong.
 */
export function createAtOnce(parts: FactoryParts, name: string, request: Request): unknown {
  const plan = planFor(parts, name);
  if (!plan) return undefined;
  const creation = new Creation(name, plan.definition, request);
  const span = parts.trace.creating(creation);
  let bean: unknown;
  try {
    bean = follow(parts, plan, creation);
    parts.types.created(name, bean);
    tracer?.end(span, tracer.value(bean, 0), tracer.instance(bean));
  } catch (error) {
    tracer?.fail(span, error);
    parts.lookup.giveUp(creation, error);
    throw error;
  }
  if (plan.definition.isSingleton() && !parts.singletons.has(name)) parts.singletons.add(name, bean);
  return parts.products.objectFor(bean, name, name);
}

function planFor(parts: FactoryParts, name: string): Plan | null {
  const { converter, creator, definitions, path, processors, singletons } = parts;
  if (converter.isCustomized || path.find(name) || path.depth >= MAX_DEPTH) return null;
  if (parts.survey || processors.seeProperties || creator.halfMade.size > 0 || singletons.isDestroying) return null;
  if (parts.canonical(name) !== name || singletons.has(name) || !definitions.has(name)) return null;
  const definition = definitions.forCreation(name);
  const type = isSimple(definition) ? definitions.evidentClass(definition) : null;
  if (!type || type.isHollow() || type.isAbstract()) return null;
  const call = definition.supplier ? null : readyCall(parts, definition, type.getDeclaredConstructors());
  if (!call && !definition.supplier) return null;
  definition.beanClass = type;
  return { definition, type, call };
}

function follow(parts: FactoryParts, { definition, type, call }: Plan, creation: Creation): unknown {
  if (call) noteArguments(parts, creation, call);
  parts.path.enter(creation);
  parts.path.begin(creation);
  try {
    const bean = call ? construct(parts, creation, call, type) : supply(parts, creation, definition.supplier!);
    if (bean === null) return null;
    const hasCallbacks = parts.processors.seePlainBeans || definition.init || definition.destroy || !type.isPlain();
    if (hasCallbacks || needsPopulating(parts, definition) || getClass(bean) !== type)
      return parts.creator.complete(creation, bean);
    definition.instanceClass ??= type;
    return bean;
  } finally {
    parts.path.leave(creation);
  }
}

function isSimple(definition: MergedDefinition): boolean {
  const { abstract, preferredConstructors, dependsOn, methodOverrides } = definition.options;
  if (abstract || preferredConstructors || dependsOn.length > 0 || methodOverrides.length > 0) return false;
  return !definition.factoryMethodName && (definition.isSingleton() || definition.isPrototype());
}
