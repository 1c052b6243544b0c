// A profile expression may not mix & and | without brackets, and nested beans elements need all their profiles.
package demo;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import org.springframework.context.support.GenericXmlApplicationContext;
import org.springframework.core.env.StandardEnvironment;

public class Main {

  public static void main(String[] args) throws Exception {
    var environment = new StandardEnvironment();
    environment.setActiveProfiles("live", "east");
    for (String text : List.of(
      "live & (east | west)",
      "live & east | west",
      "!(live & west)",
      "live &",
      "!test & !west"
    ))
      show(text, () -> environment.matchesProfiles(text));
    var context = new GenericXmlApplicationContext();
    context.setEnvironment(environment);
    context.load("beans.xml");
    context.refresh();
    System.out.println(Arrays.toString(context.getBeanDefinitionNames()));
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
