// Beans that an element is known or likely to register. They only fill a gap: any declared bean of the name wins.
import type { BeanDefinition, BeanDefinitionRegistry } from '../../beans/index.ts';

const implied = new WeakSet<BeanDefinition>();

/** Says whether the name was free. */
export function registerImplied(name: string, definition: BeanDefinition, registry: BeanDefinitionRegistry): boolean {
  if (registry.containsBeanDefinition(name) || registry.isAlias(name)) return false;
  implied.add(definition);
  registry.registerBeanDefinition(name, definition);
  return true;
}

/** Frees the name for a declared bean, which then neither overrides anything nor takes an earlier place in the order. */
export function withdrawImplied(name: string, registry: BeanDefinitionRegistry): void {
  const isImplied = registry.containsBeanDefinition(name) && implied.has(registry.getBeanDefinition(name));
  if (isImplied) registry.removeBeanDefinition(name);
}
