import type { BeanPostProcessor, ObjectProvider } from 'beanscope';

export class Vehicle {
  sticker = false;
}

export class Inspector implements BeanPostProcessor {
  constructor(private van: Vehicle) {}

  postProcessBeforeInitialization(
    bean: unknown,
    name: string,
  ): unknown {
    if (bean instanceof Vehicle) bean.sticker = true;
    return bean;
  }
}
