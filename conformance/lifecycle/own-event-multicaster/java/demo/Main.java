// A multicaster of your own may run listeners on an executor and handle their errors, except for those that refuse to run apart.
package demo;

import java.util.ArrayList;
import java.util.List;
import org.springframework.context.ApplicationListener;
import org.springframework.context.PayloadApplicationEvent;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.event.ApplicationEventMulticaster;
import org.springframework.context.event.EventListener;
import org.springframework.context.event.SimpleApplicationEventMulticaster;
import org.springframework.core.annotation.Order;

record Bell(int rings) {}

class Stays implements ApplicationListener<PayloadApplicationEvent<Bell>> {

  public void onApplicationEvent(PayloadApplicationEvent<Bell> event) {
    System.out.println("at once " + event.getResolvableType());
  }

  @Override
  public boolean supportsAsyncExecution() {
    return false;
  }
}

@Configuration
class Wiring {

  static final List<Runnable> queue = new ArrayList<>();

  @Bean
  static ApplicationEventMulticaster applicationEventMulticaster() {
    var caster = new SimpleApplicationEventMulticaster();
    caster.setTaskExecutor(queue::add);
    caster.setErrorHandler(failure -> System.out.println("handled " + failure.getMessage()));
    return caster;
  }

  @EventListener
  @Order(1)
  void fail(Bell bell) {
    throw new IllegalStateException("cracked");
  }

  @EventListener
  @Order(2)
  void hear(Bell bell) {
    System.out.println("later " + bell);
  }
}

public class Main {

  public static void main(String[] args) throws Exception {
    var context = new AnnotationConfigApplicationContext(Wiring.class, Stays.class);
    Wiring.queue.clear();
    context.publishEvent(new Bell(2));
    System.out.println("published, " + Wiring.queue.size() + " waiting");
    Wiring.queue.forEach(Runnable::run);
  }
}
