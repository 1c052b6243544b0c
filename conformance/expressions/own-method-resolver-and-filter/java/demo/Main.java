// A standard context takes a resolver for methods that do not exist, and a filter that hides some that do.
package demo;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.springframework.expression.TypedValue;
import org.springframework.expression.spel.standard.SpelExpressionParser;
import org.springframework.expression.spel.support.StandardEvaluationContext;

class Box {

  public String open() {
    return "opened";
  }

  public String smash() {
    return "smashed";
  }
}

public class Main {

  public static void main(String[] args) throws Exception {
    var context = new StandardEvaluationContext(new Box());
    context.addMethodResolver((evaluation, target, name, types) ->
      name.equals("twice") ? (inner, self, arguments) -> new TypedValue("" + self + self) : null
    );
    context.registerMethodFilter(Box.class, methods ->
      methods
        .stream()
        .filter(method -> !method.getName().equals("smash"))
        .collect(Collectors.toList())
    );
    for (String text : List.of("'ab'.twice()", "open().twice()", "smash()"))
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
