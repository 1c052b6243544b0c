// A subclass of AbstractPoolingTargetSource lends prototypes, and its mixin shows the pool's state on the proxy.
package demo;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Supplier;
import org.springframework.aop.target.AbstractPoolingTargetSource;
import org.springframework.aop.target.PoolingConfig;
import org.springframework.context.support.ClassPathXmlApplicationContext;

class Worker {

  static int count;
  final int id = ++count;

  public String work(Supplier<String> inner) {
    return id + inner.get();
  }
}

class Pool extends AbstractPoolingTargetSource {

  final Deque<Object> idle = new ArrayDeque<>();
  int active;

  protected void createPool() {}

  public Object getTarget() {
    active++;
    return idle.isEmpty() ? newPrototypeInstance() : idle.pop();
  }

  public void releaseTarget(Object target) {
    active--;
    idle.push(target);
  }

  public int getActiveCount() {
    return active;
  }

  public int getIdleCount() {
    return idle.size();
  }

  public void destroy() {
    System.out.println("pool closed");
  }
}

public class Main {

  public static void main(String[] args) throws Exception {
    var context = new ClassPathXmlApplicationContext("beans.xml");
    var worker = context.getBean("pooled", Worker.class);
    System.out.println(worker.work(() -> "") + " " + worker.work(() -> worker.work(() -> "")));
    System.out.println(((PoolingConfig) worker).getMaxSize() + " " + context.getBean(Pool.class).getIdleCount());
    context.close();
  }
}
