package demo;

import org.springframework.context.annotation.*;

public class Main {
  public static void main(String[] args) {
    new AnnotationConfigApplicationContext(Config.class);
    System.out.println("Boilers built: " + Boiler.built);
  }
}
