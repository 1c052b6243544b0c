// Designators of full AspectJ that are no method executions are refused, each with the same kind of exception.
package demo;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.springframework.aop.aspectj.AspectJExpressionPointcut;

class Door {

  public void open() {}
}

public class Main {

  public static void main(String[] args) throws Exception {
    for (String text : List.of(
      "call(* *(..))",
      "get(int *)",
      "set(int *)",
      "handler(Exception)",
      "withincode(* *(..))",
      "cflow(execution(* *(..)))",
      "staticinitialization(*)",
      "adviceexecution()",
      "@this(Deprecated)",
      "execution(new(..))",
      "execution(* open(..)",
      "within(demo.*) &&"
    )) {
      var pointcut = new AspectJExpressionPointcut();
      pointcut.setExpression(text);
      show(text, () -> pointcut.matches(Door.class.getMethod("open"), Door.class));
    }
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
