// Wiring objects that the factory does not keep: the methods of AutowireCapableBeanFactory.
import { getClass, type Class } from '../lang/index.ts';
import { Creation } from './creation/creation.ts';
import { initializeBean } from './creation/initializer.ts';
import { createBeanInstance } from './creation/instantiator.ts';
import { populateBean } from './creation/populator.ts';
import { RootBeanDefinition } from './definition/bean-definition.ts';
import { MergedDefinition } from './definition/merged-definition.ts';
import type { FactoryParts } from './factory-parts.ts';
import { BY_CODE } from './request.ts';
import { run } from './steps.ts';

/** A prototype's creation, named after its class. */
export function adHocCreation(
  type: Class,
  autowireMode: number = 0,
  checks: boolean = false,
  name: string = type.getName(),
): Creation {
  const definition = new MergedDefinition(new RootBeanDefinition(type));
  definition.scope = 'prototype';
  definition.setOptions({ autowireMode, dependencyCheck: checks ? 'objects' : 'none' });
  return new Creation(name, definition, BY_CODE);
}

export function populateExisting(parts: FactoryParts, creation: Creation, bean: unknown): void {
  creation.instance = bean;
  run(populateBean(parts, creation));
}

export function constructAndPopulate(parts: FactoryParts, creation: Creation): unknown {
  const bean = run(createBeanInstance(parts, creation));
  populateExisting(parts, creation, bean);
  return bean;
}

export function initializeExisting(parts: FactoryParts, bean: unknown, name: string): unknown {
  const creation = adHocCreation(getClass(bean), 0, false, name);
  creation.instance = bean;
  return initializeBean(parts, creation);
}

/** Sets the properties and runs the callbacks of a named definition on an object that was made elsewhere. */
export function configureExisting(parts: FactoryParts, bean: unknown, name: string): unknown {
  const creation = new Creation(name, parts.definitions.forCreation(parts.canonical(name)), BY_CODE);
  populateExisting(parts, creation, bean);
  return initializeBean(parts, creation);
}
