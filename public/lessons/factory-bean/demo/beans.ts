import { Class, classOf } from 'beanscope';
import type { FactoryBean } from 'beanscope';

export class Key {}

export class KeyCutter implements FactoryBean<Key> {
  getObject(): Key {
    return new Key();
  }

  getObjectType(): Class {
    return classOf<Key>();
  }

  isSingleton(): boolean {
    return true;
  }
}

export class Tenant {
  constructor(readonly key: Key) {}
}
