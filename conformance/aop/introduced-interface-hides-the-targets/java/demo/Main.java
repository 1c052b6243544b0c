// An introduced interface conceals the target's own, and only what the advisor names and the mixin does not suppress is exposed.
package demo;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.springframework.aop.Advisor;
import org.springframework.aop.framework.ProxyFactory;
import org.springframework.aop.support.DefaultIntroductionAdvisor;
import org.springframework.aop.support.DelegatingIntroductionInterceptor;

interface Named {
  String name();
}

interface Aged {
  int age();
}

class Cat implements Named {

  public String name() {
    return "cat";
  }
}

class Mixin extends DelegatingIntroductionInterceptor implements Named, Aged {

  public String name() {
    return "mixin";
  }

  public int age() {
    return 3;
  }
}

class Shy extends Mixin {

  Shy() {
    suppressInterface(Aged.class);
  }
}

class Make {

  static String with(Advisor advisor) {
    var factory = new ProxyFactory(new Cat());
    factory.addAdvisor(advisor);
    var proxy = (Named) factory.getProxy();
    return proxy.name() + " " + (proxy instanceof Aged aged ? aged.age() : "ageless");
  }
}

public class Main {

  public static void main(String[] args) throws Exception {
    show("all", () -> Make.with(new DefaultIntroductionAdvisor(new Mixin())));
    show("named", () -> Make.with(new DefaultIntroductionAdvisor(new Mixin(), Aged.class)));
    show("suppressed", () -> Make.with(new DefaultIntroductionAdvisor(new Shy())));
    show("foreign", () -> Make.with(new DefaultIntroductionAdvisor(new Mixin(), Runnable.class)));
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
