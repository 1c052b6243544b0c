import { classOf } from 'beanscope';
import type { BeanPostProcessor } from 'beanscope';

export interface Voice {
  speak(): string;
}

export class Parrot implements Voice {
  speak(): string {
    return 'hello';
  }
}

export class Mouse implements Voice {
  speak(): string {
    return 'squeak';
  }
}

export class Megaphone implements Voice {
  constructor(private inner: Voice) {}

  speak(): string {
    return this.inner.speak().toUpperCase();
  }
}

export class Amplifier implements BeanPostProcessor {
  postProcessAfterInitialization(
    bean: unknown,
    name: string,
  ): unknown {
    if (bean instanceof Parrot) {
      return new Megaphone(bean);
    }
    return bean;
  }
}
