// Around advice that is void gives the caller null, which fails for a primitive, and only around advice may take a ProceedingJoinPoint.
package demo;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.aspectj.lang.JoinPoint;
import org.aspectj.lang.ProceedingJoinPoint;
import org.aspectj.lang.annotation.Around;
import org.aspectj.lang.annotation.Aspect;
import org.aspectj.lang.annotation.Before;
import org.springframework.aop.aspectj.annotation.AspectJProxyFactory;

class Cuckoo {

  public String name() {
    return "cuckoo";
  }

  public int hour() {
    return 3;
  }

  public Optional<String> alarm() {
    return Optional.of("six");
  }
}

@Aspect
class Mute {

  @Around("within(Cuckoo)")
  void around(ProceedingJoinPoint point) throws Throwable {
    point.proceed();
  }
}

@Aspect
class Wrong {

  @Before("within(Cuckoo)")
  void before(ProceedingJoinPoint point) {}
}

@Aspect
class Plain {

  @Around("execution(String *())")
  Object around(JoinPoint point) {
    return "instead";
  }
}

public class Main {

  public static void main(String[] args) throws Exception {
    for (Class<?> aspect : List.of(Mute.class, Wrong.class, Plain.class)) {
      Supplier<Cuckoo> clock = () -> {
        var factory = new AspectJProxyFactory(new Cuckoo());
        factory.addAspect(aspect);
        return factory.getProxy();
      };
      show("name", () -> clock.get().name());
      show("hour", () -> clock.get().hour());
      show("alarm", () -> clock.get().alarm());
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
