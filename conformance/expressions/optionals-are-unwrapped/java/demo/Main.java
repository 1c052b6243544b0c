// The Elvis and null-safe operators see through an Optional, whose own methods can still be called.
package demo;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.springframework.expression.spel.standard.SpelExpressionParser;
import org.springframework.expression.spel.support.StandardEvaluationContext;

public class Main {

  public static void main(String[] args) throws Exception {
    var context = new StandardEvaluationContext();
    context.setVariable("some", Optional.of("tea"));
    context.setVariable("none", Optional.empty());
    context.setVariable("blank", Optional.of(""));
    context.setVariable("list", Optional.of(List.of("a", "bb")));
    for (String text : List.of(
      "#some ?: 'x'",
      "#none ?: 'x'",
      "#blank ?: 'x'",
      "#some?.length()",
      "#none?.length()",
      "#some?.bytes.length",
      "#none?.orElse('else')",
      "#some?.present",
      "#none?.present",
      "#some.length()",
      "#list?.[1]",
      "#list?.?[length > 1]",
      "#none?.![1]",
      "#list?.$[true]",
      "#none?.bytes.length"
    ))
      show(text, () -> new SpelExpressionParser().parseExpression(text).getValue(context));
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
