// With overriding off, a second definition or an alias of a taken name is refused, but a @Bean method may replace a scanned class of its type.
package demo;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.springframework.beans.factory.support.BeanDefinitionOverrideException;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.ComponentScan;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.support.GenericApplicationContext;
import org.springframework.stereotype.Component;

@Component
class Oven {

  String from = "scan";
}

@Configuration
@ComponentScan
class Kitchen {

  @Bean
  Oven oven() {
    var oven = new Oven();
    oven.from = "method";
    return oven;
  }
}

public class Main {

  public static void main(String[] args) throws Exception {
    var context = new GenericApplicationContext();
    context.setAllowBeanDefinitionOverriding(false);
    context.registerBean("a", StringBuilder.class, () -> new StringBuilder());
    context.registerBean("b", StringBuilder.class, () -> new StringBuilder());
    try {
      context.registerBean("a", Object.class);
    } catch (BeanDefinitionOverrideException e) {
      System.out.println(
        e.getBeanName() +
          " " +
          e.getExistingDefinition().getBeanClassName() +
          " " +
          e.getBeanDefinition().getBeanClassName()
      );
    }
    show("alias", () -> {
      context.registerAlias("a", "c");
      context.registerAlias("b", "c");
      return "ok";
    });
    show("definition on alias", () -> {
      context.registerBean("c", Object.class);
      return "ok";
    });
    System.out.println(context.isBeanDefinitionOverridable("a"));
    show("method", () -> {
      var strict = new AnnotationConfigApplicationContext();
      strict.setAllowBeanDefinitionOverriding(false);
      strict.register(Kitchen.class);
      strict.refresh();
      return strict.getBean(Oven.class).from;
    });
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
