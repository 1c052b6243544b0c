// A variable's name may have any letters, #this moves while #root stays, and variables share their names with functions.
package demo;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.springframework.expression.spel.standard.SpelExpressionParser;
import org.springframework.expression.spel.support.StandardEvaluationContext;

public class Main {

  public static void main(String[] args) throws Exception {
    var parser = new SpelExpressionParser();
    var context = new StandardEvaluationContext(List.of(1, 2, 3));
    context.setVariable("größe", 2);
    context.setVariable("$_价1", "odd");
    context.registerFunction("hex", Integer.class.getMethod("toHexString", int.class));
    for (String text : List.of(
      "#größe",
      "#$_价1",
      "?[#this > #größe].![#this * #root.size()]",
      "#hex(255)",
      "#hex.name",
      "#hex = 1",
      "#hex(255)",
      "#größe(1)",
      "#root = 1",
      "#none"
    ))
      show(text, () -> parser.parseExpression(text).getValue(context));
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
