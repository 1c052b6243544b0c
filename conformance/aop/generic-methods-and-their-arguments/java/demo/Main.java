// Advice on a generic interface is narrowed by its own parameter's type, but not by the elements of a collection.
package demo;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.Callable;
import org.aspectj.lang.JoinPoint;
import org.aspectj.lang.annotation.Aspect;
import org.aspectj.lang.annotation.Before;
import org.springframework.aop.aspectj.annotation.AspectJProxyFactory;

interface Sink<T> {
  void one(T item);
  void many(Collection<T> items);
}

class Bin<T> implements Sink<T> {

  public void one(T item) {}

  public void many(Collection<T> items) {}
}

class Texts implements Sink<String> {

  public void one(String item) {}

  public void many(Collection<String> items) {}
}

@Aspect
class Watch {

  @Before("execution(* demo.Sink+.one(*)) && args(item)")
  void a(String item) {
    System.out.println("  text " + item);
  }

  @Before("execution(* demo.Sink+.many(*)) && args(items)")
  void b(Collection<String> items) {
    System.out.println("  many " + items);
  }

  @Before("execution(* one(String))")
  void c(JoinPoint point) {
    System.out.println("  declared " + point.getSignature());
  }
}

public class Main {

  public static void main(String[] args) throws Exception {
    for (Sink<?> target : List.<Sink<?>>of(new Bin<Object>(), new Texts())) {
      var factory = new AspectJProxyFactory(target);
      factory.addAspect(Watch.class);
      Sink<Object> sink = factory.getProxy();
      sink.one("a");
      show("number", () -> {
        sink.one(1);
        return "taken";
      });
      sink.many(List.of(2));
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
