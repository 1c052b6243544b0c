// Null is less than anything, comparables compare by their own rule, and the word operators ignore case.
package demo;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.springframework.expression.spel.standard.SpelExpressionParser;
import org.springframework.expression.spel.support.StandardEvaluationContext;

public class Main {

  public static void main(String[] args) throws Exception {
    var context = new StandardEvaluationContext();
    context.setVariable("early", LocalDate.of(2020, 1, 1));
    context.setVariable("late", LocalDate.of(2021, 1, 1));
    for (String text : List.of(
      "-5 > null",
      "null < null",
      "null <= null",
      "#early LT #late",
      "#early Between {#early, #late}",
      "1 between {5, 1}",
      "'b' between {'a', 'c'}",
      "1 between {1}",
      "#early < 3",
      "true > false",
      "1 instanceof T(int)",
      "7 DIV 2 Mod 2",
      "NOT true Or true",
      "new StringBuilder('a') == 'a'",
      "new java.math.BigDecimal('1.0') == 1"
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
