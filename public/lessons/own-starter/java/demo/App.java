package demo;

import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.annotation.Bean;
import starter.Chime;
import starter.Doorbell;

@SpringBootApplication
public class App {
  @Bean
  Chime birdsong() {
    return new Chime("Tweet tweet");
  }

  public static void main(String[] args) {
    SpringApplication.run(App.class, args)
        .getBeanProvider(Doorbell.class)
        .ifAvailable(Doorbell::ring);
    System.out.println("Knock knock");
  }
}
