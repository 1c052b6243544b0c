// The property spring.context.expression.maxLength limits the expressions of a context's beans.
package demo;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;

class Sum {

  @Value("#{100 + 200 + 300}")
  int total;
}

public class Main {

  public static void main(String[] args) throws Exception {
    for (String limit : List.of("50", "10")) {
      System.setProperty("spring.context.expression.maxLength", limit);
      show(limit, () -> new AnnotationConfigApplicationContext(Sum.class).getBean(Sum.class).total);
    }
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
