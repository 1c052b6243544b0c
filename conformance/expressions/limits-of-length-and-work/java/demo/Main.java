// An expression's length, its number of operations and the size of a big power are limited, and each limit can be set.
package demo;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import org.springframework.expression.spel.SpelCompilerMode;
import org.springframework.expression.spel.SpelParserConfiguration;
import org.springframework.expression.spel.standard.SpelExpressionParser;

public class Main {

  public static void main(String[] args) throws Exception {
    var usual = new SpelExpressionParser();
    show("long", () ->
      usual
        .parseExpression("'" + "x".repeat(10_000) + "'")
        .getValue()
        .toString()
        .length()
    );
    show("short limit", () ->
      new SpelExpressionParser(new SpelParserConfiguration(SpelCompilerMode.OFF, null, false, false, 0, 5))
        .parseExpression("1 + 22")
        .getValue()
    );
    var numbers = Collections.nCopies(6000, 1);
    show("work", () -> usual.parseExpression("![#this + #this + 1].size()").getValue(numbers));
    show("power", () -> usual.parseExpression("(new java.math.BigInteger('1000') ^ 200000).signum()").getValue());
    System.setProperty("spring.expression.maxOperations", "100000");
    show("more work", () ->
      new SpelExpressionParser().parseExpression("![#this + #this + 1].size()").getValue(numbers)
    );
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
