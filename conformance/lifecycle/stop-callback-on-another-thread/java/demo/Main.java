// The container waits for each phase's stop callbacks, even from another thread, before it goes on to the next phase.
package demo;

import org.springframework.beans.factory.DisposableBean;
import org.springframework.context.SmartLifecycle;
import org.springframework.context.support.GenericApplicationContext;

class Stage implements SmartLifecycle, DisposableBean {

  final int phase;
  volatile boolean on;

  Stage(int phase) {
    this.phase = phase;
  }

  public int getPhase() {
    return phase;
  }

  public void start() {
    on = true;
  }

  public void stop() {
    on = false;
  }

  public boolean isRunning() {
    return on;
  }

  public void stop(Runnable done) {
    System.out.println("asked " + phase);
    new Thread(() -> {
      try {
        Thread.sleep(100);
      } catch (InterruptedException e) {
        return;
      }
      stop();
      System.out.println("stopped " + phase);
      done.run();
    }).start();
  }

  public void destroy() {
    System.out.println("destroyed " + phase);
  }
}

public class Main {

  public static void main(String[] args) throws Exception {
    var context = new GenericApplicationContext();
    context.registerBean("low", Stage.class, 1);
    context.registerBean("high", Stage.class, 2);
    context.refresh();
    context.close();
    System.out.println("closed");
  }
}
