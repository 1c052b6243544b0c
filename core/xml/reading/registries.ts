import { DefaultListableBeanFactory, type BeanDefinitionRegistry } from '../../beans/index.ts';
import { AbstractApplicationContext } from '../../context/index.ts';

/** Nothing for a registry of the user's own making. */
export function findFactory(registry: BeanDefinitionRegistry): DefaultListableBeanFactory | undefined {
  const factory = registry instanceof AbstractApplicationContext ? registry.getBeanFactory() : registry;
  return factory instanceof DefaultListableBeanFactory ? factory : undefined;
}
