import { Class, CLASS, OBJECT, type Method, type Type } from '../../lang/index.ts';
import { Creation } from '../creation/creation.ts';
import { createBeanInstance } from '../creation/instantiator.ts';
import { declaredProductType, isFactoryBean } from '../creation/products.ts';
import type { MergedDefinition } from '../definition/merged-definition.ts';
import { TypedStringValue } from '../definition/values.ts';
import { BeanCreationException, UnsatisfiedDependencyException } from '../exceptions.ts';
import type { FactoryParts } from '../factory-parts.ts';
import { byContainer } from '../request.ts';
import { run } from '../steps.ts';

const TYPE_CHECK = byContainer('only the FactoryBean itself can tell the type of its object');

/** What a FactoryBean that does not exist yet will make. `mayInit` lets it be made, to ask it. */
export function productTypeOf(
  parts: FactoryParts,
  name: string,
  definition: MergedDefinition,
  mayInit: boolean,
): Class | null {
  const { definitions, singletons, survey } = parts;
  const stated = definition.getAttribute('factoryBeanObjectType');
  if (stated instanceof Class) return stated;
  const factory = parts.types.declaredType(name, definition);
  const declared = (factory && declaredProductType(factory))?.raw ?? null;
  const { factoryBeanName, factoryMethodName, supplier } = definition;
  if (declared && (supplier || factoryBeanName)) return declared;
  // Spring does not make one bean to ask another.
  const owner = factoryBeanName && parts.canonical(factoryBeanName);
  if (owner && !survey && definitions.has(owner) && !singletons.has(owner) && !parts.path.find(owner)) return null;
  if (mayInit) return askFactoryBean(parts, name, definition) ?? declared;
  // Freezing the definitions makes Spring forget the class of one that only names it.
  const isOnlyNamed = !factoryMethodName && !definitions.get(name).beanClass && !factory?.raw.isHollow();
  return isOnlyNamed && definitions.isFrozen && !survey ? null : declared;
}

/** What a method such as `<T> T mock(Class<T> type)` gives, going by the class that the definition names. */
export function genericResult({ loader }: FactoryParts, definition: MergedDefinition, method: Method): Type | null {
  const { parameters, returns } = method.descriptor;
  const at = parameters.findIndex(({ type }) => type.name === CLASS && type.args?.[0].name === returns.name);
  const given = definition.arguments.entries().find(({ index }, place) => (index ?? place) === at)?.holder.value;
  const named = given instanceof TypedStringValue ? given.value : given;
  const type = typeof named === 'string' ? loader.find(named.trim()) : named;
  if (type instanceof Class) return type.type;
  const bound = method.getGenericReturnType();
  return bound.raw.getName() === OBJECT ? null : bound;
}

/** Asks a FactoryBean for its product's type: first when it is only constructed, and if it cannot say, when it is ready. */
function askFactoryBean(parts: FactoryParts, name: string, definition: MergedDefinition): Class | null {
  if (parts.path.find(name) || (definition.factoryBeanName && parts.path.find(definition.factoryBeanName))) {
    const unfinished = parts.path.find(name)?.instance;
    return isFactoryBean(unfinished) ? parts.products.typeOf(unfinished) : null;
  }
  try {
    const bare = parts.creator.halfMade.get(name) ?? construct(parts, name, definition);
    const type = isFactoryBean(bare) ? parts.products.typeOf(bare) : null;
    if (type || !definition.isSingleton()) return type;
    const ready = parts.lookup.get(`&${name}`, TYPE_CHECK);
    return isFactoryBean(ready) ? parts.products.typeOf(ready) : null;
  } catch (error) {
    // Whoever really wants the bean will meet the same failure.
    if (error instanceof BeanCreationException && !(error instanceof UnsatisfiedDependencyException)) return null;
    throw error;
  }
}

function construct(parts: FactoryParts, name: string, definition: MergedDefinition): unknown {
  const creation = new Creation(name, definition, TYPE_CHECK);
  parts.path.enter(creation);
  parts.path.begin(creation);
  try {
    const instance = run(createBeanInstance(parts, creation));
    if (definition.isSingleton()) parts.creator.halfMade.set(name, instance);
    return instance;
  } finally {
    parts.path.leave(creation);
  }
}
