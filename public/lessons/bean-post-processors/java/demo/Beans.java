package demo;

import org.springframework.beans.factory.config.BeanPostProcessor;

interface Voice {
  String speak();
}

class Parrot implements Voice {
  public String speak() {
    return "hello";
  }
}

class Mouse implements Voice {
  public String speak() {
    return "squeak";
  }
}

record Megaphone(Voice inner) implements Voice {
  public String speak() {
    return inner.speak().toUpperCase();
  }
}

class Amplifier implements BeanPostProcessor {
  @Override
  public Object postProcessAfterInitialization(
      Object bean, String name) {
    if (bean instanceof Parrot parrot) {
      return new Megaphone(parrot);
    }
    return bean;
  }
}
