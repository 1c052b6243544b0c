// A control flow pointcut matches calls that come, however deep, from the named methods of a class.
package demo;

import org.springframework.aop.MethodBeforeAdvice;
import org.springframework.aop.framework.ProxyFactory;
import org.springframework.aop.support.ControlFlowPointcut;
import org.springframework.aop.support.DefaultPointcutAdvisor;

class Bell {

  public void ring(String from) {
    System.out.println("ring " + from);
  }
}

class Porter {

  final Bell bell;

  Porter(Bell bell) {
    this.bell = bell;
  }

  void openFront() {
    helper("front");
  }

  void openBack() {
    Runnable later = () -> bell.ring("back");
    later.run();
  }

  void sweep() {
    helper("sweep");
  }

  private void helper(String from) {
    bell.ring(from);
  }
}

public class Main {

  public static void main(String[] args) throws Exception {
    var flow = new ControlFlowPointcut(Porter.class, "open*", "close");
    var factory = new ProxyFactory(new Bell());
    factory.addAdvisor(
      new DefaultPointcutAdvisor(flow, (MethodBeforeAdvice) (method, given, target) -> System.out.println("advised"))
    );
    var bell = (Bell) factory.getProxy();
    var porter = new Porter(bell);
    porter.openFront();
    porter.openBack();
    porter.sweep();
    bell.ring("main");
    System.out.println(flow.getEvaluations());
  }
}
