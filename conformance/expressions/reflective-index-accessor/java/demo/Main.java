// A ReflectiveIndexAccessor lets an index call a structure's own methods, to read and perhaps to write.
package demo;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.springframework.expression.spel.standard.SpelExpressionParser;
import org.springframework.expression.spel.support.ReflectiveIndexAccessor;
import org.springframework.expression.spel.support.StandardEvaluationContext;

public class Main {

  public static void main(String[] args) throws Exception {
    var parser = new SpelExpressionParser();
    for (boolean writes : new boolean[] { false, true }) {
      var context = new StandardEvaluationContext(new Rota());
      context.addIndexAccessor(
        writes
          ? new ReflectiveIndexAccessor(Rota.class, int.class, "on", "put")
          : new ReflectiveIndexAccessor(Rota.class, int.class, "on")
      );
      for (String text : List.of("[1]", "[1] = 'Cy'", "[1]", "['x']"))
        show(text, () -> parser.parseExpression(text).getValue(context));
    }
    show("no such method", () -> new ReflectiveIndexAccessor(Rota.class, String.class, "on"));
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
