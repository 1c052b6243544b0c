package demo;

import java.util.List;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.resilience.annotation.EnableResilientMethods;

@SpringBootApplication
@EnableResilientMethods
public class App {
  public static void main(String[] args) {
    var phone = SpringApplication
        .run(App.class, args)
        .getBean(Phone.class);
    for (var name : List.of("dentist", "nobody")) {
      try {
        System.out.println(phone.dial(name));
      } catch (RuntimeException e) {
        System.out.println("Gave up on " + name);
      }
    }
  }
}
