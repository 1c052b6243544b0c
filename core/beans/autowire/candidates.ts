// Which beans could go into an injection point, and why the others of its type cannot.
import { getClass, MAP, type Type } from '../../lang/index.ts';
import { isCollectionType } from '../conversion/kinds.ts';
import { declaredProductType } from '../creation/products.ts';
import { RootBeanDefinition } from '../definition/bean-definition.ts';
import { MergedDefinition } from '../definition/merged-definition.ts';
import { isFactoryName } from '../definition/names.ts';
import type { FactoryParts } from '../factory-parts.ts';
import type { CandidateBean } from './candidate-resolver.ts';
import type { DependencyDescriptor } from './dependency-descriptor.ts';

export interface Search {
  accepted: string[];
  /** From a bean's name to a clause that says why not. */
  rejected: Map<string, string>;
}

const IS_SELF = 'is the bean itself, which counts only when there is no other';

export function searchCandidates(
  parts: FactoryParts,
  descriptor: DependencyDescriptor,
  beanName: string,
  mayInit: boolean = descriptor.eager,
): Search {
  const labels = parts.types.isCrowded(descriptor.type.raw) && parts.candidateResolver?.labelsWanted(descriptor);
  if (labels) {
    const likely = parts.types.namesWithAncestors(descriptor.type.raw, mayInit, labels);
    const search = pass(parts, likely, descriptor, beanName, false, false);
    if (search.accepted.length > 0) return search;
  }
  const names = parts.types.namesWithAncestors(descriptor.type.raw, mayInit);
  // Each pass forgives more: first unknown generic arguments, then the bean itself.
  const strict = pass(parts, names, descriptor, beanName, false, false);
  if (strict.accepted.length > 0 || names.length === 0) return strict;
  // A list or a map of unknown elements is taken only if it is asked for by its name or a qualifier.
  const { raw } = descriptor.type;
  if ((isCollectionType(raw) || raw.getName() === MAP) && !parts.candidateResolver?.hasQualifier(descriptor)) {
    const isNamed = (name: string): boolean =>
      name === parts.canonical(descriptor.name ?? '') || name === descriptor.name;
    const named = pass(parts, names.filter(isNamed), descriptor, beanName, true, false);
    return named.accepted.length > 0 ? named : strict;
  }
  const lenient = pass(parts, names, descriptor, beanName, true, false);
  return lenient.accepted.length > 0 ? lenient : pass(parts, names, descriptor, beanName, true, true);
}

function pass(
  parts: FactoryParts,
  names: string[],
  descriptor: DependencyDescriptor,
  beanName: string,
  lenient: boolean,
  allowsSelf: boolean,
): Search {
  const search: Search = { accepted: [], rejected: new Map() };
  for (const name of names) {
    const isExcludedSelf =
      isSelf(parts, name, beanName) && (!allowsSelf || (descriptor.isElement && name === beanName));
    const reason = isExcludedSelf ? IS_SELF : rejection(parts, name, descriptor, lenient);
    if (reason === null) search.accepted.push(name);
    else search.rejected.set(name, reason);
  }
  return search;
}

/** The bean, or one that its own factory methods make. */
export function isSelf(parts: FactoryParts, name: string, beanName: string): boolean {
  return (
    name === beanName || (parts.definitions.has(name) && parts.definitions.merged(name).factoryBeanName === beanName)
  );
}

export function rejection(
  parts: FactoryParts,
  name: string,
  descriptor: DependencyDescriptor,
  lenient: boolean,
): string | null {
  const definition = parts.lookup.definitionOf(name);
  if (definition && !definition.options.autowireCandidate) return 'is marked as not a candidate for autowiring';
  if (descriptor.type.args.length > 0) {
    const actual = genericType(parts, name, definition, descriptor.type, lenient);
    if (actual && !descriptor.type.isAssignableFrom(actual, lenient))
      return `is a ${actual.as(descriptor.type.raw) ?? actual}`;
  }
  const resolver = parts.candidateResolver;
  if (resolver?.hasQualifier(descriptor)) return resolver.rejection(describe(parts, name, definition), descriptor);
  return definition?.options.defaultCandidate === false ? 'is not a default candidate, so it needs a qualifier' : null;
}

/** The factory's own beans of a type, generic arguments included. */
export function namesOfType(
  parts: FactoryParts,
  type: Type,
  includeNonSingletons?: boolean,
  mayInit?: boolean,
): string[] {
  const names = parts.types.namesFor(type.raw, includeNonSingletons, mayInit);
  if (type.args.length === 0) return names;
  return names.filter((name) => {
    const actual = genericType(parts, name, parts.lookup.definitionOf(name), type);
    return !actual || type.isAssignableFrom(actual, true);
  });
}

/** A declaration knows its generic arguments, and an instance does not. */
function genericType(
  parts: FactoryParts,
  name: string,
  definition: MergedDefinition | undefined,
  wanted: Type,
  erasesProduct: boolean = false,
): Type | null {
  const own = decoratedBy(parts, definition) ?? definition;
  const declared = own && parts.types.declaredType(name, own);
  const product = declared && !isFactoryName(name) ? declaredProductType(declared) : null;
  if (erasesProduct && product && wanted.raw.isAssignableFrom(product.raw)) return product.raw.type;
  const known = [product, declared].find((type) => type && wanted.raw.isAssignableFrom(type.raw));
  if (known?.as(wanted.raw)?.args.some((argument) => !argument.open)) return known;
  const bean = parts.singletons.get(name);
  return (
    (bean != null && wanted.raw.isInstance(bean) ? getClass(bean) : parts.types.typeOf(name, false))?.type ??
    known ??
    null
  );
}

function decoratedBy(parts: FactoryParts, definition: MergedDefinition | undefined): MergedDefinition | undefined {
  return definition?.options.decorated ? parts.lookup.definitionOf(definition.options.decorated.beanName) : undefined;
}

export function describe(parts: FactoryParts, name: string, definition: MergedDefinition | undefined): CandidateBean {
  return {
    name,
    aliases: parts.aliases.of(name),
    definition: definition ?? new MergedDefinition(new RootBeanDefinition()),
    decorated: decoratedBy(parts, definition) ?? null,
    type: parts.types.typeOf(name, false),
  };
}
