package demo;

import org.springframework.context.annotation.AnnotationConfigApplicationContext;

public class Main {
  public static void main(String[] args) {
    var context = new AnnotationConfigApplicationContext("demo");
    Cup first = context.getBean(Cup.class);
    Cup second = context.getBean(Cup.class);
    System.out.println("The same cup: " + (first == second));
  }
}
