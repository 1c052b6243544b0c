package demo;

import org.springframework.beans.factory.annotation.Value;
import org.springframework.stereotype.Component;

@Component
class BadgePrinter {
  @Value("${event.name}")
  private String event;

  String print() {
    return "Welcome to " + event;
  }
}
