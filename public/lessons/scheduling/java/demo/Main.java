package demo;

import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.scheduling.annotation.EnableScheduling;

@SpringBootApplication
@EnableScheduling
public class Main {
  public static void main(String[] args)
      throws InterruptedException {
    var context =
        SpringApplication.run(Main.class, args);
    Thread.sleep(11_000);
    context.close();
  }
}
