// An expression makes arrays of one or more dimensions, and only one dimension may have an initializer.
package demo;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import org.springframework.expression.spel.standard.SpelExpressionParser;

public class Main {

  public static void main(String[] args) throws Exception {
    var parser = new SpelExpressionParser();
    for (String text : List.of(
      "new int[3]",
      "new String[] {'a', 1}",
      "new double[2][1]",
      "new int[2] {1, 2, 3}",
      "new int[2][] {{1}}",
      "new long[] {1, 2}.![#this * 2]",
      "new char[] {'a'}[0]"
    ))
      show(text, () -> {
        Object value = parser.parseExpression(text).getValue();
        return value.getClass().getSimpleName() + " " + Arrays.deepToString(new Object[] { value });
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
