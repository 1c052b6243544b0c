// An AdvisorAdapter teaches proxies a new kind of advice, which is refused until then.
package demo;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.aopalliance.aop.Advice;
import org.aopalliance.intercept.MethodInterceptor;
import org.springframework.aop.Advisor;
import org.springframework.aop.framework.ProxyFactory;
import org.springframework.aop.framework.adapter.AdvisorAdapter;
import org.springframework.aop.framework.adapter.GlobalAdvisorAdapterRegistry;

interface Farewell extends Advice {
  void wave(String method);
}

class Waving implements AdvisorAdapter {

  public boolean supportsAdvice(Advice advice) {
    return advice instanceof Farewell;
  }

  public MethodInterceptor getInterceptor(Advisor advisor) {
    return call -> {
      try {
        return call.proceed();
      } finally {
        ((Farewell) advisor.getAdvice()).wave(call.getMethod().getName());
      }
    };
  }
}

public class Main {

  public static void main(String[] args) throws Exception {
    var factory = new ProxyFactory((Supplier<String>) () -> "visit");
    factory.addAdvice((Farewell) method -> System.out.println("bye from " + method));
    show("before", () -> ((Supplier<?>) factory.getProxy()).get());
    GlobalAdvisorAdapterRegistry.getInstance().registerAdvisorAdapter(new Waving());
    show("after", () -> ((Supplier<?>) factory.getProxy()).get());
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
