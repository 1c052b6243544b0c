package demo;

import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.cache.annotation.EnableCaching;

@SpringBootApplication
@EnableCaching
public class App {
  public static void main(String[] args) {
    var atlas = SpringApplication
        .run(App.class, args)
        .getBean(Atlas.class);
    System.out.println(atlas.capital("Peru"));
    System.out.println(atlas.capital("Peru"));
    System.out.println(atlas.currency("Peru"));
  }
}
