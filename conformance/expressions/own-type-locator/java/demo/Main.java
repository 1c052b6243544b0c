// T() and new find classes through the context's locator, which can take more packages or be replaced.
package demo;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.springframework.expression.spel.standard.SpelExpressionParser;
import org.springframework.expression.spel.support.StandardEvaluationContext;
import org.springframework.expression.spel.support.StandardTypeLocator;

public class Main {

  public static void main(String[] args) throws Exception {
    var parser = new SpelExpressionParser();
    var context = new StandardEvaluationContext();
    var locator = new StandardTypeLocator(Main.class.getClassLoader());
    locator.registerImport("java.util");
    locator.removeImport("java.lang");
    context.setTypeLocator(locator);
    for (String text : List.of(
      "T(List).of(1)",
      "new TreeSet({2, 1})",
      "T(String)",
      "T(java.util.Map.Entry).simpleName",
      "T(int[])"
    ))
      show(text, () -> parser.parseExpression(text).getValue(context));
    context.setTypeLocator(name -> name.equals("Sums") ? Math.class : Object.class);
    show("own", () -> parser.parseExpression("T(Sums).max(1, 2)").getValue(context));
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
