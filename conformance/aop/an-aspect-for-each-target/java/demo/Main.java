// A perthis aspect is made for each advised bean at the first call that its clause matches, and until then its advice does not run.
package demo;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.aspectj.lang.JoinPoint;
import org.aspectj.lang.annotation.Aspect;
import org.aspectj.lang.annotation.Before;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.EnableAspectJAutoProxy;
import org.springframework.context.annotation.Scope;

class Lamp {

  public void on() {}

  public void off() {}
}

@Aspect("perthis(execution(* on()))")
@Scope("prototype")
class Usage {

  static int count;
  final int id = ++count;
  int calls;

  Usage() {
    System.out.println("aspect " + id + " made");
  }

  @Before("within(Lamp)")
  void note(JoinPoint point) {
    System.out.println("aspect " + id + " " + point.getSignature().getName() + " " + ++calls);
  }
}

@Configuration
@EnableAspectJAutoProxy
class Room {

  @Bean
  Lamp desk() {
    return new Lamp();
  }

  @Bean
  Lamp hall() {
    return new Lamp();
  }
}

@Aspect("pertarget(within(Lamp))")
class Shared {}

public class Main {

  public static void main(String[] args) throws Exception {
    var context = new AnnotationConfigApplicationContext(Room.class, Usage.class);
    Lamp desk = context.getBean("desk", Lamp.class),
      hall = context.getBean("hall", Lamp.class);
    System.out.println("ready");
    desk.off();
    desk.on();
    desk.off();
    hall.off();
    hall.on();
    show("singleton", () -> new AnnotationConfigApplicationContext(Room.class, Shared.class).isActive());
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
