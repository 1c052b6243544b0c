import { DefaultListableBeanFactory, type BeanDefinitionRegistry, type BeanFactory } from '../../beans/index.ts';
import { GenericApplicationContext } from '../../context/index.ts';
import { IllegalArgumentException } from '../../lang/index.ts';

/** The factory itself, or the one behind a context, which need not have started yet. */
export function factoryBehind(holder: BeanDefinitionRegistry | BeanFactory): DefaultListableBeanFactory {
  const factory = holder instanceof GenericApplicationContext ? holder.getBeanFactory() : holder;
  if (factory instanceof DefaultListableBeanFactory) return factory;
  throw new IllegalArgumentException('Annotations need a DefaultListableBeanFactory or a GenericApplicationContext.');
}
