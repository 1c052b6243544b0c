// One parsed expression serves roots of different classes, and follows the resolvers that its context has now.
package demo;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.springframework.expression.MethodResolver;
import org.springframework.expression.TypedValue;
import org.springframework.expression.spel.standard.SpelExpressionParser;
import org.springframework.expression.spel.support.StandardEvaluationContext;

public class Main {

  public static void main(String[] args) throws Exception {
    var parser = new SpelExpressionParser();
    var size = parser.parseExpression("size() + 1");
    System.out.println(
      size.getValue(List.of(1, 2)) + " " + size.getValue(Map.of("a", 1)) + " " + size.getExpressionString()
    );
    var context = new StandardEvaluationContext("word");
    var twice = parser.parseExpression("twice()");
    show("before", () -> twice.getValue(context));
    MethodResolver resolver = (given, target, name, types) ->
      name.equals("twice") ? (again, self, values) -> new TypedValue(self + "" + self) : null;
    context.addMethodResolver(resolver);
    show("added", () -> twice.getValue(context));
    context.removeMethodResolver(resolver);
    show("removed", () -> parser.parseExpression("twice()").getValue(context));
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
