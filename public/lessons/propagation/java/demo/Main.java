package demo;

import org.springframework.context.annotation.*;

public class Main {
  public static void main(String[] args) {
    var context = new AnnotationConfigApplicationContext(
      Config.class);
    try {
      context.getBean(Launchpad.class).launch();
    } catch (IllegalStateException e) {
      System.out.println("Launch called off");
    }
    Logbook logbook = context.getBean(Logbook.class);
    System.out.println(logbook.read());
  }
}
