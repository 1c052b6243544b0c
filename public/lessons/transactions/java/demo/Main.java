package demo;

import org.springframework.context.annotation.*;

public class Main {
  public static void main(String[] args) {
    var context = new AnnotationConfigApplicationContext(
      Config.class);
    Savings savings = context.getBean(Savings.class);
    try {
      savings.move(30);
    } catch (JarStuck e) {
      System.out.println("The move failed");
    }
    System.out.println(savings.total() + " coins in all");
  }
}
