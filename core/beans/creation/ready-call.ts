// The commonest way to construct a bean, which needs no waiting, no choice among overloads and no conversion.
import type { ClassConstructor, Parameter } from '../../lang/index.ts';
import { tracer } from '../../trace/index.ts';
import { TypedNumber } from '../contracts/values.ts';
import type { BeanDefinition } from '../definition/bean-definition.ts';
import { argumentLabel, type ValueHolder } from '../definition/constructor-arguments.ts';
import { RuntimeBeanReference } from '../definition/values.ts';
import type { FactoryParts } from '../factory-parts.ts';
import { Injection } from '../request.ts';
import type { Creation } from './creation.ts';
import type { Choice } from './overloads.ts';

/**
 * The call of a class's only constructor, if each of its parameters is given, in order, a reference to a finished
 * singleton that fits as it is. `chooseOverload` would come to the same. Asking changes nothing.
 */
export function readyCall(
  parts: FactoryParts,
  { arguments: given }: BeanDefinition,
  constructors: readonly ClassConstructor[],
): Choice | null {
  if (constructors.length !== 1 || parts.converter.isCustomized) return null;
  const [executable] = constructors;
  const parameters = executable.getParameters();
  if (given.getArgumentCount() !== parameters.length) return null;
  const args: unknown[] = new Array(parameters.length);
  for (let at = 0; at < args.length; at++) {
    args[at] = finishedBeanFor(parts, parameters[at], given.inOrder(at));
    if (args[at] === undefined) return null;
  }
  return { executable, args };
}

/** Notes that the bean holds the arguments of a ready call. */
export function noteArguments(parts: FactoryParts, { name, definition }: Creation, { args }: Choice): void {
  for (let at = 0; at < args.length; at++) {
    const holder = definition.arguments.inOrder(at)!;
    const { beanName } = holder.value as RuntimeBeanReference;
    parts.dependencies.add(beanName, name);
    if (!tracer) continue;
    const injection = new Injection(name, 'constructor', argumentLabel(at), holder.source ?? definition.source);
    parts.trace.addTarget(injection, beanName, args[at]);
    injection.deliver(args[at]);
  }
}

function finishedBeanFor(parts: FactoryParts, parameter: Parameter, holder: ValueHolder | undefined): unknown {
  if (!holder || holder.name !== null || holder.type !== null) return undefined;
  const bean = finishedBean(parts, holder.value);
  return typeof bean === 'object' && parameter.getType().isInstance(bean) && !isConverted(bean) ? bean : undefined;
}

/** The singleton that a value refers to by its own name, or undefined if the value is anything else. */
export function finishedBean(parts: FactoryParts, value: unknown): unknown {
  if (!(value instanceof RuntimeBeanReference) || value.beanType || value.toParent) return undefined;
  return parts.texts.isLiteral(value.beanName) ? parts.singletons.plain(value.beanName) : undefined;
}

/** The elements of a collection are converted even when the collection fits. */
function isConverted(value: unknown): boolean {
  return value instanceof TypedNumber || Array.isArray(value) || value instanceof Set || value instanceof Map;
}
