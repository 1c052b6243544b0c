import type { BeanFactoryPostProcessor, ConfigurableListableBeanFactory } from 'beanscope';

export class Stove {}

export class Tent {}

export class Packer implements BeanFactoryPostProcessor {
  postProcessBeanFactory(
    factory: ConfigurableListableBeanFactory,
  ): void {
    for (const name of factory.getBeanDefinitionNames()) {
      if (name === 'spareStove') {
        factory
          .getBeanDefinition(name)
          .setLazyInit(true);
      }
    }
  }
}
