package demo;

import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.cache.annotation.EnableCaching;

@SpringBootApplication
@EnableCaching
public class Main {
  public static void main(String[] args) {
    var atlas = SpringApplication
        .run(Main.class, args)
        .getBean(Atlas.class);
    System.out.println(atlas.capital("Peru"));
    System.out.println(atlas.capital("Peru"));
    System.out.println(atlas.currency("Peru"));
  }
}
