package demo;

import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.config.BeanPostProcessor;

class Vehicle {
  boolean sticker;
}

class Inspector implements BeanPostProcessor {
  private final Vehicle van;

  Inspector(Vehicle van) {
    this.van = van;
  }

  @Override
  public Object postProcessBeforeInitialization(
      Object bean, String name) {
    if (bean instanceof Vehicle vehicle) {
      vehicle.sticker = true;
    }
    return bean;
  }
}
