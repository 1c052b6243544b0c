// From what a definition holds to the value itself.
import { Properties } from '../../jdk/index.ts';
import { box, isHollowObject, numericKindOf, toClass, unbox, unknownObject } from '../../lang/index.ts';
import { TypedNumber } from '../contracts/values.ts';
import { innerBeanName, innerDefinition, isInnerBean, type InnerBean } from '../definition/names.ts';
import {
  ManagedCollection,
  ManagedList,
  ManagedMap,
  ManagedProperties,
  RuntimeBeanNameReference,
  RuntimeBeanReference,
  TypedStringValue,
} from '../definition/values.ts';
import { elementPath, keyPath } from '../definition/visit.ts';
import { BeanDefinitionStoreException, BeansException } from '../exceptions.ts';
import type { FactoryParts } from '../factory-parts.ts';
import { creationFailure, missingBean } from '../failures.ts';
import type { Injection } from '../request.ts';
import type { Steps } from '../steps.ts';
import { Creation } from './creation.ts';
import { isFactoryBean } from './products.ts';
import { finishedBean } from './ready-call.ts';

/** `path` is the value's place in the definition, which names an inner bean. */
export function* resolveValue(
  parts: FactoryParts,
  creation: Creation,
  value: unknown,
  injection: Injection,
  path: string,
): Steps<unknown> {
  const finished = finishedBean(parts, value);
  if (finished !== undefined)
    return parts.lookup.noteHeld((value as RuntimeBeanReference).beanName, finished, injection);
  try {
    if (value instanceof RuntimeBeanReference) return yield* resolveReference(parts, creation, value, injection);
    if (value instanceof TypedStringValue) return resolveText(parts, creation, value, injection);
    if (typeof value === 'string') return parts.texts.evaluate(value, creation.definition, injection);
    if (value instanceof ManagedCollection) return yield* resolveCollection(parts, creation, value, injection, path);
    if (value instanceof RuntimeBeanNameReference) return resolveName(parts, creation, value, injection);
    if (isInnerBean(value)) return yield resolveInnerBean(parts, creation, value, injection, path);
    return value ?? null;
  } catch (error) {
    return parts.tolerate(creation.name, error);
  }
}

function* resolveReference(
  parts: FactoryParts,
  creation: Creation,
  reference: RuntimeBeanReference,
  injection: Injection,
): Steps<unknown> {
  const source = reference.source ?? injection.source;
  try {
    const name = reference.beanType
      ? parts.autowirer.nameForType(toClass(reference.beanType).type)
      : evaluateName(parts, creation, reference.beanName, injection);
    if (name === null) return unknownObject();
    if (!reference.toParent) return yield* parts.lookup.reference(name, injection);
    if (!parts.parent) {
      const message = `'${name}' should come from the parent context, but this context has no parent.`;
      const fix = { title: 'Use <ref bean="…"/>, or load this file in a child context.' };
      throw creationFailure(creation, message, undefined, source).diagnosed({
        code: 'missing-bean',
        message,
        subject: name,
        source,
        fix,
      });
    }
    const bean = yield parts.parent.lookup.obtain(name, injection);
    parts.parent.trace.addTarget(injection, name, bean);
    return bean;
  } catch (error) {
    if (!(error instanceof BeansException)) throw error;
    throw creationFailure(creation, `it needs '${reference.beanName}' for ${injection.label}.`, error, source);
  }
}

/** Null when the name depends on something that is not known here. */
function evaluateName(parts: FactoryParts, creation: Creation, name: string, injection: Injection): string | null {
  const evaluated = parts.texts.evaluate(name, creation.definition, injection);
  return isHollowObject(evaluated) ? null : String(evaluated);
}

function resolveText(parts: FactoryParts, creation: Creation, text: TypedStringValue, injection: Injection): unknown {
  const value = text.value === null ? null : parts.texts.evaluate(text.value, creation.definition, injection);
  if (!text.targetTypeName) return value;
  try {
    const type = parts.loader.loadClass(text.targetTypeName);
    return heldBy(creation, parts.converter.convert(value, type.type), type.getName());
  } catch (error) {
    throw creationFailure(
      creation,
      `a value for ${injection.label} cannot be converted to ${text.targetTypeName}.`,
      error,
      text.source ?? injection.source,
    );
  }
}

/** A bean in Java can tell the kind of a number that it is given as an `Object`. */
function heldBy({ definition }: Creation, value: unknown, typeName: string = ''): unknown {
  const kind =
    typeof value === 'number' && definition.beanClass?.descriptor.origin === 'java' && numericKindOf(typeName);
  return kind ? box(kind, unbox(kind, value)) : value;
}

function resolveName(
  parts: FactoryParts,
  creation: Creation,
  idref: RuntimeBeanNameReference,
  injection: Injection,
): unknown {
  const name = evaluateName(parts, creation, idref.beanName, injection);
  if (name === null) return unknownObject();
  if (parts.ownerOf(parts.canonical(name)) || parts.unseen.bean(parts.canonical(name), injection)) return name;
  const { diagnosis } = missingBean(parts, name);
  const failure = new BeanDefinitionStoreException(
    `The idref for ${injection.label} names '${name}', and there is no such bean.`,
  ).diagnosed({
    code: 'missing-bean',
    ...diagnosis,
    source: idref.source ?? injection.source,
  });
  // A survey goes on with the name, which is known even so.
  parts.tolerate(creation.name, failure);
  return name;
}

function* resolveCollection(
  parts: FactoryParts,
  creation: Creation,
  collection: ManagedCollection<unknown>,
  injection: Injection,
  path: string,
): Steps<unknown> {
  const keepsText = collection instanceof ManagedProperties;
  function* element(value: unknown, at: string): Steps<unknown> {
    const resolved = yield* resolveValue(parts, creation, value, injection, at);
    if (!(resolved instanceof TypedNumber)) return resolved;
    return keepsText ? resolved.text : heldBy(creation, resolved.value, resolved.kind);
  }

  if (collection instanceof ManagedMap) {
    const map: Map<unknown, unknown> = keepsText ? new Properties() : new Map();
    for (const [index, [key, value]] of collection.elements.entries()) {
      map.set(yield* element(key, keyPath(path, index)), yield* element(value, elementPath(path, index)));
    }
    return map;
  }
  const elements: unknown[] = [];
  for (const [index, value] of collection.elements.entries())
    elements.push(yield* element(value, elementPath(path, index)));
  return collection instanceof ManagedList ? elements : new Set(elements);
}

function* resolveInnerBean(
  parts: FactoryParts,
  outer: Creation,
  inner: InnerBean,
  injection: Injection,
  path: string,
): Steps<unknown> {
  const own = innerDefinition(inner);
  const name = parts.claimInnerName(innerBeanName(inner, outer.name, path), `${outer.name} ${path}`);
  try {
    const definition = parts.definitions.merge(name, own);
    // It cannot outlive the bean that holds it.
    if (definition.isSingleton()) definition.scope = outer.definition.scope;
    parts.trace.innerDefined(name, own, outer.name);
    parts.dependencies.addInnerBean(name, outer.name);
    const made = yield* parts.creator.createBean(new Creation(name, definition, injection));
    const bean = parts.products.objectOfInner(made, name, definition);
    parts.trace.addTarget(injection, name, bean, parts);
    if (typeof bean !== 'number') return bean;
    const type = isFactoryBean(made) ? parts.products.typeOf(made) : definition.resolvedFactoryMethod?.getReturnType();
    return heldBy(outer, bean, type?.getName());
  } catch (error) {
    if (!(error instanceof BeansException)) throw error;
    throw creationFailure(
      outer,
      `its inner bean for ${injection.label} failed.`,
      error,
      own.source ?? injection.source,
    );
  }
}
