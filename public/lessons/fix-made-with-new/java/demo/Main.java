package demo;

import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;

@SpringBootApplication
public class Main {
  public static void main(String[] args) {
    var reception = SpringApplication
        .run(Main.class, args)
        .getBean(Reception.class);
    System.out.println(reception.welcome());
  }
}
