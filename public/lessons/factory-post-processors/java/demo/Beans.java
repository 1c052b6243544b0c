package demo;

import org.springframework.beans.factory.config.BeanFactoryPostProcessor;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;

class Stove {
  Stove() {
    System.out.println("A stove");
  }
}

class Tent {
  Tent() {
    System.out.println("A tent");
  }
}

class Packer implements BeanFactoryPostProcessor {
  @Override
  public void postProcessBeanFactory(
      ConfigurableListableBeanFactory factory) {
    System.out.println("The packer is at work");
    for (var name : factory.getBeanDefinitionNames()) {
      if (name.equals("spareStove")) {
        factory.getBeanDefinition(name)
          .setLazyInit(true);
      }
    }
  }
}
