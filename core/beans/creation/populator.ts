// Sets the properties of a constructed bean.
import { getClass, nearestName, Throwable } from '../../lang/index.ts';
import { tracer } from '../../trace/index.ts';
import { AutowiredValue, autowireProperties, checkDependencies } from '../autowire/property-autowiring.ts';
import { AutowireCapableBeanFactory } from '../contracts/bean-factory.ts';
import { withKind } from '../contracts/values.ts';
import type { BeanDefinition } from '../definition/bean-definition.ts';
import type { PropertyValue, PropertyValues } from '../definition/property-values.ts';
import { TypedStringValue } from '../definition/values.ts';
import type { FactoryParts } from '../factory-parts.ts';
import { creationFailure } from '../failures.ts';
import { findProperty, propertiesOf } from '../properties/bean-property.ts';
import { BeanWrapperImpl } from '../properties/bean-wrapper.ts';
import {
  NotWritablePropertyException,
  PropertyAccessException,
  PropertyBatchUpdateException,
} from '../properties/exceptions.ts';
import { isSimplePath } from '../properties/property-path.ts';
import { Injection } from '../request.ts';
import type { Steps } from '../steps.ts';
import type { Creation } from './creation.ts';
import { resolveValue } from './value-resolver.ts';

interface Resolved {
  property: PropertyValue;
  injection: Injection;
  value: unknown;
  isConverted: boolean;
}

/** False when `populate` would find nothing to set, to check or to ask. */
export function needsPopulating(parts: FactoryParts, definition: BeanDefinition): boolean {
  return (
    parts.processors.seeProperties ||
    definition.hasProperties ||
    definition.options.autowireMode !== AutowireCapableBeanFactory.AUTOWIRE_NO ||
    definition.options.dependencyCheck !== 'none'
  );
}

export function* populateBean(parts: FactoryParts, creation: Creation): Steps<void> {
  const { definition } = creation;
  // A record's fields and accessors share its components' annotations, and are not injected for all that.
  if (definition.instanceClass?.descriptor.components) {
    if (definition.hasProperties) throw creationFailure(creation, 'it is a record, which has no properties to set.');
    return parts.trace.state(creation.name, creation.instance);
  }
  if (!parts.processors.afterInstantiation(creation)) return;
  let values: PropertyValues | null = definition.properties;
  if (definition.options.autowireMode !== AutowireCapableBeanFactory.AUTOWIRE_NO)
    values = yield* autowireProperties(parts, creation);
  if (parts.processors.seeProperties) values = yield* parts.processors.properties(creation, values);
  if (values && definition.options.dependencyCheck !== 'none') checkDependencies(parts, creation, values);
  if (values && !values.isEmpty()) yield* applyProperties(parts, creation, values);
  parts.trace.state(creation.name, creation.instance);
}

/** Every value is resolved before the first setter is called. */
function* applyProperties(parts: FactoryParts, creation: Creation, values: PropertyValues): Steps<void> {
  const resolved: Resolved[] = [];
  for (const property of values.getPropertyValues()) {
    const autowired = property.value instanceof AutowiredValue ? property.value : undefined;
    const injection =
      autowired?.injection ??
      new Injection(creation.name, 'property', property.name, property.source ?? creation.definition.source);
    if (property.converted) {
      resolved.push({ property, injection, value: property.converted.value, isConverted: true });
      continue;
    }
    const value = autowired
      ? autowired.value
      : yield* resolveValue(parts, creation, property.value, injection, property.name);
    try {
      resolved.push(converted(parts, creation, { property, injection, value, isConverted: false }));
    } catch (error) {
      parts.tolerate(creation.name, placed(error, injection));
    }
  }
  setAll(parts, creation, resolved);
}

function converted(parts: FactoryParts, { instance }: Creation, resolved: Resolved): Resolved {
  const { property } = resolved;
  const target = isSimplePath(property.name) ? findProperty(getClass(instance), property.name) : undefined;
  if (!target?.writer) return resolved;
  const value = parts.converter.convert(
    withKind(resolved.value, target.writer),
    target.typeFor(resolved.value),
    target.members,
  );
  const isFixedText = property.value instanceof TypedStringValue && property.value.value === resolved.value;
  if (isFixedText && !Array.isArray(value) && !(value instanceof Set)) property.converted = { value };
  return { ...resolved, value, isConverted: true };
}

/** A setter that throws stops none of the others. They are reported together. */
function setAll(parts: FactoryParts, { name, instance }: Creation, resolved: Resolved[]): void {
  const wrapper = new BeanWrapperImpl(instance, parts.converter);
  const failures: PropertyAccessException[] = [];
  for (const { property, injection, value, isConverted } of resolved) {
    try {
      if (tracer && (isConverted || !property.optional)) injection.deliver(value, instance);
      if (isConverted) wrapper.setConverted(property.name, value);
      else wrapper.setPropertyValue(property.name, value);
    } catch (error) {
      if (error instanceof PropertyAccessException) failures.push(placed(error, injection));
      else if (!(
        error instanceof NotWritablePropertyException &&
        (property.optional || mayBeSpringsOwn(parts, error, injection))
      ))
        parts.tolerate(name, placed(error, injection));
    }
  }
  if (failures.length > 0) parts.tolerate(name, new PropertyBatchUpdateException(failures));
}

/** Spring's class may have a setter that ours lacks. Unless the name looks like a slip, a real project only gets a warning. */
function mayBeSpringsOwn(
  { loader }: FactoryParts,
  error: NotWritablePropertyException,
  { bean, label, source }: Injection,
): boolean {
  const type = error.getBeanClass();
  if (!loader.standIns || type.descriptor.origin !== 'built-in' || nearestName(label, propertiesOf(type).keys()))
    return false;
  const message = `Beanscope's ${type.getSimpleName()} has no property '${label}', so its value is not used.`;
  const fix = { title: 'Check that the real class has it. If it does not, Spring fails here.' };
  tracer?.problem('warning', { code: 'unknown-property', message, subject: label, source, fix }, { bean });
  return true;
}

function placed<E>(error: E, { source, label }: Injection): E {
  if (error instanceof PropertyAccessException) error.propertyName ??= label;
  if (!(error instanceof Throwable)) return error;
  const cause = error.getCause();
  const diagnosis = error.diagnosis ?? (cause instanceof Throwable ? cause.diagnosis : undefined);
  if (diagnosis) diagnosis.source ??= source;
  else error.diagnosed({ code: 'invalid-property', subject: label, source });
  return error;
}
