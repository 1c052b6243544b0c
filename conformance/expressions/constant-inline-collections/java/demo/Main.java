// An inline list or map of literals is made once and cannot be changed, and an array of several dimensions takes no initializer.
package demo;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.springframework.expression.spel.standard.SpelExpressionParser;

public class Main {

  public static void main(String[] args) throws Exception {
    var parser = new SpelExpressionParser();
    for (String text : List.of("{1, {2, -3}}", "{1, 1 + 1}", "{a: 1, 'b': {:}}", "{a: #root}", "{}")) {
      var expression = parser.parseExpression(text);
      Object value = expression.getValue();
      show(text + " " + (value == expression.getValue()), () -> {
        if (value instanceof List<?> list) list.clear();
        else ((Map<?, ?>) value).clear();
        return value;
      });
    }
    for (String text : List.of(
      "new int[2][3].length",
      "new int[2][2]{{1, 2}, {3, 4}}",
      "new String[]{1, 'b'}[0].class",
      "new int[3]{1}",
      "new int[]"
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
