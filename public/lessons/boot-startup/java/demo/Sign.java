package demo;

import org.springframework.boot.context.event.ApplicationStartedEvent;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;

@Component
class Sign {
  @EventListener(ApplicationStartedEvent.class)
  void open() {
    System.out.println("Open");
  }
}
