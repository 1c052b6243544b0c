package demo;

import org.springframework.context.annotation.*;

public class Main {
  public static void main(String[] args) {
    var context = new AnnotationConfigApplicationContext(
      Config.class);
    Studio studio = context.getBean(Studio.class);
    System.out.println(studio.work());
  }
}
