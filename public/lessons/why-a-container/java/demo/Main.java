package demo;

import org.springframework.context.annotation.*;

public class Main {
  public static void main(String[] args) {
    var context = new AnnotationConfigApplicationContext(
      Config.class);
    Lamp lamp = context.getBean(Lamp.class);
    Foghorn horn = context.getBean(Foghorn.class);
    System.out.println(lamp.shine());
    System.out.println(horn.sound());
  }
}
