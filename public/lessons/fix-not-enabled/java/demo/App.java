package demo;

import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;

@SpringBootApplication
public class App {
  public static void main(String[] args) {
    var weather = SpringApplication
        .run(App.class, args)
        .getBean(Forecaster.class);
    System.out.println(weather.forecast("Bergen"));
    System.out.println(weather.forecast("Bergen"));
  }
}
