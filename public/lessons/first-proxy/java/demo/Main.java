package demo;

import org.springframework.context.annotation.*;

public class Main {
  public static void main(String[] args) {
    var context = new AnnotationConfigApplicationContext(
      Config.class);
    Singer star = context.getBean("star", Singer.class);
    star.sing();
    System.out.println(
      "A Tenor? " + (star instanceof Tenor));
  }
}
