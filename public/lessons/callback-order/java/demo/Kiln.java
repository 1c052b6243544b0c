package demo;

import jakarta.annotation.*;
import org.springframework.beans.factory.BeanNameAware;
import org.springframework.beans.factory.DisposableBean;
import org.springframework.beans.factory.InitializingBean;

class Kiln implements BeanNameAware, InitializingBean {
  void light() {
    System.out.println("The init method");
  }

  public void afterPropertiesSet() {
    System.out.println("InitializingBean");
  }

  @PostConstruct
  void load() {
    System.out.println("@PostConstruct");
  }

  public void setBeanName(String name) {
    System.out.println("I am the " + name);
  }

  void cool() {
    System.out.println("Cooling");
  }

  public void destroy() {
    System.out.println("Unloading");
  }

  void lock() {
    System.out.println("Locking");
  }
}
