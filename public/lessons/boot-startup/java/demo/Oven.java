package demo;

import jakarta.annotation.PostConstruct;
import org.springframework.stereotype.Component;

@Component
class Oven {
  @PostConstruct
  void heat() {
    System.out.println("The oven is hot");
  }
}
