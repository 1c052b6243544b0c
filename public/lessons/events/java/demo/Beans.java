package demo;

import org.springframework.context.ApplicationEventPublisher;
import org.springframework.context.event.EventListener;

record Rang() {}

class Doorbell {
  private final ApplicationEventPublisher publisher;

  Doorbell(ApplicationEventPublisher publisher) {
    this.publisher = publisher;
  }

  void press() {
    System.out.println("pressed");
    publisher.publishEvent(new Rang());
    System.out.println("released");
  }
}

class Dog {
  @EventListener
  void bark(Rang event) {
    System.out.println("woof");
  }
}

class PorchLight {
  void switchOn(Rang event) {
    System.out.println("light");
  }
}
