// A literal is read as a positive number, so the smallest int or long has to be named or worked out.
package demo;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.springframework.expression.spel.standard.SpelExpressionParser;

public class Main {

  public static void main(String[] args) throws Exception {
    for (String text : List.of(
      "-2147483648",
      "-2147483647 - 1",
      "-2^31",
      "T(Integer).MIN_VALUE",
      "-9223372036854775808L",
      "0x7FFFFFFF",
      "0xFFFFFFFF",
      "0x10L",
      "1e3",
      "1.5F",
      "2d",
      "\"say \"\"hi\"\"\"",
      "TRUE",
      "NULL"
    ))
      show(text, () -> {
        Object value = new SpelExpressionParser().parseExpression(text).getValue();
        return value == null ? null : value + " " + value.getClass().getSimpleName();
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
