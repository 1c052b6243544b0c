// A @Bean method may ask which injection point it serves; a lazy singleton sees only the first, and getBean has none.
package demo;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.springframework.beans.factory.InjectionPoint;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.config.DependencyDescriptor;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Lazy;
import org.springframework.context.annotation.Scope;

record Label(String text) {}

@Configuration
class Labels {

  @Bean
  @Scope("prototype")
  Label label(InjectionPoint point) {
    return new Label(
      point.getMember().getDeclaringClass().getSimpleName() +
        " " +
        point.getDeclaredType().getSimpleName() +
        " " +
        (point.getField() != null
          ? point.getField().getName()
          : point.getMethodParameter().getParameterName() + point.getMethodParameter().getParameterIndex()) +
        " " +
        point
    );
  }

  @Bean
  @Lazy
  StringBuilder once(DependencyDescriptor point) {
    return new StringBuilder(point.getDependencyName() + " " + point.isRequired() + " " + point.getResolvableType());
  }
}

class Crate {

  @Autowired
  Label lid;

  @Autowired
  StringBuilder first;

  @Autowired
  StringBuilder second;

  final Label side;

  Crate(Label side) {
    this.side = side;
  }
}

public class Main {

  public static void main(String[] args) throws Exception {
    var context = new AnnotationConfigApplicationContext(Labels.class, Crate.class);
    var crate = context.getBean(Crate.class);
    System.out.println(crate.lid);
    System.out.println(crate.side);
    System.out.println(crate.first + " / " + crate.second);
    show("asked", () -> context.getBean(Label.class));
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
