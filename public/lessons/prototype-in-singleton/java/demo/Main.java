package demo;

import org.springframework.context.annotation.*;

public class Main {
  public static void main(String[] args) {
    var context = new AnnotationConfigApplicationContext(
      Config.class);
    Booth booth = context.getBean(Booth.class);
    for (int visitor = 0; visitor < 3; visitor++) {
      System.out.println(booth.admit());
    }
  }
}
