// Selection and projection work on arrays, maps and any Iterable, and an array stays an array.
package demo;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import org.springframework.expression.spel.standard.SpelExpressionParser;
import org.springframework.expression.spel.support.StandardEvaluationContext;

class Countdown implements Iterable<Integer> {

  public Iterator<Integer> iterator() {
    return List.of(3, 2, 1).iterator();
  }
}

public class Main {

  public static void main(String[] args) throws Exception {
    var context = new StandardEvaluationContext();
    context.setVariable("own", new Countdown());
    context.setVariable("array", new int[] { 1, 2, 3 });
    context.setVariable("map", new TreeMap<>(Map.of("a", 1, "b", 2, "c", 3)));
    for (String text : List.of(
      "#own.?[#this > 1]",
      "#own.![#this * 2]",
      "#own.$[#this > 1]",
      "#array.?[#this > 1].class.simpleName",
      "#array.![#this / 2.0].class.simpleName",
      "#array.^[#this > 5]",
      "#map.^[value > 1]",
      "#map.$[value > 1]",
      "#map.![key + value]",
      "#map.?[1]",
      "'abc'.![1]",
      "#map.values().stream().count()"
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
