// An OperatorOverloader is asked only where the operator has no meaning of its own.
package demo;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.springframework.expression.Operation;
import org.springframework.expression.OperatorOverloader;
import org.springframework.expression.spel.standard.SpelExpressionParser;
import org.springframework.expression.spel.support.StandardEvaluationContext;

class Sets implements OperatorOverloader {

  public boolean overridesOperation(Operation operation, Object left, Object right) {
    System.out.println("asked " + operation);
    return operation != Operation.POWER && left instanceof List;
  }

  public Object operate(Operation operation, Object left, Object right) {
    var all = new ArrayList<Object>((List<?>) left);
    switch (operation) {
      case ADD -> all.add(right);
      case SUBTRACT -> all.remove(right);
      default -> all.clear();
    }
    return all;
  }
}

public class Main {

  public static void main(String[] args) throws Exception {
    var context = new StandardEvaluationContext();
    context.setOperatorOverloader(new Sets());
    for (String text : List.of(
      "{1} + 2",
      "{1, 2} - 2",
      "{1} % 2",
      "{1} ^ 2",
      "2 + 2",
      "{1} + 'a'",
      "'d' - 2",
      "'ab' * 2",
      "-{1}"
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
