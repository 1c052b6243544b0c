// With stand-ins in play, finding no bean of a type proves nothing: one of them may be it, or may supply it.
import { UNKNOWN_CLASS, type Class } from '../../lang/index.ts';
import type { BeanDefinition } from '../definition/bean-definition.ts';
import { TypedStringValue } from '../definition/values.ts';
import { forEachLeaf } from '../definition/visit.ts';
import type { FactoryParts } from '../factory-parts.ts';
import type { DependencyDescriptor } from './dependency-descriptor.ts';

/** Libraries name the classes that make or register other beans in these ways. */
const MAKES_OTHER_BEANS = /(FactoryBean|ProxyFactory|Scanner\w*|Registrar)$/;
/** It takes on the interfaces of its target. */
const MAKES_ANY_TYPE = /Proxy/;
/** It finds its interfaces by itself, or gets its object from elsewhere. */
const FINDS_INTERFACES = /scan|repositor|annotation|registrar|jndi|slsb/i;

interface Unknowns {
  definitionCount: number;
  all: string[];
  makers: string[];
}

const cache = new WeakMap<FactoryParts, Unknowns>();

/** The stand-ins that may satisfy the point, or null if it really cannot be satisfied. */
export function assumption(parts: FactoryParts, { type: { raw } }: DependencyDescriptor): string[] | null {
  if (parts.unseen.mayAddAnyBean) return [];
  if (!parts.loader.standIns) return null;
  const { all, makers } = unknownBeans(parts);
  // A library's type may come from a library's own configuration, which is not here to be read.
  if (raw.isStandIn()) return all;
  if (raw.descriptor.origin === 'built-in') return all.length > 0 && raw.isInterface() ? all : null;
  // No class from outside can implement one of the workspace's types, but it can make a proxy of one.
  if (!raw.isInterface() || makers.length === 0) return null;
  const isImplemented = parts.loader.classes().some((type) => isConcrete(type) && raw.isAssignableFrom(type));
  const able = makers.filter((name) => {
    const type = declaredClass(parts, name)!;
    if (!type.isStandIn() || type.getName() === UNKNOWN_CLASS || MAKES_ANY_TYPE.test(type.getName())) return true;
    return (!isImplemented && FINDS_INTERFACES.test(type.getName())) || names(parts.definitions.merged(name), raw);
  });
  return able.length > 0 ? able : null;
}

function isConcrete(type: Class): boolean {
  return !type.isInterface() && !type.isAbstract();
}

/** Whether it is given the name of the type or of a subtype, as a remote reference or a mapper's factory is. */
function names(definition: BeanDefinition, type: Class): boolean {
  let isNamed = false;
  for (const { value } of [...definition.properties, ...definition.arguments.entries().map(({ holder }) => holder)])
    forEachLeaf(value, '', (leaf) => {
      const named = leaf instanceof TypedStringValue ? type.loader.find(leaf.value?.trim() ?? '') : null;
      isNamed ||= named !== null && type.isAssignableFrom(named);
    });
  return isNamed;
}

function unknownBeans(parts: FactoryParts): Unknowns {
  const { definitions } = parts;
  let unknowns = cache.get(parts);
  if (unknowns?.definitionCount !== definitions.size) {
    const types = definitions.names().map((name) => ({ name, type: declaredClass(parts, name) }));
    const all = types.filter(({ type }) => type?.hasUnknownSupertypes());
    const makers = all.filter(({ name, type }) => mayMakeOthers(definitions.get(name), type as Class));
    unknowns = {
      definitionCount: definitions.size,
      all: all.map(({ name }) => name),
      makers: makers.map(({ name }) => name),
    };
    cache.set(parts, unknowns);
  }
  return unknowns;
}

function declaredClass(parts: FactoryParts, name: string): Class | undefined {
  try {
    const definition = parts.definitions.merged(name);
    return definition.options.abstract ? undefined : parts.types.declaredType(name, definition)?.raw;
  } catch {
    // A broken definition is reported when its own bean is made.
    return undefined;
  }
}

function mayMakeOthers({ origin }: BeanDefinition, type: Class): boolean {
  return origin.includes(':') || type.getName() === UNKNOWN_CLASS || MAKES_OTHER_BEANS.test(type.getName());
}
