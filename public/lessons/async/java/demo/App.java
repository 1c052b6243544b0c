package demo;

import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.scheduling.annotation.EnableAsync;

@SpringBootApplication
@EnableAsync
public class App {
  public static void main(String[] args) {
    try (var context = SpringApplication
        .run(App.class, args)) {
      var laundry = context.getBean(Laundry.class);
      var shirts = laundry.wash("Shirts");
      var socks = laundry.wash("Socks");
      System.out.println(shirts.join());
      System.out.println(socks.join());
    }
  }
}
