// The context's own interfaces, and those that extend them, are injected though they are no beans.
package demo;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.context.ApplicationContext;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.MessageSource;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.io.ResourceLoader;
import org.springframework.core.io.support.ResourcePatternResolver;
import org.springframework.core.metrics.ApplicationStartup;

class Needy {

  @Autowired
  ConfigurableApplicationContext context;

  @Autowired
  ResourcePatternResolver resolver;

  @Autowired
  ApplicationEventPublisher publisher;

  @Autowired
  ConfigurableListableBeanFactory factory;

  @Autowired
  MessageSource messages;

  @Autowired
  ConfigurableEnvironment environment;

  @jakarta.annotation.Resource
  ResourceLoader loader;

  @Autowired
  ApplicationStartup startup;

  @Autowired
  List<BeanFactory> factories;
}

public class Main {

  public static void main(String[] args) throws Exception {
    var context = new AnnotationConfigApplicationContext(Needy.class);
    var needy = context.getBean(Needy.class);
    System.out.println(
      (needy.context == context) +
        " " +
        (needy.resolver == context) +
        " " +
        (needy.publisher == context) +
        " " +
        (needy.loader == context)
    );
    System.out.println(
      (needy.factory == context.getBeanFactory()) +
        " " +
        (needy.environment == context.getEnvironment()) +
        " " +
        (needy.startup == context.getApplicationStartup())
    );
    System.out.println(needy.messages.getClass().getSimpleName() + " " + needy.factories.size());
    show("lookup", () -> context.getBean(ApplicationContext.class));
    context.setDisplayName("shop");
    System.out.println(needy.context.toString().startsWith("shop, started on "));
    System.out.println(needy.factory.toString().replaceAll("@\\w+", "").replaceAll("org[\\w.]+\\.internal\\w+,", ""));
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
