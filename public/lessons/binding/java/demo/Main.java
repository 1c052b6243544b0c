package demo;

import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.context.properties.ConfigurationPropertiesScan;

@SpringBootApplication
@ConfigurationPropertiesScan
public class Main {
  public static void main(String[] args) {
    var timetable = SpringApplication
        .run(Main.class, args)
        .getBean(Timetable.class);
    System.out.println(timetable.route());
    System.out.println(
        timetable.minutes() + " minutes");
  }
}
