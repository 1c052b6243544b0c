// argNames gives the names that a pointcut binds, whatever the parameters are called, and may leave out the join point.
package demo;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.aspectj.lang.JoinPoint;
import org.aspectj.lang.annotation.Aspect;
import org.aspectj.lang.annotation.Before;
import org.aspectj.lang.annotation.Pointcut;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.context.annotation.EnableAspectJAutoProxy;

@Retention(RetentionPolicy.RUNTIME)
@interface Audited {
  String value();
}

class Bank {

  @Audited("pay")
  public void pay(int sum) {}
}

@Aspect
class Audit {

  @Pointcut(value = "args(amount)", argNames = "amount")
  void sums(int x) {}

  @Before(value = "sums(n) && target(bean) && @annotation(mark)", argNames = "bean,mark,n")
  void note(JoinPoint point, Bank a, Audited b, int c) {
    System.out.println(point.getSignature().getName() + " " + a.getClass().getSimpleName() + " " + b.value() + " " + c);
  }
}

@Aspect
class Short1 {

  @Before(value = "execution(* pay(..)) && args(n) && target(t)", argNames = "n")
  void note(int a, Object b) {}
}

@EnableAspectJAutoProxy
class Setup {}

public class Main {

  public static void main(String[] args) throws Exception {
    new AnnotationConfigApplicationContext(Setup.class, Audit.class, Bank.class).getBean(Bank.class).pay(5);
    show("too few", () -> new AnnotationConfigApplicationContext(Setup.class, Short1.class, Bank.class).isActive());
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
