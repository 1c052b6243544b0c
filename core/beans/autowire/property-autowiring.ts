// XML's `autowire="byName"` and `"byType"`, and the `dependency-check` that goes with them.
import { classOf, getClass, OBJECT, OPTIONAL, toJava, type PriorityOrdered } from '../../lang/index.ts';
import { tracer } from '../../trace/index.ts';
import { AutowireCapableBeanFactory } from '../contracts/bean-factory.ts';
import { isValueType } from '../conversion/kinds.ts';
import type { Creation } from '../creation/creation.ts';
import { autowiresConstructor } from '../creation/instantiator.ts';
import { MutablePropertyValues, type PropertyValues } from '../definition/property-values.ts';
import { BeansException, UnsatisfiedDependencyException } from '../exceptions.ts';
import type { FactoryParts } from '../factory-parts.ts';
import { creationFailure } from '../failures.ts';
import { propertiesOf, type BeanProperty } from '../properties/bean-property.ts';
import { Injection } from '../request.ts';
import type { Steps } from '../steps.ts';
import { DependencyDescriptor } from './dependency-descriptor.ts';

/** A property's value that autowiring found. It is an object already, and its injection knows which beans it holds. */
export class AutowiredValue {
  constructor(
    readonly value: unknown,
    readonly injection: Injection,
  ) {}
}

/** The definition's properties, and one more for each that is left out and has a bean to fill it. */
export function* autowireProperties(parts: FactoryParts, creation: Creation): Steps<PropertyValues> {
  const { name, definition, instance } = creation;
  if (autowiresConstructor(definition.options.autowireMode, getClass(instance))) return definition.properties;
  const byName = definition.options.autowireMode === AutowireCapableBeanFactory.AUTOWIRE_BY_NAME;
  const values = new MutablePropertyValues(definition.properties);
  for (const property of unsetProperties(parts, instance, definition.properties)) {
    if (isSimple(property)) continue;
    const injection = new Injection(name, 'autowired', property.name, definition.sourceOf('autowire'));
    const value = byName
      ? yield* findByName(parts, injection)
      : yield* findByType(parts, creation, property, injection);
    if (value !== null) values.add(property.name, new AutowiredValue(value, injection));
  }
  return values;
}

function* findByName(parts: FactoryParts, injection: Injection): Steps<unknown> {
  const { bean, label, source } = injection;
  if (parts.ownerOf(parts.canonical(label))) return yield* parts.lookup.reference(label, injection);
  const reason = `The property ${label} of ${bean} stays unset, because no bean is named ${label}.`;
  tracer?.emit({ type: 'skipped', what: 'injection', bean, reason, source });
  return null;
}

function* findByType(
  parts: FactoryParts,
  creation: Creation,
  { type, name }: BeanProperty,
  injection: Injection,
): Steps<unknown> {
  if (type.raw.getName() === OBJECT) return null;
  const isOptional = type.raw.getName() === OPTIONAL;
  const descriptor = new DependencyDescriptor(isOptional ? type.arg(0) : type, false);
  descriptor.eager = !classOf<PriorityOrdered>().isInstance(creation.instance);
  try {
    const value = yield* parts.autowirer.resolveDependency(descriptor, injection);
    return isOptional ? toJava(value ?? undefined, type) : value;
  } catch (error) {
    if (!(error instanceof BeansException)) throw error;
    const what = `its property ${name} cannot be autowired.`;
    return parts.tolerate(
      creation.name,
      creationFailure(creation, what, error, injection.source, UnsatisfiedDependencyException),
    );
  }
}

export function checkDependencies(parts: FactoryParts, creation: Creation, values: PropertyValues): void {
  const check = creation.definition.options.dependencyCheck;
  for (const property of unsetProperties(parts, creation.instance, values)) {
    if (check !== 'all' && isSimple(property) !== (check === 'simple')) continue;
    const what = `its property ${property.name} is not set, and dependency-check is "${check}".`;
    throw creationFailure(creation, what, undefined, undefined, UnsatisfiedDependencyException).diagnosed({
      code: 'property-not-set',
      subject: property.name,
      source: creation.definition.source,
      fix: { title: `Set ${property.name}, or turn the check off.` },
    });
  }
}

function isSimple({ type }: BeanProperty): boolean {
  return isValueType(type.array ? type.arg(0).raw : type.raw);
}

/** The setters of the Aware interfaces are left out: the container calls those itself. */
function unsetProperties(parts: FactoryParts, bean: unknown, values: PropertyValues): BeanProperty[] {
  const aware = [...parts.ignoredInterfaces].filter((type) => type.isInstance(bean));
  return [...propertiesOf(getClass(bean)).values()].filter(
    ({ name, writer, type }) =>
      writer &&
      !values.contains(name) &&
      !parts.ignoredTypes.has(type.raw) &&
      !aware.some((each) => each.methodsNamed(writer.getName()).length > 0),
  );
}
