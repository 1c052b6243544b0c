// T needs no package for java.lang alone, reaches static members, enums and nested classes, and gives a Class.
package demo;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.springframework.expression.spel.standard.SpelExpressionParser;

public class Main {

  public static void main(String[] args) throws Exception {
    var parser = new SpelExpressionParser();
    for (String text : List.of(
      "T(String)",
      "T(Integer).MAX_VALUE + 1L",
      "T(java.math.RoundingMode).CEILING < T(java.math.RoundingMode).FLOOR",
      "T(java.util.Map$Entry).simpleName",
      "T(java.time.LocalDate).of(2024, 2, 28).plusDays(1).dayOfWeek",
      "T(int[]).simpleName",
      "T(List)",
      "T(Math).max(1, 2.5)",
      "T(demo.tools.Limits).TOP"
    ))
      show(text, () -> parser.parseExpression(text).getValue());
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
