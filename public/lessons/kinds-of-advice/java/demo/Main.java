package demo;

import org.springframework.context.annotation.*;

public class Main {
  public static void main(String[] args) {
    var context = new AnnotationConfigApplicationContext(
      Config.class);
    Vault vault = context.getBean(Vault.class);
    try {
      System.out.println(vault.open(1111));
    } catch (IllegalArgumentException e) {
      System.out.println("Turned away");
    }
  }
}
