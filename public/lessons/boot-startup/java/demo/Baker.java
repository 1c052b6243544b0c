package demo;

import org.springframework.boot.CommandLineRunner;
import org.springframework.stereotype.Component;

@Component
class Baker implements CommandLineRunner {
  @Override
  public void run(String... args) {
    System.out.println("The bread is baked");
  }
}
