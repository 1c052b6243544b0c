// A phase whose bean never calls back is given up after its timeout, and the shutdown goes on.
package demo;

import org.springframework.beans.factory.DisposableBean;
import org.springframework.context.SmartLifecycle;
import org.springframework.context.support.ClassPathXmlApplicationContext;

class Stuck implements SmartLifecycle, DisposableBean {

  boolean on;

  public void start() {
    on = true;
  }

  public void stop() {
    System.out.println("plain stop");
  }

  public boolean isRunning() {
    return on;
  }

  public void stop(Runnable done) {
    System.out.println("asked to stop");
  }

  public void destroy() {
    System.out.println("destroyed while running: " + on);
  }
}

public class Main {

  public static void main(String[] args) throws Exception {
    var context = new ClassPathXmlApplicationContext("beans.xml");
    long before = System.currentTimeMillis();
    context.close();
    System.out.println("waited: " + (System.currentTimeMillis() - before >= 290));
  }
}
