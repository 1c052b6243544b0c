// A before advice that throws stops the call, and its checked exception is wrapped unless the method declares it.
package demo;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.springframework.aop.MethodBeforeAdvice;
import org.springframework.aop.ThrowsAdvice;
import org.springframework.aop.framework.ProxyFactory;

interface Door {
  void open() throws IOException;
  void knock();
}

class Oak implements Door {

  public void open() {
    System.out.println("never");
  }

  public void knock() {
    System.out.println("never");
  }
}

class Translate implements ThrowsAdvice {

  public void afterThrowing(Method method, Object[] arguments, Object target, IOException failure) {
    System.out.println("saw " + method.getName());
  }
}

public class Main {

  public static void main(String[] args) throws Exception {
    var factory = new ProxyFactory(new Oak());
    factory.addAdvice(new Translate());
    factory.addAdvice(
      (MethodBeforeAdvice) (method, arguments, target) -> {
        throw new FileNotFoundException();
      }
    );
    var door = (Door) factory.getProxy();
    show("open", () -> {
      door.open();
      return null;
    });
    show("knock", () -> {
      door.knock();
      return null;
    });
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
