package demo;

import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.context.properties.ConfigurationPropertiesScan;

@SpringBootApplication
@ConfigurationPropertiesScan
public class App {
  public static void main(String[] args) {
    var timetable = SpringApplication
        .run(App.class, args)
        .getBean(Timetable.class);
    System.out.println(timetable.route());
    System.out.println(
        timetable.minutes() + " minutes");
  }
}
