// Advice that is added to a proxy is wrapped in an advisor that matches everything, and a frozen proxy refuses any change.
package demo;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.springframework.aop.MethodBeforeAdvice;
import org.springframework.aop.PointcutAdvisor;
import org.springframework.aop.framework.Advised;
import org.springframework.aop.framework.ProxyFactory;

public class Main {

  public static void main(String[] args) throws Exception {
    var factory = new ProxyFactory(new ArrayList<String>());
    MethodBeforeAdvice before = (method, arguments, target) -> System.out.println("before " + method.getName());
    factory.addAdvice(before);
    var advised = (Advised) factory.getProxy();
    var advisor = (PointcutAdvisor) advised.getAdvisors()[0];
    System.out.println(
      advisor.getClass().getSimpleName() +
        " " +
        (advisor.getAdvice() == before) +
        " " +
        (advisor.getPointcut() == org.springframework.aop.Pointcut.TRUE) +
        " " +
        advised.indexOf(before)
    );
    ((List<?>) advised).size();
    factory.setFrozen(true);
    show("add", () -> {
      advised.addAdvice(before);
      return "added";
    });
    show("remove", () -> advised.removeAdvice(before));
    System.out.println(advised.isFrozen() + " " + advised.isInterfaceProxied(List.class));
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
