package demo;

import org.springframework.beans.factory.FactoryBean;

class Key {}

class KeyCutter implements FactoryBean<Key> {
  @Override
  public Key getObject() {
    return new Key();
  }

  @Override
  public Class<?> getObjectType() {
    return Key.class;
  }

  @Override
  public boolean isSingleton() {
    return true;
  }
}

record Tenant(Key key) {}
