package demo;

import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.scheduling.annotation.EnableScheduling;

@SpringBootApplication
@EnableScheduling
public class App {
  public static void main(String[] args)
      throws InterruptedException {
    var context = SpringApplication
        .run(App.class, args);
    Thread.sleep(11_000);
    context.close();
  }
}
