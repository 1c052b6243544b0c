package demo;

import org.springframework.context.annotation.*;

public class Main {
  public static void main(String[] args) {
    var context = new AnnotationConfigApplicationContext(
      Config.class);
    Lift lift = context.getBean(Lift.class);
    lift.goTo(3);
    lift.play("a waltz");
    lift.halt();
  }
}
