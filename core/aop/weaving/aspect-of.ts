// The weaver keeps one instance of each aspect, and adds the static method `aspectOf` that gives it.
import type { BeanDefinition } from '../../beans/index.ts';
import { BODIES, Method, type Class } from '../../lang/index.ts';

const instances = new WeakMap<Class, unknown>();

export function aspectOf(aspect: Class): unknown {
  if (!instances.has(aspect)) instances.set(aspect, new aspect.runtime());
  return instances.get(aspect);
}

/** Lets a definition name `aspectOf` as its factory method, if its class is one of the woven aspects. */
export function giveAspectOf(definition: BeanDefinition, aspects: readonly Class[]): void {
  const name = 'aspectOf';
  const aspect = aspects.find((each) => each.getName() === definition.getBeanClassName());
  if (!aspect || definition.factoryMethodName !== name || aspect.methodsNamed(name).length > 0) return;
  const method = new Method(aspect, { name, static: true, parameters: [], returns: { name: aspect.getName() } });
  BODIES.set(method.descriptor, () => aspectOf(aspect));
  definition.setOptions({ factoryMethods: [method] });
}
