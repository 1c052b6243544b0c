// A post-processor of one's own can fill annotated fields before the init method, and wrap the bean afterwards.
package demo;

import jakarta.annotation.PostConstruct;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.core.PriorityOrdered;
import org.springframework.util.ReflectionUtils;

@Retention(RetentionPolicy.RUNTIME)
@interface Serial {}

class Machine implements Supplier<String> {

  @Serial
  String serial;

  @PostConstruct
  void init() {
    System.out.println("init " + serial);
  }

  public String get() {
    return serial;
  }
}

class Numberer implements BeanPostProcessor, PriorityOrdered {

  public int getOrder() {
    return 0;
  }

  public Object postProcessBeforeInitialization(Object bean, String name) {
    ReflectionUtils.doWithFields(
      bean.getClass(),
      field -> {
        ReflectionUtils.makeAccessible(field);
        field.set(bean, name + "-1");
      },
      field -> field.isAnnotationPresent(Serial.class)
    );
    return bean;
  }

  public Object postProcessAfterInitialization(Object bean, String name) {
    return bean instanceof Machine machine ? (Supplier<String>) () -> "<" + machine.get() + ">" : bean;
  }
}

public class Main {

  public static void main(String[] args) throws Exception {
    var context = new AnnotationConfigApplicationContext(Numberer.class, Machine.class);
    System.out.println(((Supplier<?>) context.getBean("machine")).get());
    show("by class", () -> context.getBean(Machine.class));
  }

  /** Prints a value, or the types of the exceptions that came instead. */
  static void show(String label, Callable<Object> work) {
    try {
      System.out.println(label + ": " + work.call());
    } catch (Throwable failure) {
      List<String> chain = new ArrayList<>();
      for (Throwable each = failure; each != null; each = each.getCause()) chain.add(each.getClass().getSimpleName());
      System.out.println(label + " fails: " + chain);
    }
  }
}
