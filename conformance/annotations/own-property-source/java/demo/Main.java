// A property source of your own can be put anywhere in the order, and serves the placeholders of an import.
package demo;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.springframework.context.support.GenericXmlApplicationContext;
import org.springframework.core.env.MapPropertySource;
import org.springframework.core.env.PropertySource;

class Mirror extends PropertySource<String> {

  Mirror() {
    super("mirror", "mirror.");
  }

  @Override
  public Object getProperty(String key) {
    return key.startsWith(getSource()) ? new StringBuilder(key.substring(7)).reverse().toString() : null;
  }
}

public class Main {

  public static void main(String[] args) throws Exception {
    var context = new GenericXmlApplicationContext();
    var sources = context.getEnvironment().getPropertySources();
    sources.addBefore("systemEnvironment", new Mirror());
    sources.replace("systemProperties", new MapPropertySource("fixed", Map.of("mirror.a", "first")));
    sources.remove("systemEnvironment");
    System.out.println(
      sources.stream().map(PropertySource::getName).toList() +
        " " +
        sources.precedenceOf(PropertySource.named("mirror"))
    );
    context.load("beans.xml");
    context.refresh();
    System.out.println(
      context.getBean("found") +
        " " +
        context.getEnvironment().getProperty("mirror.a") +
        " " +
        context.getEnvironment().containsProperty("mirror.zz")
    );
    show("missing anchor", () -> {
      sources.addAfter("nothing", new Mirror());
      return "added";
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
