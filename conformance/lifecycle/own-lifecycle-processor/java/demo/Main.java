// A bean named lifecycleProcessor takes the place of the default one, and hears refresh, start, stop and close.
package demo;

import org.springframework.context.SmartLifecycle;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.support.DefaultLifecycleProcessor;

class Loud extends DefaultLifecycleProcessor {

  @Override
  public void onRefresh() {
    System.out.println("onRefresh");
    super.onRefresh();
  }

  @Override
  public void onClose() {
    System.out.println("onClose");
    super.onClose();
  }

  @Override
  public void start() {
    System.out.println("start");
    super.start();
  }

  @Override
  public void stop() {
    System.out.println("stop");
    super.stop();
  }
}

class Pump implements SmartLifecycle {

  boolean on;

  public void start() {
    on = true;
    System.out.println("pump on");
  }

  public void stop() {
    on = false;
    System.out.println("pump off");
  }

  public boolean isRunning() {
    return on;
  }
}

@Configuration
class Plant {

  @Bean
  Loud lifecycleProcessor() {
    var loud = new Loud();
    loud.setTimeoutPerShutdownPhase(500);
    loud.setTimeoutForShutdownPhase(3, 100);
    return loud;
  }

  @Bean
  Pump pump() {
    return new Pump();
  }
}

public class Main {

  public static void main(String[] args) throws Exception {
    var context = new AnnotationConfigApplicationContext(Plant.class);
    context.stop();
    System.out.println(context.isRunning());
    context.start();
    context.close();
  }
}
