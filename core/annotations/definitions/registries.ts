import {
  DefaultListableBeanFactory,
  type BeanDefinitionRegistry,
  type BeanFactory,
  type FactoryParts,
} from '../../beans/index.ts';
import { GenericApplicationContext } from '../../context/index.ts';
import { IllegalArgumentException } from '../../lang/index.ts';

/** The workings of a factory, or of the factory behind a context that has not started yet. */
export function partsOf(holder: BeanDefinitionRegistry | BeanFactory): FactoryParts {
  const factory = holder instanceof GenericApplicationContext ? holder.getBeanFactory() : holder;
  if (factory instanceof DefaultListableBeanFactory) return factory.parts;
  throw new IllegalArgumentException('Annotations need a DefaultListableBeanFactory or a GenericApplicationContext.');
}
