package demo;

import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.annotation.Bean;
import org.springframework.transaction.UnexpectedRollbackException;
import org.springframework.transaction.annotation.EnableTransactionManagement;

@SpringBootApplication
@EnableTransactionManagement
public class App {
  @Bean
  Database<String> database() {
    return new Database<>();
  }

  public static void main(String[] args) {
    var shop = SpringApplication
        .run(App.class, args)
        .getBean(Shop.class);
    try {
      shop.order("teapot");
    } catch (UnexpectedRollbackException e) {
      System.out.println("Unexpected rollback");
    }
    System.out.println("Saved: " + shop.saved());
  }
}
