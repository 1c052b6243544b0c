// With stand-ins in play, finding no bean of a type proves nothing: one of them may be it, or may supply it.
import { UNKNOWN_CLASS, type Class } from '../../lang/index.ts';
import type { BeanDefinition } from '../definition/bean-definition.ts';
import type { FactoryParts } from '../factory-parts.ts';
import type { DependencyDescriptor } from './dependency-descriptor.ts';

/** Libraries name the classes that make or register other beans in these ways. */
const MAKES_OTHER_BEANS = /(FactoryBean|ProxyFactory|Scanner\w*|Registrar)$/;

interface Unknowns {
  definitionCount: number;
  all: string[];
  makers: string[];
}

const cache = new WeakMap<FactoryParts, Unknowns>();

/** The stand-ins that may satisfy the point, or null if it really cannot be satisfied. */
export function assumption(parts: FactoryParts, { type: { raw } }: DependencyDescriptor): string[] | null {
  if (parts.mayHaveUnknownBeans) return [];
  if (!parts.loader.standIns) return null;
  const { all, makers } = unknownBeans(parts);
  // A library's type may come from a library's own configuration, which is not here to be read.
  if (raw.isStandIn()) return all;
  if (raw.descriptor.origin === 'built-in') return all.length > 0 && raw.isInterface() ? all : null;
  // No class from outside can implement one of the workspace's types, but it can make a proxy of one.
  return raw.isInterface() && makers.length > 0 ? makers : null;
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
