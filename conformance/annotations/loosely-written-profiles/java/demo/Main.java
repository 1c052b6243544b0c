// A profile expression may lack an operand, an operator or a bracket, but may not be empty or mix its operators.
package demo;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.springframework.core.env.StandardEnvironment;

public class Main {

  public static void main(String[] args) throws Exception {
    var environment = new StandardEnvironment();
    environment.setActiveProfiles("a", "b");
    for (String text : List.of(
      "a &",
      "& x",
      "(a & b",
      "a & x) | b",
      "(x) (a)",
      "x & (a) (b)",
      "()",
      "!",
      "&",
      "a && b",
      "x || a",
      "!!a",
      "a b",
      "a & b | x"
    ))
      show(text, () -> environment.matchesProfiles(text));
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
