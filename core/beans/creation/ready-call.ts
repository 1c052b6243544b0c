// The commonest way to construct a bean, which needs no waiting, no choice among overloads and no conversion.
import type { ClassConstructor, Parameter } from '../../lang/index.ts';
import { tracer } from '../../trace/index.ts';
import { TypedNumber } from '../contracts/values.ts';
import type { ValueHolder } from '../definition/constructor-arguments.ts';
import { RuntimeBeanReference } from '../definition/values.ts';
import type { FactoryParts } from '../factory-parts.ts';
import { Injection } from '../request.ts';
import type { Creation } from './creation.ts';
import type { Choice } from './overloads.ts';

export interface ReadyCall extends Choice {
  executable: ClassConstructor;
}

/**
 * The call of a class's only constructor, if each of its parameters is given, in order, a reference to a finished
 * singleton that fits as it is. `chooseOverload` would come to the same.
 */
export function readyCall(parts: FactoryParts, creation: Creation, executable: ClassConstructor): ReadyCall | null {
  const given = creation.definition.arguments;
  const parameters = executable.getParameters();
  if (creation.args || given.getArgumentCount() !== parameters.length || parts.converter.isCustomized) return null;
  const args = parameters.map((parameter) => finishedBeanFor(parts, parameter, given.inOrder(parameter.index)));
  if (args.includes(undefined)) return null;
  if (tracer) traceArguments(parts, creation, args);
  for (let at = 0; at < args.length; at++) parts.dependencies.add(nameIn(given.inOrder(at)), creation.name);
  return { executable, args };
}

function finishedBeanFor(parts: FactoryParts, parameter: Parameter, holder: ValueHolder | undefined): unknown {
  if (!holder || holder.name !== null || holder.type !== null) return undefined;
  const bean = finishedBean(parts, holder.value);
  // The elements of a collection are converted even when the collection fits.
  const isSimple = typeof bean === 'object' && !(bean instanceof TypedNumber || isCollection(bean));
  return isSimple && parameter.getType().isInstance(bean) ? bean : undefined;
}

/** The singleton that a value refers to by its own name, or undefined if the value is anything else. */
export function finishedBean(parts: FactoryParts, value: unknown): unknown {
  if (!(value instanceof RuntimeBeanReference) || value.beanType || value.toParent) return undefined;
  return parts.texts.isLiteral(value.beanName) ? parts.singletons.plain(value.beanName) : undefined;
}

function isCollection(value: unknown): boolean {
  return Array.isArray(value) || value instanceof Set || value instanceof Map;
}

function nameIn(holder: ValueHolder | undefined): string {
  return (holder?.value as RuntimeBeanReference).beanName;
}

function traceArguments(parts: FactoryParts, { name, definition }: Creation, args: unknown[]): void {
  const entries = definition.arguments.entries();
  if (entries[0]?.index !== null) entries.sort((a, b) => a.index! - b.index!);
  entries.forEach(({ holder, label }, at) => {
    const injection = new Injection(name, 'constructor', label, holder.source ?? definition.source);
    parts.trace.addTarget(injection, nameIn(holder), args[at]);
    injection.deliver(args[at]);
  });
}
