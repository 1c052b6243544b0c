// A result is converted to the type that is asked for, and parsing and evaluating fail with their own kinds of exception and a position.
package demo;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import org.springframework.expression.EvaluationException;
import org.springframework.expression.spel.standard.SpelExpressionParser;

public class Main {

  public static void main(String[] args) throws Exception {
    var parser = new SpelExpressionParser();
    System.out.println(parser.parseExpression("'12'").getValue(Long.class) + 1);
    System.out.println(
      parser.parseExpression("{1, 2}").getValue(String.class) +
        " " +
        Arrays.toString(parser.parseExpression("'3,4'").getValue(int[].class))
    );
    System.out.println(
      parser.parseExpression("7 / 2.0").getValueType() +
        " " +
        parser.parseExpression("'a'.bytes").getValueType().getSimpleName()
    );
    try {
      parser.parseExpression("1 + (2");
    } catch (org.springframework.expression.ParseException e) {
      System.out.println("parse " + e.getPosition() + " " + e.getExpressionString());
    }
    try {
      parser.parseExpression("'ab'.nope").getValue();
    } catch (EvaluationException e) {
      System.out.println("evaluate " + e.getPosition());
    }
    show("no number", () -> parser.parseExpression("'x'").getValue(Integer.class));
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
